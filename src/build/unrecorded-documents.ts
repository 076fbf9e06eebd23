import { documentFormatOf, readDocument } from '../documents/read-document.ts';
import { formatByName } from '../formats/names.ts';
import type { Run } from '../input/run.ts';
import { readRecord } from '../ledger/read.ts';
import { releaseOf } from '../ledger/record.ts';
import { CURRENT, type LocalFile, localFiles } from '../model/dataset.ts';
import { unlessFaulty } from '../schema/recognise.ts';
import type { DatasetPlan } from './plan.ts';

/**
 * A ledger may date from when only its extension could make a file a document. Any other file that it
 * has no paragraphs of stays whole, in a release and under `--frozen`, so that the ledger need not change.
 */
export async function keepUnrecordedWhole({ dataset, ledger: { path } }: DatasetPlan, run: Run): Promise<void> {
  const doubtful = [...localFiles([dataset])].filter((local) => isClosed(local, run) && isKnownByContent(local, run));
  if (path === undefined || doubtful.length === 0) return;
  const stored = await run.findings.attempt(() => readRecord(run, path));
  if (!stored) return;
  for (const { version, distribution, file } of doubtful) {
    const contents = version.sealed ? releaseOf(stored.record, version)?.contents : stored.record.living.current;
    if (contents?.has(distribution.id)) continue;
    const reading = { ...dataset.reading, ...distribution.reading };
    const about = { severity: 'note', dataset: dataset.id } as const;
    distribution.reading = { ...distribution.reading, prose: false };
    if (!(await run.findings.attempt(() => readDocument(run, file.path, { reading }), about))) continue;
    run.findings.add({
      code: 'served-whole',
      ...about,
      place: { file: file.path },
      cause: 'The file holds prose, but the ledger has no paragraphs of it, so it is served whole.',
      fix: version.sealed ? 'To give it paragraphs, publish it in a new version.' : 'Build once without --frozen.',
    });
  }
}

function isClosed({ version }: LocalFile, { options }: Run): boolean {
  return version.sealed === true || (options.frozen === true && version.version === CURRENT);
}

function isKnownByContent({ file }: LocalFile, { source }: Run): boolean {
  const format = unlessFaulty(() => documentFormatOf(source, file.path));
  return format !== undefined && !(format.document && format === formatByName(file.path));
}
