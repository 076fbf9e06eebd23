import { z } from 'zod';
import { webUrl } from '../../markup/html.ts';
import type { Agent, Concept, Period, Reference, Statement } from '../../model/metadata.ts';
import { asIri, asProperty } from '../../model/namespaces.ts';
import { untagged } from '../../model/text.ts';
import { parsePeriod } from '../dates.ts';
import { bareDoi, bareHandle } from '../identifiers.ts';
import { knownFrequency } from '../vocabularies/frequencies.ts';
import { knownLanguage } from '../vocabularies/languages.ts';
import { conceptOf, knownAccess, knownTheme, labelOf } from '../vocabularies/terms.ts';
import { date, email, listOf, text, url, word } from './values.ts';

/** A word that `read` must understand; `expected` ends the sentence "Write …". */
function understood<Value>(read: (stated: string) => Value | undefined, expected: string): z.ZodType<Value> {
  return word.refine((stated) => read(stated) !== undefined, expected).transform((stated) => read(stated) as Value);
}

const iri = understood(asIri, 'a full address or a URN');

export const agent = z.union([
  word.transform((name): Agent => ({ name: untagged(name), email: email.safeParse(name).data })),
  z.strictObject({
    name: text.describe('The name of the person or organisation.'),
    url: url.optional().describe('Their home page.'),
    email: email.optional().describe('Their email address.'),
    iri: iri.optional().describe('What identifies them, such as an ORCID or ROR address.'),
    kind: z.enum(['person', 'organization']).optional().describe('Which of the two they are.'),
  }),
]);

export const license = z.union([
  word,
  z.strictObject({
    name: word.describe('The name of a licence of your own.'),
    url: url.optional().describe('Where its terms are.'),
    path: word.optional().describe('The file that holds its terms.'),
  }),
]);

export const doi = understood(bareDoi, 'a DOI such as 10.1234/abc');

export const handle = understood(
  (stated) => bareHandle(stated) ?? bareHandle(`hdl:${stated}`),
  'a handle such as 20.500.1234/abc',
);

export const frequency = understood(
  (stated) => knownFrequency(stated) ?? (asIri(stated) ? conceptOf(stated) : undefined),
  'a word such as daily, weekly, monthly, quarterly, annual, irregular or never, or a duration such as P2W',
);

export const language = understood(knownLanguage, 'a language tag such as en or pt-BR');

export const accessRights = understood(knownAccess, 'one of: public, restricted, non-public');

function concept(known?: (stated: string) => Concept | undefined): z.ZodType<Concept> {
  return z.union([
    word.transform((stated) => known?.(stated) ?? conceptOf(stated)),
    z.strictObject({
      label: text.describe('The name of the term.'),
      iri: iri.optional().describe('The term in a vocabulary.'),
    }),
    text.transform((label) => ({ label })),
  ]);
}

export const theme = concept(knownTheme);

export const area = concept();

export const period = z.union([
  understood((stated) => {
    const parsed = parsePeriod(stated);
    return [parsed.start, parsed.end].every((end) => !end || end.iso) ? parsed : undefined;
  }, 'a period such as 2020/2024-06, or { start: …, end: … }'),
  z
    .strictObject({
      start: date.optional().describe('The first day, month or year.'),
      end: date.optional().describe('The last; leave it out for a period that goes on.'),
      startDate: date.optional().describe('The same as `start`.'),
      endDate: date.optional().describe('The same as `end`.'),
    })
    .transform((keys): Period => ({ start: keys.start ?? keys.startDate, end: keys.end ?? keys.endDate })),
]);

export const reference = z.union([
  word.transform((stated): Reference => (webUrl(stated) ? { url: webUrl(stated) } : { title: untagged(stated) })),
  z.strictObject({
    title: text.optional().describe('Its name.'),
    description: text.optional().describe('What it is.'),
    url: url.optional().describe('Its address.'),
    dataset: word.optional().describe('The id of a dataset of this catalogue.'),
  }),
]);

export const step = z.union([
  word.transform((description) => ({ description: untagged(description) })),
  z.strictObject({
    description: text.describe('What was done.'),
    agent: agent.optional().describe('Who did it.'),
    date: date.optional().describe('When it was done.'),
  }),
]);

export const quality = z.union([
  word.transform((statement) => ({ statement: untagged(statement), measurements: [] })),
  z.strictObject({
    statement: text.optional().describe('What users should know of its quality, in Markdown.'),
    measurements: z
      .array(
        z.strictObject({
          metric: text.describe('What was measured.'),
          value: z.union([word, z.boolean().transform(String)]).describe('The result.'),
          unit: word.optional().describe('Its unit, such as `%` or `m`.'),
        }),
      )
      .default([])
      .describe('Figures for its quality.'),
  }),
]);

export const service = z
  .strictObject({
    title: text.describe('The name of the API.'),
    description: text.optional().describe('What it offers.'),
    endpointURL: url.optional().describe('Where it answers.'),
    endpointUrl: url.optional().describe('The same as `endpointURL`.'),
    endpointDescription: url.optional().describe('The address of its documentation or OpenAPI file.'),
    realTime: z.boolean().optional().describe('Whether it gives the data as it comes in.'),
  })
  .transform(({ endpointURL, endpointUrl = endpointURL, ...keys }) => ({ ...keys, endpointUrl }));

const property = z
  .string()
  .refine((name) => asProperty(name) !== undefined, 'a property such as dct:type, or its full IRI');

export const statements = z.record(property, listOf(word)).transform((entries) =>
  Object.entries(entries).flatMap(([name, values]) =>
    values.map((value): Statement => ({
      property: asProperty(name) ?? name,
      value: asIri(value) ? { iri: asIri(value), label: labelOf(asIri(value)) } : { text: value },
    })),
  ),
);
