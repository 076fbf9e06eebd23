import fs from 'node:fs';
import { join, parse } from 'node:path';
import { gunzipSync } from 'node:zlib';
import { batchesOf } from '../model/batches.ts';
import { compareText } from '../model/text.ts';

export interface IndexedPage {
  url: string;
  content: string;
}

const RECORDS_IN_FLIGHT = 200;

/** Pagefind is one child process for all callers, so its uses take turns. */
let turn: Promise<unknown> = Promise.resolve();

export function runPagefind(pages: Iterable<IndexedPage>, outputPath: string): Promise<void> {
  const work = async (): Promise<void> => {
    const pagefind = await import('pagefind');
    try {
      const { index, errors } = await pagefind.createIndex({ keepIndexUrl: true });
      for (const batch of index ? batchesOf(pages, RECORDS_IN_FLIGHT) : []) {
        const added = await Promise.all(batch.flatMap((page) => index?.addHTMLFile(page) ?? []));
        errors.push(...added.flatMap((result) => result.errors));
      }
      errors.push(...((await index?.writeFiles({ outputPath }))?.errors ?? []));
      if (errors.length > 0) throw new Error(`Pagefind failed: ${errors[0]}`);
    } finally {
      await pagefind.close();
    }
  };
  const result = turn.then(work, work);
  turn = result;
  return result;
}

/** Pagefind lists the languages in an order that differs from run to run. */
export function inStableOrder(location: string): string {
  const entry = JSON.parse(fs.readFileSync(location, 'utf8')) as { languages: Record<string, unknown> };
  return JSON.stringify({
    ...entry,
    languages: Object.fromEntries(Object.entries(entry.languages).sort(([a], [b]) => compareText(a, b))),
  });
}

/** The ids by which the index in a folder knows its records, by their addresses. */
export function recordIds(folder: string): Map<string, string> {
  const fragments = join(folder, 'fragment');
  const entryOf = (name: string): [string, string] => {
    const text = gunzipSync(fs.readFileSync(join(fragments, name))).toString();
    return [(JSON.parse(text.slice(text.indexOf('{'))) as { url: string }).url, parse(name).name];
  };
  return new Map(fs.existsSync(fragments) ? fs.readdirSync(fragments).map(entryOf) : []);
}
