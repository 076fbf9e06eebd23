import { outputPath } from '../../addresses/index.ts';
import { InputError } from '../../input/findings.ts';
import type { RunOptions } from '../../input/run.ts';
import type { Finding } from '../../model/finding.ts';
import { filesOf, type OutputFile } from '../../model/output.ts';
import { planSearchIndex } from '../../search/index.ts';
import { analyse } from '../analyse.ts';
import { createLister } from '../output/lister.ts';
import { openRun } from '../open-run.ts';
import { PublicFiles } from '../public-files.ts';
import { prepareTheme } from '../theme.ts';

/** `isOwn` marks a file of `public/`, which may run scripts, as a data file may not. */
type PreviewFile = OutputFile & { isOwn?: boolean };

/** The site as the source stood at one moment. Nothing is rendered until it is asked for. */
export interface Snapshot {
  root: string;
  base: string;
  findings: Finding[];
  /** By its path below the output folder. */
  file(path: string): Promise<PreviewFile | undefined>;
  close(): Promise<void>;
}

/** A source with errors still gives a snapshot, of what could be read. */
export async function takeSnapshot(options: RunOptions): Promise<Snapshot> {
  const { run, close } = openRun('dev', options);
  const common = { root: run.source.root, findings: run.findings.all, close };
  try {
    const { catalog } = await analyse(run);
    const { base } = catalog;
    const lister = createLister(catalog, await prepareTheme(catalog, run), run.source);
    const byPath = (files: OutputFile[]): Map<string, PreviewFile> =>
      new Map(files.map((file) => [outputPath(file.path, base), file]));
    const outputs = [
      lister.assets(),
      lister.catalog(lister.freshPieces),
      ...catalog.schemas.flatMap((schema) => [lister.schema(schema), lister.schemaUse(schema)]),
      ...catalog.datasets.flatMap((dataset) => lister.steps.map(({ files }) => files(dataset))),
    ];
    const files = byPath(outputs.flatMap((some) => [...some].flatMap((output) => [...filesOf(output)])));
    const publicFiles = new PublicFiles(run);
    const ours = (): Iterable<string> => files.keys().filter((path) => !publicFiles.replaces(path));
    for (const [path, file] of byPath(await publicFiles.list(base, ours))) files.set(path, { ...file, isOwn: true });
    const searchFiles = async (): Promise<Map<string, OutputFile>> =>
      byPath(await (await planSearchIndex(catalog, lister.freshPieces)).files(run));
    let index: Promise<Map<string, OutputFile>> | undefined;
    const file = async (path: string): Promise<OutputFile | undefined> =>
      (path.startsWith('pagefind/') ? await (index ??= searchFiles()) : files).get(path);
    return { ...common, base, file };
  } catch (error) {
    await close();
    if (!(error instanceof InputError)) throw error;
    run.findings.add(error.finding);
    return { ...common, base: options.base ?? '/', file: () => Promise.resolve(undefined) };
  }
}
