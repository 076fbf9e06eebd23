import { documentFormatOf, readDocument } from '../documents/read-document.ts';
import { formatByName } from '../formats/names.ts';
import type { Run } from '../input/run.ts';
import type { OpenAccount } from '../ledger/account.ts';
import { CURRENT, type Dataset, type LocalFile, localFiles } from '../model/dataset.ts';
import { unlessFaulty } from '../schema/recognise.ts';

/**
 * A ledger may date from when only its extension could make a file a document. Any other file that it
 * has no paragraphs of stays whole, in a release and under `--frozen`, so that the ledger need not change.
 */
export async function keepUnrecordedWhole(dataset: Dataset, { sealed, current }: OpenAccount, run: Run): Promise<void> {
  const isUnrecorded = ({ version, distribution }: LocalFile): boolean =>
    version.sealed
      ? sealed.has(distribution) && !distribution.document
      : run.options.frozen === true && version.version === CURRENT && current?.includes(distribution.id) === false;
  for (const local of localFiles([dataset])) {
    if (!isUnrecorded(local) || !isKnownByContent(local, run)) continue;
    const { version, distribution, file } = local;
    const reading = { ...dataset.reading, ...distribution.reading };
    const about = { severity: 'note', dataset: dataset.id } as const;
    distribution.reading = { ...distribution.reading, prose: false };
    if (!(await run.findings.attempt(() => readDocument(run, file.path, { reading }), about))) continue;
    run.findings.add({
      code: 'served-whole',
      ...about,
      place: { file: file.path },
      cause: 'The file holds prose, but the ledger has no paragraphs of it, so it is served whole.',
      fix: version.sealed
        ? `To give it paragraphs, run "datafolio amend ${dataset.id}@${version.version} --reread --reason '…'".`
        : 'Build once without --frozen.',
    });
  }
}

function isKnownByContent({ file }: LocalFile, { source }: Run): boolean {
  const format = unlessFaulty(() => documentFormatOf(source, file.path));
  return format !== undefined && !(format.document && format === formatByName(file.path));
}
