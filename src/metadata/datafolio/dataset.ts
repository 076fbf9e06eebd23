import { posix } from 'node:path';
import { folderSegment } from '../../addresses/segments.ts';
import type { Run } from '../../input/run.ts';
import { resolvePath } from '../../input/source.ts';
import type { KeyPath } from '../../input/structured.ts';
import { droppedLinks } from '../../markup/description.ts';
import type { Dataset, Distribution, Version } from '../../model/dataset.ts';
import type { Place } from '../../model/finding.ts';
import type { Text } from '../../model/text.ts';
import { currentVersion } from '../../model/blank.ts';
import { type DatasetFile, datasetFile, type DistributionEntry } from '../keys/index.ts';
import { datasetFields, withLicense } from './dcat-fields.ts';
import { type MetadataFile, readMetadataFile } from './metadata-file.ts';

/** What a `dataset.yaml` states, which is a dataset or adds to an imported one. */
export type StatedDataset = Partial<Dataset> & Pick<Dataset, 'id' | 'place' | 'folder' | 'versions'>;

/** Reads a `dataset.yaml` or `dataset.json`. Its folder's name is the dataset's id. */
export async function readDatasetFile(run: Run, path: string): Promise<StatedDataset | undefined> {
  const file = await readMetadataFile(run, path, datasetFile);
  if (!file) return undefined;
  const { versions, distributions, $schema, ...keys } = file.value;
  const folder = posix.dirname(path);
  const id = folderSegment(posix.basename(folder === '.' ? run.source.root : folder));
  const fromGit = keys.gitTags !== undefined || versions?.some(({ ref }) => ref);
  if (versions && distributions && !fromGit) {
    run.findings.add({
      code: 'distributions-beside-versions',
      severity: 'error',
      place: file.place(['distributions'], 'key'),
      cause: 'The dataset has both "versions" and "distributions".',
      fix: 'Move these files into the version that they belong to.',
    });
  }
  const place = file.place([]);
  reportDroppedLinks(run, keys.description, file.place(['description']));
  const shared = readDistributions(run, file, folder, distributions, []);
  return {
    ...datasetFields(withLicense(run, keys, file)),
    id,
    place,
    folder,
    ...(fromGit && { sharedDistributions: shared }),
    versions: versions?.length ? readVersions(run, file, folder, shared) : [currentVersion(place, shared)],
  };
}

function reportDroppedLinks(run: Run, text: Text | undefined, place: Place): void {
  for (const address of Object.values(text ?? {}).flatMap(droppedLinks)) {
    run.findings.add({
      code: 'link-relative',
      severity: 'warning',
      place,
      cause: `The link to "${address}" shows as plain words, as this text also goes into feeds and other catalogues.`,
      fix: 'Give its full address, or move the sentence to an index.md beside this file, where paths work.',
    });
  }
}

function readVersions(run: Run, file: MetadataFile<DatasetFile>, folder: string, shared: Distribution[]): Version[] {
  const versions: Version[] = [];
  for (const [index, entry] of (file.value.versions ?? []).entries()) {
    const { distributions, creator, creators, spatial, temporal, ...keys } = entry;
    const stated = {
      ...((creator ?? creators) && { creators: [...(creator ?? []), ...(creators ?? [])] }),
      ...(spatial && { spatial }),
      ...(temporal && { temporal }),
    };
    const place = file.place(['versions', index, 'version']);
    const files = distributions
      ? readDistributions(run, file, folder, distributions, ['versions', index])
      : structuredClone(shared);
    reportDroppedLinks(run, keys.notes, file.place(['versions', index, 'notes']));
    const twin = versions.find(({ version }) => version === keys.version);
    if (twin) {
      run.findings.add({
        code: 'duplicate-version',
        severity: 'error',
        place,
        cause: `Version "${keys.version}" is already listed on line ${twin.place.line}.`,
        fix: 'Give this version a number of its own, or merge the two.',
      });
    } else
      versions.push({
        ...withLicense(run, keys, file, ['versions', index]),
        ...(Object.keys(stated).length > 0 && { stated }),
        slug: keys.version,
        place,
        distributions: files,
      });
  }
  return versions;
}

function readDistributions(
  run: Run,
  file: MetadataFile<DatasetFile>,
  folder: string,
  entries: DistributionEntry[] | undefined,
  parent: KeyPath,
): Distribution[] {
  return (entries ?? []).flatMap(({ path, id, schema, downloadURL, accessURL, ...keys }, index) => {
    const place = file.place([...parent, 'distributions', index, 'path']);
    const distribution: Distribution = {
      ...withLicense(run, keys, file, [...parent, 'distributions', index]),
      url: downloadURL ?? keys.url,
      accessUrl: accessURL ?? keys.accessUrl,
      id: id ?? '',
      idStated: id !== undefined,
      place,
      path: path && resolvePath(folder, path),
      statedSchema: schema,
      schemaBase: folder,
    };
    if (distribution.path ?? distribution.url ?? distribution.accessUrl) return [distribution];
    run.findings.add({
      code: 'missing-key',
      severity: 'error',
      place,
      cause: 'This distribution names no file.',
      fix: 'Add "path" for a file in the project, or "url" for one hosted elsewhere.',
    });
    return [];
  });
}
