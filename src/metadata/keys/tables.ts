import iconv from 'iconv-lite';
import { z } from 'zod';
import { count, listOf, word, type KeyGroup } from './values.ts';

const character = z
  .string()
  .transform((value) => (value === 'tab' || value === '\\t' ? '\t' : value))
  .refine((value) => /^[\t -~]$/.test(value), 'one character, such as ";", or the word tab');

const dialect = z.strictObject({
  encoding: word
    .refine((name): boolean => iconv.encodingExists(name), 'an encoding such as utf-8, windows-1250 or shift_jis')
    .optional()
    .describe('The encoding of a file that is not UTF-8 and has no byte-order mark.'),
  delimiter: character.optional().describe('What separates cells: one character, or `tab`.'),
  quoteChar: character.optional().describe('What encloses a cell. The default is `"`.'),
  commentPrefix: word.optional().describe('Lines that start with this are not rows.'),
  headerRow: count.optional().describe('The line that has the column names, or 0 if there is none.'),
  firstDataRow: count.optional().describe('The line of the first row, where units or notes follow the header.'),
  footerRows: count.optional().describe('How many rows at the end are notes or totals.'),
  decimalChar: z.enum(['.', ',']).optional().describe('The decimal mark in numbers.'),
  dateOrder: z.enum(['day-first', 'month-first']).optional().describe('How to read a date such as `01/02/2024`.'),
  missingValues: listOf(z.string()).optional().describe('Cell texts that mean "no value", besides the empty one.'),
});

export const tableKeys = {
  catalog: {
    derivedSizeLimit: count
      .optional()
      .describe('Bytes of the largest conversion, part, diff or zip. The default is 25 MiB; 0 turns them all off.'),
  },
  dataset: {},
  version: {},
  distribution: {
    primaryKey: listOf(word).optional().describe('The columns that identify a row.'),
    splitBy: word.optional().describe('A column by whose values the table is also offered in parts.'),
    dialect: dialect.optional().describe('How the table is written, where the file leaves a doubt.'),
  },
} satisfies KeyGroup;
