import type { SitePath } from '../model/output.ts';
import type { Root } from './root.ts';

/** Documents and their paragraphs. `part` is a part's slug, and `version` a version's. */
export interface DocumentAddresses {
  document(id: string, document: string, part?: string): SitePath;
  pinnedDocument(id: string, version: string, document: string, part?: string): SitePath;
  /** Which part of a long document has each block. Without `version`, of a prose doc as it is today. */
  documentParts(id: string, version: string | undefined, document: string): SitePath;
  attachment(id: string, name: string): SitePath;
  paragraph(id: string, paragraph: string): SitePath;
  /** In compact mode: a share of a dataset's paragraph pages, or without `shard` the number of shares. */
  paragraphShard(id: string, shard?: number): SitePath;
  bookmarks(): SitePath;
  paragraphsApi(id: string, version: string): SitePath;
}

export function documentAddresses({ page, file }: Root): DocumentAddresses {
  return {
    document: (id, document, part) => page('datasets', id, 'docs', document, part ?? ''),
    pinnedDocument: (id, version, document, part) => page('datasets', id, 'v', version, 'docs', document, part ?? ''),
    documentParts: (id, version, document) =>
      file('datasets', id, ...(version === undefined ? [] : ['v', version]), 'docs', document, 'parts.json'),
    attachment: (id, name) => file('datasets', id, 'attachments', name),
    paragraph: (id, paragraph) => page('datasets', id, 'p', paragraph),
    paragraphShard: (id, shard) => `${page('datasets', id, 'p')}${shard ?? 'shards'}.json` as SitePath,
    bookmarks: () => page('bookmarks'),
    paragraphsApi: (id, version) => file('api/v1/datasets', id, version, 'paragraphs.json'),
  };
}

/** The anchor that pins a paragraph's wording in a version. */
export function versionAnchor(version: string): string {
  return `v-${version}`;
}

/** The anchor of a paragraph's wording, by its index. */
export function wordingAnchor(index: number): string {
  return `r-${index + 1}`;
}

/** Which of some shards has a paragraph. */
export function shardOf(paragraph: string, shards: number): number {
  let hash = 0;
  for (const character of paragraph) hash = (hash * 31 + character.charCodeAt(0)) % 1_000_003;
  return hash % shards;
}

/** Takes a paragraph's address apart. `home` is the home page of its language. */
export function parseParagraphPath(path: string): { home: string; dataset: string; paragraph: string } | undefined {
  const [, home, dataset, paragraph] = /^(.*\/)datasets\/([^/]+)\/p\/(\w+)\/?$/.exec(path) ?? [];
  return home && dataset && paragraph ? { home, dataset: decodeURIComponent(dataset), paragraph } : undefined;
}
