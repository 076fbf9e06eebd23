// Rewrites the generated halves of docs/commands.md, docs/metadata.md and docs/formats.md from the code: `npm run reference`.
import fs from 'node:fs';
import { join } from 'node:path';
import { format, resolveConfig } from 'prettier';
import { z } from 'zod';
import { COMMANDS } from '../src/cli/commands/index.ts';
import { FORMATS } from '../src/formats/list.ts';
import { extensionsOf } from '../src/formats/names.ts';
import { feedbackFile } from '../src/metadata/feedback.ts';
import { catalogFile, datasetFile } from '../src/metadata/keys/index.ts';

const MARK = '<!-- The rest is written by `npm run reference`. -->';

function table(head, rows) {
  return [head, head.map(() => '---'), ...rows]
    .map((cells) => `| ${cells.map((cell) => cell.replaceAll('|', '\\|')).join(' | ')} |`)
    .join('\n');
}

async function commands() {
  const sections = [];
  for (const [name, { summary, load }] of Object.entries(COMMANDS)) {
    const { operands, flags } = (await load()).command;
    const rows = Object.entries(flags).map(([flag, { value, choices, description }]) => [
      `\`${[`--${flag}`, choices?.join('|') ?? value].filter(Boolean).join(' ')}\``,
      description.replaceAll('<', '\\<'),
    ]);
    sections.push(
      `## ${name}`,
      `\`${['datafolio', name, ...operands].join(' ')}\`: ${summary.charAt(0).toLowerCase()}${summary.slice(1)}.`,
      rows.length > 0 ? table(['Option', 'Meaning'], rows) : '',
    );
  }
  return sections;
}

/** The keys that a value may have, through unions and lists. */
function propertiesOf(schema) {
  return Object.assign(
    {},
    ...[...(schema.anyOf ?? []), schema.items ?? []].flat().map(propertiesOf),
    schema.properties,
  );
}

function keyTable(schema, stops = []) {
  const listed = new Map();
  const rows = (parent, prefix) => {
    const entries = Object.entries(propertiesOf(parent));
    return entries.flatMap(([key, value]) => {
      if (value.description?.startsWith('The same as')) return [];
      const aliases = entries
        .filter(([, other]) => other.description === `The same as \`${key}\`.`)
        .map(([alias]) => alias);
      const inner = JSON.stringify(propertiesOf(value));
      const twin = inner !== '{}' && listed.get(inner);
      if (!twin) listed.set(inner, prefix + key);
      const meaning = [
        value.description,
        value.enum && `One of ${value.enum.map((choice) => `\`${choice}\``).join(', ')}.`,
        twin && `Keys as for \`${twin}\`.`,
      ];
      const row = [
        [key, ...aliases].map((name) => `\`${prefix}${name}\``).join(', '),
        meaning.filter(Boolean).join(' '),
      ];
      return [row, ...(twin || stops.includes(key) ? [] : rows(value, `${prefix}${key}.`))];
    });
  };
  return table(['Key', 'Meaning'], rows(schema, ''));
}

function keys() {
  const [catalog, dataset, feedback] = [catalogFile, datasetFile, feedbackFile].map((shape) =>
    z.toJSONSchema(shape, { io: 'input', unrepresentable: 'any' }),
  );
  const { versions, distributions } = dataset.properties;
  return [
    ['## catalog.yaml', keyTable(catalog)],
    ['## dataset.yaml', keyTable(dataset, ['versions', 'distributions'])],
    ['### A version', keyTable(versions, ['distributions'])],
    ['### A distribution', keyTable(distributions)],
    ['## feedback.yaml', keyTable(feedback)],
  ].flat();
}

function formats() {
  const code = (words = []) => words.map((word) => `\`${word}\``).join(', ');
  const contents = {
    tables: 'tables',
    document: 'a document',
    members: 'further files',
    schema: 'a schema',
    metadata: 'datasets',
  };
  const gives = (format) => Object.keys(contents).flatMap((key) => (format[key] ? contents[key] : []));
  const { named, unnamed } = Object.groupBy(
    FORMATS.toSorted((a, b) => a.name.localeCompare(b.name, 'en')),
    (format) => (extensionsOf(format).length > 0 ? 'named' : 'unnamed'),
  );
  const row = (format) => [
    format.name,
    code(extensionsOf(format).map((extension) => `.${extension}`)),
    code(format.mediaTypes),
    format.signature ? 'signature' : format.resembles ? 'look' : 'no',
    [...gives(format), ...(format.mayHoldMetadata ? ['metadata, if it holds any'] : [])].join('; ') || 'a download',
  ];
  return [
    '## The formats',
    table(['Format', 'Extensions', 'Media types', 'Known by its start', 'Gives'], named.map(row)),
    'These are written in one of the formats above, and are known by what they say:',
    table(
      ['Format', 'Gives'],
      unnamed.map((format) => [format.name, gives(format).join('; ')]),
    ),
  ];
}

/** Each page's location, with the text that it should have. */
export async function referencePages() {
  const pages = new Map();
  for (const [name, sections] of Object.entries({
    'commands.md': await commands(),
    'metadata.md': keys(),
    'formats.md': formats(),
  })) {
    const filepath = join(import.meta.dirname, '..', 'docs', name);
    const [written] = fs.readFileSync(filepath, 'utf8').split(MARK);
    pages.set(
      filepath,
      await format([written, MARK, ...sections].join('\n\n'), { ...(await resolveConfig(filepath)), filepath }),
    );
  }
  return pages;
}

if (import.meta.main) for (const [location, text] of await referencePages()) fs.writeFileSync(location, text);
