import { z } from 'zod';
import type { Run } from '../input/run.ts';
import { resolvePath } from '../input/source.ts';
import type { Catalog } from '../model/catalog.ts';
import { readMetadataFile } from './datafolio/metadata-file.ts';
import { date, text, url, word } from './keys/values.ts';

export const feedbackFile = z.strictObject({
  problems: z
    .array(
      z.strictObject({
        title: text.describe('The problem, in a line.'),
        description: text.optional().describe('More on it, in Markdown.'),
        reported: date.optional().describe('When it was reported.'),
        fixedIn: word.optional().describe('The version that put it right.'),
        url: url.optional().describe('Where it is discussed.'),
      }),
    )
    .optional()
    .describe('Known problems, open or fixed.'),
  answers: z
    .array(
      z.strictObject({ question: text.describe('What was asked.'), answer: text.describe('The answer, in Markdown.') }),
    )
    .optional()
    .describe('Questions that users asked.'),
  reuses: z
    .array(
      z.strictObject({
        title: text.describe('What was made.'),
        url: url.optional().describe('Where it is.'),
        by: text.optional().describe('Who made it.'),
        description: text.optional().describe('More on it, in Markdown.'),
      }),
    )
    .optional()
    .describe('What others have made from the data.'),
});

/** Reads the `feedback.yaml` beside each `dataset.yaml`. */
export async function readFeedback(catalog: Catalog, run: Run): Promise<void> {
  for (const dataset of catalog.datasets) {
    const { folder, versions } = dataset;
    if (folder === undefined) continue;
    const path = ['feedback.yaml', 'feedback.yml']
      .map((name) => resolvePath(folder, name))
      .find((candidate) => run.source.has(candidate));
    const file = path ? await readMetadataFile(run, path, feedbackFile) : undefined;
    if (!file) continue;
    dataset.publishedFeedback = file.value;
    for (const [index, { fixedIn }] of (file.value.problems ?? []).entries()) {
      if (fixedIn === undefined || versions.some(({ version }) => version === fixedIn)) continue;
      run.findings.add({
        code: 'unknown-fixing-version',
        severity: 'error',
        place: file.place(['problems', index, 'fixedIn']),
        dataset: dataset.id,
        cause: `The dataset has no version "${fixedIn}".`,
        fix: `Write one of: ${versions.map(({ version }) => version).join(', ')}.`,
      });
    }
  }
}
