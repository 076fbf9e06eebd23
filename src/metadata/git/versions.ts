import { posix } from 'node:path';
import { safeSegment } from '../../addresses/segments.ts';
import { SCHEMA_PART } from '../../formats/schema-files.ts';
import { InputError } from '../../input/findings.ts';
import { pointerFinding } from '../../input/pointers.ts';
import type { Run } from '../../input/run.ts';
import { resolvePath } from '../../input/source.ts';
import type { Catalog } from '../../model/catalog.ts';
import { CURRENT, type Dataset, type Version } from '../../model/dataset.ts';
import { withdrawalOf } from '../../model/lifecycle.ts';
import { compareNaturally, untagged } from '../../model/text.ts';
import { parseDate } from '../dates.ts';
import { Repository } from './repository.ts';

/** Takes the files of each version that names a git tag or commit out of the enclosing repository. */
export async function checkOutVersions(catalog: Catalog, run: Run): Promise<void> {
  for (const dataset of catalog.datasets) {
    const { gitTags, id } = dataset;
    if (gitTags) await run.findings.attempt(() => addTaggedVersions(dataset, gitTags, run), { dataset: id });
    for (const version of dataset.versions) {
      const { ref } = version;
      if (!ref) continue;
      const take = (): Promise<true> => checkOut(dataset, version, ref, run);
      // Taking data down may well mean deleting its tag, or rewriting history.
      const done = await (withdrawalOf(dataset, version)
        ? take().catch(unlessInputError)
        : run.findings.attempt(take, { dataset: id }));
      // Never the working copy in place of what was asked for.
      if (!done) version.distributions = [];
    }
  }
}

function unlessInputError(error: unknown): undefined {
  if (!(error instanceof InputError)) throw error;
}

/** A version that is also listed keeps what the list says of it. */
function addTaggedVersions(dataset: Dataset, pattern: string, { source }: Run): void {
  const [prefix = '', suffix = ''] = pattern.split('*');
  const listed = new Map(
    dataset.versions.filter(({ version }) => version !== CURRENT).map((version) => [version.version, version]),
  );
  const { place, sharedDistributions = [] } = dataset;
  const hasWithdrawal = dataset.versions.some((version) => withdrawalOf(dataset, version));
  const tagged = new Repository(source.root, place)
    .tags(pattern, hasWithdrawal)
    .sort((a, b) => Date.parse(a.date) - Date.parse(b.date) || compareNaturally(a.name, b.name))
    .map(({ name, date, message }): Version => {
      const version = name.slice(prefix.length, name.length - suffix.length) || name;
      const stated = listed.get(version);
      listed.delete(version);
      const notes = message ? untagged(message) : undefined;
      return {
        version,
        slug: version,
        place,
        ref: name,
        issued: parseDate(date.slice(0, 10)),
        notes,
        distributions: structuredClone(sharedDistributions),
        ...stated,
      };
    });
  const { drafts = [], others = [] } = Object.groupBy(listed.values(), ({ draft }) => (draft ? 'drafts' : 'others'));
  for (const version of others) {
    const isShared = version.distributions.every(({ path }) => sharedDistributions.some((one) => one.path === path));
    // The working copy is not what a deleted tag held.
    if (withdrawalOf(dataset, version) && !version.ref && isShared) version.distributions = [];
  }
  const versions = [...others.filter(({ issued }) => !issued?.iso), ...tagged];
  for (const version of others.filter(({ issued }) => issued?.iso)) {
    const next = versions.findIndex(({ issued }) => (issued?.iso ?? '') > (version.issued?.iso ?? ''));
    versions.splice(next < 0 ? versions.length : next, 0, version);
  }
  if (versions.length + drafts.length > 0) dataset.versions = [...versions, ...drafts];
  else for (const version of dataset.versions) version.distributions = [];
}

/** The files get source paths below `@<ref>/`, where they keep their places beside each other. */
async function checkOut(
  { folder = '' }: Dataset,
  version: Version,
  ref: string,
  { source, cache }: Run,
): Promise<true> {
  const repository = new Repository(source.root, version.place);
  const files = repository.files(ref);
  const at = (path: string): string => posix.join(`@${safeSegment(ref)}`, path);
  const mount = async (path: string): Promise<boolean> => {
    const id = files.get(path);
    if (id) source.mount(at(path), await cache.file(['git blob', id], (location) => repository.extract(id, location)));
    return id !== undefined;
  };
  for (const path of files.keys()) if (path.startsWith(`${folder}/`) && SCHEMA_PART.test(path)) await mount(path);
  for (const distribution of version.distributions) {
    const { path, place, statedSchema } = distribution;
    if (statedSchema && (await mount(resolvePath(folder, statedSchema)))) distribution.schemaBase = at(folder);
    if (!path) continue;
    if (!(await mount(path))) {
      throw new InputError({
        code: 'file-missing',
        place,
        cause: `There is no file "${path}" in the source at "${ref}".`,
        fix: 'List this version with "distributions" of its own, by the paths that its files had then.',
      });
    }
    distribution.path = at(path);
    if (pointerFinding(source, distribution.path)) {
      throw new InputError({
        code: 'git-lfs-pointer',
        place,
        cause: `At "${ref}", "${path}" is kept in Git LFS, which a build does not fetch from.`,
        fix: 'Keep a copy of the file for each version instead.',
      });
    }
  }
  return true;
}
