import { documentAddresses, shardOf } from '../../../src/addresses/documents.ts';
import { historyAddresses } from '../../../src/addresses/history.ts';
import { createRoot } from '../../../src/addresses/root.ts';
import { fetchJson } from '../../../src/locators/fetch-json.ts';
import type { LocatorIndex } from '../../../src/locators/indexes.ts';

/** `home` is the home page of the reader's language. */
export interface ParagraphName {
  home: string;
  dataset: string;
  paragraph: string;
}

export function paragraphPath({ home, dataset, paragraph }: ParagraphName): string {
  return documentAddresses(createRoot(home)).paragraph(dataset, paragraph);
}

/** The id that a dataset has today, given one that it has or had. */
export async function presentId(base: string, id: string): Promise<string> {
  const index = (await fetchJson(historyAddresses(createRoot(base)).locatorIndex(id))) as LocatorIndex | undefined;
  return index?.id ?? id;
}

/** A paragraph's page as it is now, from its own file or in compact mode from its shard. Undefined where it cannot be had. */
export async function fetchParagraph(name: ParagraphName, compact: boolean): Promise<Document | undefined> {
  const parse = (html: string): Document => new DOMParser().parseFromString(html, 'text/html');
  const get = async (path: string): Promise<Response> => {
    const response = await fetch(path, { cache: 'no-cache' });
    if (!response.ok) throw new Error(`${path}: ${response.status}`);
    return response;
  };
  try {
    if (!compact) {
      const page = parse(await (await get(paragraphPath(name))).text());
      return page.querySelector('.paragraph') ? page : undefined;
    }
    const { paragraphShard } = documentAddresses(createRoot(name.home));
    const count = Number(await (await get(paragraphShard(name.dataset))).text());
    const shard = await get(paragraphShard(name.dataset, shardOf(name.paragraph, count)));
    const content = ((await shard.json()) as Record<string, { title: string; body: string }>)[name.paragraph];
    return content && Object.assign(parse(content.body), { title: content.title });
  } catch {
    return undefined;
  }
}
