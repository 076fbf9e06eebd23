import fs from 'node:fs';
import { join } from 'node:path';

/** Published JSON names a term in these languages first, in this order. */
const FIRST = ['en', 'fr', 'de', 'es'];

const found = fs.readdirSync(import.meta.dirname).flatMap((name) => /^(.*)\.json$/.exec(name)?.[1] ?? []);

/** The strings of each language that has a file in this folder. The compiled pages have their own copy. */
export const SHIPPED: Record<string, Record<string, string>> = Object.fromEntries(
  [...new Set([...FIRST, ...found.sort()])].map((language) => [
    language,
    JSON.parse(fs.readFileSync(join(import.meta.dirname, `${language}.json`), 'utf8')),
  ]),
);
