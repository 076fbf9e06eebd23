import type { Format } from '../format.ts';

const document: Format['document'] = async () => (await import('../../documents/markdown.ts')).readMarkdownOutline;

export const markdown: Format = {
  name: 'Markdown',
  extensions: ['md', 'markdown'],
  mediaTypes: ['text/markdown'],
  mayHoldMetadata: true,
  document,
};

/** Where it may not run, it is read as Markdown. */
export const mdx: Format = { name: 'MDX', extensions: ['mdx'], mediaTypes: ['text/markdown'], isCode: true, document };
