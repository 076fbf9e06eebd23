import type { Run } from '../input/run.ts';
import { type Dataset, localFiles } from '../model/dataset.ts';
import type { Block } from '../model/document.ts';
import { readDocument } from './read-document.ts';

/** The ledger does not store where a released block stands in its file. This finds the `line` of each that is still read alike. */
export async function findSourceLines(datasets: Dataset[], run: Run): Promise<void> {
  const wordsOf = ({ label, heading, text }: Block): string => JSON.stringify([label, heading, text]);
  for (const { dataset, version, distribution, file } of localFiles(datasets)) {
    if (!version.sealed || !distribution.document) continue;
    const reading = { ...dataset.reading, ...distribution.reading };
    const read = await run.findings.attempt(() => readDocument(run, file.path, { reading }));
    const alike = Map.groupBy(read?.blocks.toReversed() ?? [], wordsOf);
    for (const block of distribution.document.blocks) {
      const line = alike.get(wordsOf(block))?.pop()?.line;
      if (line !== undefined) block.line = line;
    }
  }
}
