import { posix } from 'node:path';
import { YAMLMap } from 'yaml';
import { safeSegment, slugify } from '../../addresses/segments.ts';
import { extensionOf } from '../../formats/names.ts';
import { LEDGER_FOLDER, resolvePath, type Source } from '../../input/source.ts';
import { tableKeys } from '../keys/tables.ts';
import { deriveSchema, type GivenFile, type NewFiles, takeSchema } from './choose-schema.ts';
import { DatasetDraft, fileNameOf, nextVersion, typed } from './dataset-draft.ts';

export interface AddOptions {
  dataset?: string;
  version?: string;
  notes?: string;
  key?: string[];
  /** The file continues none of another name. */
  extra?: boolean;
  schema?: GivenFile;
  /** The checksums that a version's files were released with, if it was. */
  released(dataset: string, version: string): string[] | undefined;
}

export interface Addition {
  dataset: string;
  version: string;
  /** The source path of the dataset's metadata. */
  metadata: string;
  /** In the order in which to write them. Empty where the last version has the same file already. */
  files: NewFiles;
  remarks: string[];
}

/** Works out what to write so that a file becomes a dataset, or part of its next version. It writes nothing. */
export async function planAddition(project: Source, file: GivenFile, options: AddOptions): Promise<Addition> {
  const { base, name: stem } = posix.parse(file.path);
  const dataset = options.dataset ? safeSegment(options.dataset) : datasetFor(project, base);
  const folder = `content/datasets/${dataset}`;
  const draft = new DatasetDraft(project, folder, titleFrom(options.dataset ?? stem));
  const remarks = draft.startVersions() ? ['The files that the dataset had are now its draft version 1.0.'] : [];
  const names = draft.versions.map((version) => typed(version, 'version') ?? '');
  const named = draft.versions[names.indexOf(options.version ?? '')];
  if (named && named.get('draft') !== true) {
    draft.refuse(
      `Version ${options.version} is not a draft, so its files may not change.`,
      'Leave out --version to publish the correction as the next version.',
    );
  }
  const last = named ?? draft.versions.at(-1);
  const earlier = last && continued(draft.distributionsOf(last), base, !named && !options.extra);
  const earlierPath = resolvePath(folder, typed(earlier, 'path') ?? '');
  const today = file.run.now.toISOString().slice(0, 10);
  const joins = named ?? (!earlier && !options.version && last?.get('draft') === true ? last : undefined);
  const version = typed(joins, 'version') ?? options.version ?? nextVersion(names, today);
  const plan: Addition = { dataset, version, metadata: draft.path, files: new Map(), remarks };
  const checksum = project.has(earlierPath) ? project.digest(earlierPath).sha256 : undefined;
  const wasEdited = checksum && options.released(dataset, typed(last, 'version') ?? '')?.includes(checksum) === false;
  if (wasEdited)
    remarks.push(`${earlierPath} has changed since its release. Put the released file back before you build.`);
  const isSame = !wasEdited && checksum === file.run.source.digest(file.path).sha256;
  if (isSame && !(options.version ?? options.schema ?? options.key))
    return { ...plan, version: typed(last, 'version') ?? '' };

  const setting = { project, folder, version: safeSegment(version), earlier: typed(earlier, 'schema') };
  const stated = earlier ? draft.toJS(earlier) : {};
  const schema = options.schema
    ? await takeSchema(options.schema, slugify(posix.parse(options.schema.path).name.replace(/\.schema$/, '')), setting)
    : await deriveSchema(file, dataset === slugify(stem) || !last ? dataset : `${dataset}-${slugify(stem)}`, {
        ...setting,
        dialect: tableKeys.distribution.dialect.safeParse(stated['dialect']).data,
        key: options.key,
      });

  if (!joins && earlier && last.get('draft') === true) {
    remarks.push(
      `Version ${names.at(-1)} is still a draft too. (With --version ${names.at(-1)}, a file replaces the one in that draft.)`,
    );
  }
  if (draft.isNew && !options.dataset && project.list(LEDGER_FOLDER).length > 0)
    remarks.push(`This is a new dataset. (With --dataset ID, a file joins or corrects one that you have.)`);

  const target = joins ?? draft.addVersion(version, today);
  const entries = draft.distributionsOf(target);
  const entry = (earlier && entries.find((entry) => typed(entry, 'path') === typed(earlier, 'path'))) ?? new YAMLMap();
  if (!earlier) entries.push(entry);
  const path = `${setting.version}/${base}`;
  draft.set(entry, 'path', path);
  if (earlier && fileNameOf(earlier) !== base) {
    if (!entry.has('id')) draft.set(entry, 'id', posix.parse(fileNameOf(earlier)).name);
    remarks.push(`${base} takes the place of ${fileNameOf(earlier)}. (With --extra, a file goes beside the others.)`);
  }
  entry.delete('knownFaults');
  if (schema.reference) draft.set(entry, 'schema', schema.reference);
  if (options.key && (options.schema ?? entry.has('primaryKey'))) draft.set(entry, 'primaryKey', options.key);
  if (options.notes) draft.set(target, 'notes', options.notes);

  const files: NewFiles = new Map([
    [`${folder}/${path}`, { copyOf: file.run.source.location(file.path) }],
    ...schema.files,
  ]);
  const replaceable =
    named && earlier
      ? [earlierPath, ...[...schema.files.keys()].filter(() => setting.earlier === schema.reference)]
      : [];
  const taken = [...files].find(([path, content]) => !replaceable.includes(path) && isTaken(project, path, content));
  if (taken) draft.refuse(`"${taken[0]}" exists already.`, 'Move it away, or choose another --version.');
  return { ...plan, files: files.set(draft.path, String(draft)), remarks: [...remarks, ...schema.remarks] };
}

function isTaken(project: Source, path: string, content: string | { copyOf: string }): boolean {
  return project.has(path) && (typeof content === 'string' || project.location(path) !== content.copyOf);
}

/** The dataset of the file's name, else the only one that has a file of that name. */
function datasetFor(project: Source, name: string): string {
  const id = slugify(posix.parse(name).name);
  const paths = project.list('content/datasets').map((path) => path.split('/'));
  const holders = new Set(paths.filter((steps) => steps.length > 3 && steps.at(-1) === name).map((steps) => steps[2]));
  const [holder] = holders;
  return holder && holders.size === 1 && !paths.some((steps) => steps[2] === id) ? holder : id;
}

/** The file of the same name; failing that, and if `renamed` files count, the only one of the format. */
function continued(distributions: YAMLMap[], name: string, renamed: boolean): YAMLMap | undefined {
  const alike = distributions.filter((entry) => extensionOf(fileNameOf(entry)) === extensionOf(name));
  const namesake = alike.find((entry) => fileNameOf(entry).toLowerCase() === name.toLowerCase());
  return namesake ?? (renamed && alike.length === 1 ? alike[0] : undefined);
}

function titleFrom(name: string): string {
  return (
    name
      .replace(/[_-]+/g, ' ')
      .trim()
      .replace(/^./u, (letter) => letter.toUpperCase()) || name
  );
}
