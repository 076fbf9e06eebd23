import { fieldsOf } from '../../model/fields.ts';
import { english, some } from '../../model/message.ts';
import type { Advisor } from '../advisor.ts';

const XML_NAMESPACE = 'http://www.w3.org/XML/1998/namespace';
/** Nested data has many optional parts, which take more records to show up. */
const FEWEST_RECORDS = { table: 10, nested: 100 };
const MOST_FILES = 200;

export const unusedSchemaPart: Advisor = {
  code: 'unused-schema-part',
  *schema({ name, components, usedBy }, usage) {
    if (usedBy.length === 0 || usedBy.length > MOST_FILES || usage.some(({ names }) => !names)) return;
    const used = new Set(usage.flatMap(({ names = [] }) => names.map((found) => found.replace('@', ''))));
    const values = usage.reduce((most, one) => Math.max(most, one.values), 0);
    const declared = new Map(
      components
        .filter(({ namespace }) => namespace !== XML_NAMESPACE)
        .flatMap((component) =>
          fieldsOf(component)
            .filter(({ field }) => !field.pattern && field.namespace !== XML_NAMESPACE)
            .map(({ field }) => [field.name, component] as const),
        ),
    );
    const unused = [...declared].filter(([part]) => !used.has(part));
    const source = unused[0]?.[1].source;
    // A few records prove nothing, and a schema that is mostly unused is a standard made for many publishers.
    if (
      !source ||
      values < FEWEST_RECORDS[components.some(({ kind }) => kind === 'table') ? 'table' : 'nested'] ||
      unused.length > declared.size / 3
    )
      return;
    yield {
      place: { file: source.path, line: source.line },
      cause: `The schema "${name}" has ${english(some(unused.map(([part]) => `"${part}"`)))}, which no published file uses.`,
      fix: 'Take out what is not needed, or say in its documentation when it will appear.',
    };
  },
};
