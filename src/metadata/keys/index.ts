import { z } from 'zod';
import { appearanceKeys } from './appearance.ts';
import { changeKeys } from './changes.ts';
import { dcatKeys } from './dcat.ts';
import { documentKeys } from './documents.ts';
import { lifecycleKeys } from './lifecycle.ts';
import { practiceKeys } from './practices.ts';
import { tableKeys } from './tables.ts';
import { count, type KeyGroup, languageTag, listOf, text, url, word } from './values.ts';

const GROUPS = [dcatKeys, documentKeys, tableKeys, changeKeys, practiceKeys, lifecycleKeys, appearanceKeys] as const;

type AllOf<Union> = (Union extends unknown ? (member: Union) => void : never) extends (all: infer All) => void
  ? All
  : never;

function keysAt<Level extends keyof KeyGroup>(level: Level): AllOf<(typeof GROUPS)[number][Level]> {
  return Object.assign({}, ...GROUPS.map((group) => group[level])) as AllOf<(typeof GROUPS)[number][Level]>;
}

const editorSchema = word.optional().describe('For editors: the address of the JSON Schema of this file.');

const distribution = z.strictObject({
  path: word.optional().describe('The data file, relative to `dataset.yaml`.'),
  id: word.optional().describe('Joins the file to the same one in other versions. The default is its base name.'),
  schema: word.optional().describe('Its schema: a path beside the dataset or under `schemas/`, or a full address.'),
  knownFaults: word.optional().describe('Why the file is published although it has faults. They then only warn.'),
  ...keysAt('distribution'),
});

const distributions = z.array(
  z.union([distribution, word.transform((path): z.output<typeof distribution> => ({ path }))]),
);

const version = z.strictObject({
  version: word.describe('The version number. It is always text: `1.10` stays `1.10`.'),
  notes: text.optional().describe('What changed, in Markdown.'),
  draft: z
    .boolean()
    .optional()
    .describe('Shows the version but keeps it out of the ledger, so that its files may still change.'),
  distributions: distributions.optional().describe('The files of this version.'),
  ...keysAt('version'),
});

export const datasetFile = z.strictObject({
  ...keysAt('dataset'),
  versions: z.array(version).optional().describe('The versions, oldest first.'),
  distributions: distributions.optional().describe('The files of a dataset that has no versions.'),
  $schema: editorSchema,
});

export const catalogFile = z.strictObject({
  ...keysAt('catalog'),
  url: url.optional().describe('The address of the site. Its path is the base path.'),
  languages: listOf(languageTag.refine((tag) => tag !== 'api', 'another tag, as the site has /api/ for itself'))
    .optional()
    .describe('The languages of the pages. The first has no prefix in addresses.'),
  limits: z
    .strictObject({
      fileSize: count.optional().describe('Bytes of a file that is read into memory whole.'),
      nesting: count.max(500).optional().describe('Levels of nesting in XML, JSON, YAML and HTML, up to 500.'),
      entityExpansion: count.optional().describe('Characters that entities or aliases may add to one file.'),
      archiveSize: count.optional().describe('Bytes that a workbook may unpack to.'),
      patternSeconds: count.optional().describe("Seconds that a schema's patterns may run on one file."),
    })
    .optional()
    .describe('Bounds on input.'),
  $schema: editorSchema,
});

export type DatasetFile = z.output<typeof datasetFile>;
export type DistributionEntry = z.output<typeof distribution>;
