import { z } from 'zod';
import { webUrl } from '../../markup/html.ts';
import type { License } from '../../model/metadata.ts';
import { ADVICE_CODES, PRACTICE_TITLES } from '../../model/practices.ts';
import { knownLicense } from '../licenses/known-licenses.ts';
import { reference } from './dcat-values.ts';
import { channel } from './lifecycle.ts';
import { type KeyGroup, listOf, text, url, word } from './values.ts';

const practice = z
  .string()
  .refine(
    (number) => /^[1-9]\d?$/.test(number) && Number(number) <= PRACTICE_TITLES.length,
    'the number of a practice, from 1 to 35',
  );

const statements = {
  attest: z
    .record(practice, text)
    .optional()
    .describe('Your word, by number, on how you meet a practice that no program can judge.'),
  waive: z
    .record(practice, text)
    .optional()
    .describe('Why a practice, by number, stays unmet. It then does not fail `--strict`.'),
  ignoreAdvice: z
    .partialRecord(z.enum(ADVICE_CODES), word)
    .optional()
    .describe('Switches design advice off: its code, and your reason.'),
};

const locale = z.strictObject({
  dateFormat: word.optional().describe('How dates are written, such as `DD/MM/YYYY`.'),
  timeZone: word.optional().describe('The zone of times that name none, such as `Europe/Paris`.'),
  decimalChar: word.optional().describe('The decimal mark.'),
  groupChar: z.string().optional().describe('The mark between thousands.'),
  currency: word.optional().describe('The currency of amounts, such as `EUR`.'),
  units: text.optional().describe('The units of measures.'),
});

const original = z.strictObject({
  title: text.describe('The name of the original.'),
  url: url.optional().describe('Where it is published.'),
  citation: text.optional().describe('How its publisher asks that it be cited.'),
  license: word
    .transform((name): License => knownLicense(name) ?? { name, url: webUrl(name) })
    .optional()
    .describe('Its licence: an SPDX id, an address or a name.'),
  feedback: channel.optional().describe('Where its publisher takes reports: an email address or a web address.'),
});

export const practiceKeys = {
  catalog: {
    ...statements,
    requiredPractices: listOf(practice.transform(Number))
      .optional()
      .describe('The numbers of the practices that fail the build when unmet.'),
  },
  dataset: {
    ...statements,
    locale: locale.optional().describe('How the data writes dates, numbers and measures.'),
    vocabularies: listOf(reference).optional().describe('The vocabularies and code lists that it uses.'),
    republishes: listOf(original).optional().describe("Other publishers' data that it publishes again."),
  },
  version: {},
  distribution: {},
} satisfies KeyGroup;
