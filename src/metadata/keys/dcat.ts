import { z } from 'zod';
import * as dcat from './dcat-values.ts';
import { count, date, type KeyGroup, listOf, text, url, word } from './values.ts';

/** A key under its DCAT name, and under the other spellings that people reach for. */
function spelt<const Names extends readonly [string, ...string[]], Value extends z.ZodType>(
  names: Names,
  value: Value,
  description: string,
): Record<Names[number], z.ZodOptional<Value>> {
  return Object.fromEntries(
    names.map((name, index) => [
      name,
      value.optional().describe(index === 0 ? description : `The same as \`${names[0]}\`.`),
    ]),
  ) as Record<Names[number], z.ZodOptional<Value>>;
}

const bureauCode = listOf(word.regex(/^\d{3}:\d{2}$/, 'a code such as "015:11"')).optional();
const programCode = listOf(word.regex(/^\d{3}:\d{3}$/, 'a code such as "015:001"')).optional();
const more = dcat.statements.optional().describe('Other RDF properties, by prefixed name or IRI, such as `dct:type`.');

export const dcatKeys = {
  catalog: {
    title: text.describe('The name of the catalogue.'),
    description: text.optional().describe('What the catalogue holds, in Markdown.'),
    publisher: dcat.agent.optional().describe('The publisher of datasets that name none.'),
    ...spelt(['contact', 'contactPoint'], dcat.agent, 'Whom to ask about datasets that name nobody.'),
    license: dcat.license.optional().describe('The licence of datasets that state none.'),
    accessRights: dcat.accessRights.optional().describe('The access rights of datasets that state none.'),
    bureauCode: bureauCode.describe('For US federal agencies: the bureau code of datasets that state none.'),
    programCode: programCode.describe('For US federal agencies: the programme code of datasets that state none.'),
    more,
  },
  dataset: {
    title: text.optional().describe('The name of the dataset. Required, unless the file adds to an imported record.'),
    description: text.optional().describe('What the dataset holds, in Markdown.'),
    identifier: word.optional().describe('What it is known by. With that of an imported record, the file adds to it.'),
    doi: dcat.doi.optional().describe('The DOI of the dataset as a whole.'),
    handle: dcat.handle.optional().describe('Its handle.'),
    publisher: dcat.agent.optional().describe('Who makes it available.'),
    ...spelt(['creator', 'creators'], listOf(dcat.agent), 'Who made it, in the order for citations.'),
    ...spelt(['contactPoint', 'contact'], dcat.agent, 'Whom to ask about it.'),
    license: dcat.license.optional().describe('An SPDX id, a full address, or a file beside this one.'),
    rights: text.optional().describe('Rights that the licence does not cover, such as a copyright notice.'),
    accessRights: dcat.accessRights.optional().describe('`public`, `restricted` or `non-public`.'),
    ...spelt(['keyword', 'keywords'], listOf(text), 'Words to find it by.'),
    ...spelt(['theme', 'themes'], listOf(dcat.theme), 'Its subjects: words, IRIs, or EU data themes such as `TRAN`.'),
    ...spelt(['language', 'languages'], listOf(dcat.language), 'The languages of the data, as tags such as `en`.'),
    spatial: listOf(dcat.area).optional().describe('The places that it covers: names or IRIs.'),
    temporal: listOf(dcat.period).optional().describe('The periods that it covers, such as `2020/2024-06`.'),
    ...spelt(
      ['accrualPeriodicity', 'frequency'],
      dcat.frequency,
      'How often it is updated: a word such as `monthly`, or a duration such as `P2W`.',
    ),
    spatialResolutionInMeters: word
      .regex(/^\d+(\.\d+)?$/, 'a number')
      .optional()
      .describe('The least distance between its items.'),
    temporalResolution: word
      .regex(/^P(?=T?\d)(\d+[YMD])*(T(\d+[HMS])+)?$/, 'a duration such as PT1H')
      .optional()
      .describe('The least time between its items.'),
    issued: date.optional().describe('When it first came out.'),
    modified: date.optional().describe('When it last changed. The default is the date of its newest version.'),
    landingPage: url.optional().describe('A page about it on another site.'),
    conformsTo: listOf(dcat.reference).optional().describe('Standards that it follows.'),
    provenance: text.optional().describe('How the data was made, in Markdown.'),
    ...spelt(['source', 'sources'], listOf(dcat.reference), 'Where the data comes from: names or addresses.'),
    ...spelt(
      ['wasDerivedFrom', 'derivedFrom'],
      listOf(dcat.reference),
      'The datasets that it is made from: ids or addresses.',
    ),
    steps: listOf(dcat.step).optional().describe('What was done to make it, in order.'),
    quality: dcat.quality.optional().describe('A statement of its quality, and measurements.'),
    ...spelt(
      ['inSeries', 'series'],
      listOf(dcat.reference),
      'The series that it belongs to. Datasets that give the same title are one series.',
    ),
    services: listOf(dcat.service).optional().describe('APIs that serve it.'),
    bureauCode: bureauCode.describe('For US federal agencies: the bureau code.'),
    programCode: programCode.describe('For US federal agencies: the programme code.'),
    more,
  },
  version: {
    title: text.optional().describe("Its title, where that is not the dataset's."),
    ...spelt(
      ['creator', 'creators'],
      listOf(dcat.agent),
      "Who made this version, where that is not the dataset's list.",
    ),
    spatial: listOf(dcat.area).optional().describe("The places that this version covers, in place of the dataset's."),
    temporal: listOf(dcat.period)
      .optional()
      .describe("The periods that this version covers, in place of the dataset's."),
    issued: date.optional().describe('The day on which this version came out.'),
    doi: dcat.doi.optional().describe('The DOI of this version.'),
    handle: dcat.handle.optional().describe('The handle of this version.'),
    license: dcat.license.optional().describe("Its licence, where that is not the dataset's."),
  },
  distribution: {
    title: text.optional().describe('A name for the file.'),
    description: text.optional().describe('What the file holds.'),
    ...spelt(['url', 'downloadURL'], url, 'The address of a file hosted elsewhere.'),
    ...spelt(['accessURL', 'accessUrl'], url, 'A page that leads to the data, where there is no direct download.'),
    mediaType: word
      .regex(/^[\w.+-]+\/[\w.+-]+( ?;.*)?$/, 'a media type such as text/csv')
      .optional()
      .describe('Its media type, where the extension does not tell.'),
    format: word.optional().describe('A short name for its format, such as `GTFS`.'),
    byteSize: count.optional().describe('The size of a file hosted elsewhere.'),
    sha256: word
      .regex(/^[\da-f]{64}$/i, '64 hexadecimal digits')
      .optional()
      .describe('The checksum of a file hosted elsewhere.'),
    license: dcat.license.optional().describe("Its licence, where that is not the dataset's."),
    more,
  },
} satisfies KeyGroup;
