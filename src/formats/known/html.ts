import type { Format } from '../format.ts';

export function isWebPage(head: string): boolean {
  return /^\s*<(!doctype\s+html|html)\b/i.test(head);
}

export const html: Format = {
  name: 'HTML',
  extensions: ['html', 'htm'],
  mediaTypes: ['text/html'],
  otherExtensions: ['xhtml'],
  resembles: ({ head }) => isWebPage(head),
  kind: 'display',
  document: async () => {
    const { readHtmlOutline } = await import('../../documents/html/index.ts');
    return (source, path) => readHtmlOutline(source.text(path), source, path);
  },
};
