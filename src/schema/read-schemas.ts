import type { Run } from '../input/run.ts';
import type { Catalog } from '../model/catalog.ts';
import { VENDOR_FOLDER } from '../remote/vendored.ts';
import { readDeclaration } from './locating/declaration.ts';
import { discover, planOfFile, reportUnparsed } from './locating/discover.ts';
import type { UnreadSchema } from './locating/unread-schema.ts';
import { findSchemaFiles, type Use } from './locating/find-schema.ts';
import { bestFit } from './locating/fit.ts';
import { Library, SCHEMAS_FOLDER } from './locating/library.ts';
import { namingOfFile } from './locating/naming.ts';
import { isBelow } from './locating/paths.ts';
import { rootOf } from './locating/root.ts';
import { traceEvolution } from './publishing/evolution.ts';
import { isSchemaFile, unlessFaulty } from './recognise.ts';
import { Shelf } from './shelf.ts';

/** Finds and reads every schema, and links each data file to its own. */
export async function readSchemas(catalog: Catalog, run: Run): Promise<void> {
  if (!(await mayHaveSchemas(catalog, run))) return;
  const library = await Library.open(run);
  const shelf = new Shelf(run, library);
  await reportUnparsed(run, library);
  for (const plan of discover(run, library)) await shelf.add(plan);
  for (const dataset of catalog.datasets)
    for (const version of dataset.versions)
      for (const distribution of version.distributions)
        if (distribution.statedSchema ?? distribution.file)
          await run.findings.attempt(() => link({ dataset, version, distribution }, run, library, shelf));
  const families = shelf.families();
  for (const versions of families) await traceEvolution(versions, run);
  catalog.schemas = families.flat();
}

/** Where nothing is a schema or could name one, no reader is loaded. */
async function mayHaveSchemas({ datasets }: Catalog, { source, quickLook }: Run): Promise<boolean> {
  for (const { statedSchema, file } of datasets.flatMap(({ versions }) =>
    versions.flatMap((version) => version.distributions),
  )) {
    const declared = file && unlessFaulty(() => readDeclaration(source, file.path));
    if (statedSchema !== undefined || declared?.root || declared?.references.length) return true;
  }
  if (!quickLook) return source.list(SCHEMAS_FOLDER).length > 0;
  for (const path of quickLook.file ? [quickLook.file] : source.list())
    if (await isSchemaFile(source, path)) return true;
  return false;
}

async function link(use: Use, run: Run, library: Library, shelf: Shelf): Promise<void> {
  const { dataset, version, distribution } = use;
  const path = await bestFit(findSchemaFiles(use, run, library), use, run, library);
  if (!path) return;
  const shared =
    [SCHEMAS_FOLDER, VENDOR_FOLDER].some((folder) => isBelow(folder, path)) ||
    (run.quickLook && !distribution.statedSchema);
  const overrides = dataset.imported ? ({ severity: 'warning', dataset: dataset.id } as const) : {};
  const schema =
    shelf.holding(path) ??
    (await shelf.add(shared ? planOfFile(run, path) : planBeside(use, path), { inOrder: !shared, overrides }));
  const file = schema?.files.find((published) => published.path === path);
  if (!schema || !file) return;
  distribution.schema = {
    name: schema.name,
    version: schema.version,
    path,
    file: file.name,
    root: rootOf(schema, path, use, run),
  };
  schema.usedBy.push({ dataset: dataset.id, version: version.slug, distribution: distribution.id });
}

/** A dataset's own schema is named after it, and takes the version that first uses it. It keeps its name when its file is renamed. */
function planBeside({ dataset, version, distribution }: Use, path: string): UnreadSchema {
  const before = dataset.versions[dataset.versions.indexOf(version) - 1]?.distributions ?? [];
  const alike = before.filter(({ mediaType }) => mediaType === distribution.mediaType);
  const earlier = (before.find(({ id }) => id === distribution.id) ?? (alike.length === 1 ? alike[0] : undefined))
    ?.schema;
  const stem = namingOfFile(path).name ?? distribution.id;
  const fresh = dataset.id.includes(stem) ? dataset.id : `${dataset.id}-${stem}`;
  const continues = earlier && !isBelow(SCHEMAS_FOLDER, earlier.path) && !isBelow(VENDOR_FOLDER, earlier.path);
  return { name: continues ? earlier.name : fresh, version: version.slug, entries: [path] };
}
