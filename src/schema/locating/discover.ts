import type { UnreadSchema } from './unread-schema.ts';
import { posix } from 'node:path';
import { isStructured } from '../../formats/names.ts';
import type { Run } from '../../input/run.ts';
import { readStructured } from '../../input/structured.ts';
import { CURRENT } from '../../model/dataset.ts';
import { VENDOR_FOLDER } from '../../remote/vendored.ts';
import { compareVersionNames, looksLikeVersion } from '../version-names.ts';
import { type Library, SCHEMAS_FOLDER } from './library.ts';
import { namingOfFile, namingOfFolders } from './naming.ts';
import { folderOf, foldersAbove, isBelow } from './paths.ts';
import { separate } from './separate.ts';

interface Home {
  name: string;
  version: string;
  folder: string;
}

/** The schemas that a site documents whether or not any data uses them. */
export function discover(run: Run, library: Library): UnreadSchema[] {
  const { quickLook } = run;
  if (quickLook?.file) return library.reader(quickLook.file) ? [planOfFile(run, quickLook.file)] : [];
  const paths = quickLook
    ? library.all().filter((path) => !isBelow(VENDOR_FOLDER, path))
    : library.below(SCHEMAS_FOLDER);
  const entries = new Set(library.entriesOf(paths));
  const homeOf = quickLook ? guessedHomes(run, [...entries]) : projectHomes(paths);
  const housed = Map.groupBy(paths, (path) => homeOf(path)?.folder);
  const plans: UnreadSchema[] = [];
  const oldestFirst = [...housed].sort(([a = ''], [b = '']) =>
    compareVersionNames(posix.basename(a), posix.basename(b)),
  );
  for (const [folder, members] of oldestFirst) {
    const home = homeOf(members[0] ?? '');
    const own = members.filter((path) => entries.has(path));
    if (folder === undefined || !home) plans.push(...loosePlans(run, library, own));
    // A folder that only serves another schema is a schema too, if the publisher gave it a name and a version.
    else if (own.length > 0 || (!quickLook && home.version !== CURRENT))
      plans.push(
        ...separate(
          { ...home, entries: library.entriesOf(members) },
          library,
          plans.filter((plan) => !plan.folder),
        ),
      );
  }
  return plans;
}

/** A JSON or YAML file is known for a schema only once it is parsed, so one that cannot be would be missed. */
export async function reportUnparsed({ source, findings, quickLook }: Run, library: Library): Promise<void> {
  for (const path of quickLook ? [] : source.list(SCHEMAS_FOLDER)) {
    if (isStructured(path) && !library.reader(path))
      await findings.attempt(() => readStructured(source, path), { severity: 'warning' });
  }
}

/** The plan for a file that stands alone. */
export function planOfFile(run: Run, path: string): UnreadSchema {
  const file = namingOfFile(path);
  const folders = namingOfFolders(foldersOf(run, folderOf(path)));
  return {
    name: file.name ?? folders.name ?? 'schema',
    version: file.version ?? folders.version ?? (run.quickLook ? undefined : CURRENT),
    entries: [path],
  };
}

/** A quick look has no metadata to go by, so the folders just above its source count too. */
function foldersOf({ quickLook, source }: Run, folder: string): string[] {
  return [...(quickLook ? source.root.split(/[\\/]/).slice(-3) : []), ...folder.split('/')];
}

/** `schemas/<name>/<version>/`, or `schemas/<name>/` with files of its own and no versions. */
function projectHomes(paths: string[]): (path: string) => Home | undefined {
  const withFiles = new Set(paths.map(folderOf));
  return (path) => {
    const [, name, version] = folderOf(path).split('/');
    if (!name) return undefined;
    const folder = `${SCHEMAS_FOLDER}/${name}`;
    if (version && (looksLikeVersion(version) || !withFiles.has(folder)))
      return { name, version, folder: `${folder}/${version}` };
    return { name, version: CURRENT, folder };
  };
}

/** A folder is a version if its name reads as one, or if a folder beside it has an entry of the same name. */
function guessedHomes(run: Run, entries: string[]): (path: string) => Home | undefined {
  const named = entries.filter((path) => folderOf(path) && namingOfFile(path).name);
  const twins = Map.groupBy(named, (path) => posix.join(folderOf(folderOf(path)), posix.basename(path)));
  const alike = new Set([...twins.values()].flatMap((paths) => (paths.length > 1 ? paths.map(folderOf) : [])));
  return (path) => {
    const folders = foldersAbove(path).reverse();
    const folder =
      folders.find((above) => looksLikeVersion(posix.basename(above))) ?? folders.find((above) => alike.has(above));
    if (folder === undefined) return undefined;
    const name = namingOfFolders(foldersOf(run, folderOf(folder))).name ?? 'schema';
    return { name, version: posix.basename(folder), folder };
  };
}

/** In a quick look, the XSD files of one namespace make one schema, and so do the JSON Schemas of one folder. */
function loosePlans(run: Run, library: Library, entries: string[]): UnreadSchema[] {
  const groups = Map.groupBy(entries, (path) => {
    const language = library.reader(path)?.language;
    if (!run.quickLook || namingOfFile(path).version) return path;
    if (language === 'json-schema') return `${language} ${folderOf(path)}`;
    return (language === 'xsd' && library.outline(path).identity) || path;
  });
  return [...groups.values()].flatMap((paths) => {
    const [first = ''] = paths;
    const plan = { ...planOfFile(run, first), entries: paths };
    if (paths.length > 1 && library.reader(first)?.language === 'json-schema')
      plan.name = namingOfFolders(foldersOf(run, folderOf(first))).name ?? plan.name;
    return separate(plan, library);
  });
}
