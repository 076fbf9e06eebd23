import type { Format } from '../format.ts';

/** A record of JKAN, the Jekyll data portal: one Markdown file with front matter. */
export const jkan: Format = {
  name: 'JKAN',
  metadata: {
    recognises: ({ path, extension, head }) =>
      /^(md|markdown)$/.test(extension) &&
      /^\s*---/.test(head) &&
      (/(^|\/)_datasets\//i.test(path) ||
        (/^resources:/m.test(head) && /^(organization|maintainer|notes):/m.test(head))),
    load: async () => (await import('../../metadata/importers/jkan.ts')).jkan,
  },
};
