import type { Format } from '../format.ts';

export const TELLING_KEYS = [
  'accessLevel',
  'bureauCode',
  'contactPoint',
  'distribution',
  'keyword',
  'accessURL',
  'mbox',
];
const TELLING = new RegExp(`"(${TELLING_KEYS.join('|')})"\\s*:`);

/** DCAT-US, also called Project Open Data: 1.1, and 1.0, which is a bare array. */
export const dataJson: Format = {
  name: 'DCAT-US data.json',
  metadata: {
    recognises({ name, head }) {
      if (!/^\s*[[{]/.test(head)) return name === 'data.json' && !head.startsWith('---');
      if (/project-open-data\.cio\.gov\/v1\.1\/schema\/?"|"accessLevel"\s*:/.test(head))
        return !/"(definitions|properties)"\s*:\s*\{/.test(head);
      if (/"@context"\s*:/.test(head)) return /"@context"\s*:\s*"[^"]*(project-open-data|dcat-us)/.test(head);
      return (
        name === 'data.json' ||
        (/^\s*\[|"dataset"\s*:\s*\[/.test(head) && /"title"\s*:/.test(head) && TELLING.test(head))
      );
    },
    load: async () => (await import('../../metadata/importers/data-json.ts')).dataJson,
  },
};
