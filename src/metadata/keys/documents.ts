import { z } from 'zod';
import { type KeyGroup, listOf, word } from './values.ts';

const names = (meaning: string): z.ZodOptional<z.ZodType<string[]>> => listOf(word).optional().describe(meaning);

const reading = z
  .strictObject({
    prose: z.boolean().optional().describe('Whether the file is a text with paragraph pages, or records without.'),
    labels: names('All the elements that hold a label, such as `(a)`.'),
    labelAttributes: names('All the attributes that hold a label, the one that people see first.'),
    headings: names('All the elements that hold a heading.'),
    paragraphs: names('Elements that start a paragraph.'),
    inline: names('Elements that stay inside a paragraph.'),
    sentences: names('Elements that mark a sentence, which gets an anchor.'),
    notes: names('Elements that hold a footnote.'),
    quotations: names('Elements that hold a quotation.'),
    skip: names('Elements to leave out of the reading view.'),
  })
  .optional();

export const documentKeys = {
  catalog: {
    compact: z
      .boolean()
      .optional()
      .describe('Writes no file for each paragraph. Its address then resolves in the browser, through the 404 page.'),
  },
  dataset: { reading: reading.describe("How to read the dataset's documents, where inference gets it wrong.") },
  version: {},
  distribution: { reading: reading.describe("How to read this file. Each key replaces the dataset's.") },
} satisfies KeyGroup;
