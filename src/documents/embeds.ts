import type { Run } from '../input/run.ts';
import { nearest } from '../input/spelling.ts';
import type { Catalog } from '../model/catalog.ts';
import type { Document, Embed } from '../model/document.ts';
import { findComponent } from '../model/schema-lookup.ts';
import type { Schema } from '../model/schema.ts';
import { placeOfReference } from './references.ts';

/** Reports each embed that names no schema or no component of it. The others get the schema's version, which a release then keeps. */
export function checkEmbeds(document: Document, catalog: Catalog, run: Run, dataset: string): void {
  for (const { embed } of document.blocks) {
    if (!embed) continue;
    const found = findComponent(catalog.schemas, embed.schema, embed.component);
    if (found) {
      embed.pinned = `${found.schema.name}/${found.schema.version}`;
      continue;
    }
    const fault = faultOf(embed, catalog);
    const guess = nearest(fault.name, fault.known);
    run.findings.add({
      code: 'embed-unknown',
      severity: 'error',
      place: placeOfReference(run.source, document.path, `"${fault.name}"`, fault.name),
      dataset,
      cause: fault.cause,
      fix: guess ? `Did you mean "${guess}"?` : 'Give schema="name" or "name/version", and a name from its docs.',
    });
  }
}

function faultOf(embed: Embed, { schemas }: Catalog): { cause: string; name: string; known: string[] } {
  const spellings = ({ name, version }: Schema): string[] => [name, `${name}/${version}`];
  const schema = schemas.findLast((other) => spellings(other).includes(embed.schema));
  if (!schema)
    return { cause: `There is no schema "${embed.schema}".`, name: embed.schema, known: schemas.flatMap(spellings) };
  const what = embed.component ? `component "${embed.component}"` : 'root component';
  return {
    cause: `The schema "${embed.schema}" has no ${what}.`,
    name: embed.component ?? embed.schema,
    known: embed.component ? schema.components.map(({ name }) => name) : [],
  };
}
