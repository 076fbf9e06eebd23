import { extensionOf } from '../../formats/names.ts';
import type { Run } from '../../input/run.ts';
import { highlight, highlightLines } from '../../markup/highlight.ts';
import type { Schema, SchemaContent, SourceListing } from '../../model/schema.ts';

/** Bytes of highlighted lines on one page. Links from type names may double it. */
const PAGE_SIZE = 170_000;
const LINE_NUMBER_SIZE = 40;
const LONGEST_LINE = 10_000;
const LONGEST_EXAMPLE = 30_000;

export function listSource(path: string, { language }: SchemaContent, run: Run): Promise<SourceListing> {
  const grammar = language === 'xsd' || language === 'dtd' ? 'xml' : extensionOf(path) || 'json';
  return run.cache.value(['schema-listing', run.source.digest(path).sha256, grammar], async () => {
    const written = run.source.text(path).trimEnd().split('\n');
    const lines = await highlightLines(written.map((line) => cut(line, LONGEST_LINE)).join('\n'), grammar);
    const pageStarts = [1];
    let size = 0;
    for (const [index, line] of lines.entries()) {
      if (size > PAGE_SIZE) {
        pageStarts.push(index + 1);
        size = 0;
      }
      size += Buffer.byteLength(line) + LINE_NUMBER_SIZE;
    }
    return { lines, pageStarts };
  });
}

export async function listExamples({ components }: SchemaContent, run: Run): Promise<Schema['exampleListings']> {
  const examples = components.flatMap(({ key, example }) => (example ? [{ key, ...example }] : []));
  if (examples.length === 0) return {};
  return run.cache.value(['schema-examples', examples], async () => {
    const listings: Schema['exampleListings'] = {};
    for (const { key, text, language } of examples)
      listings[key] = await highlight(cut(text, LONGEST_EXAMPLE), language === 'csv' ? 'text' : language);
    return listings;
  });
}

function cut(text: string, longest: number): string {
  return text.length > longest ? `${text.slice(0, longest).toWellFormed()}…` : text;
}
