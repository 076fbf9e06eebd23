import type { Format } from '../format.ts';

export const text: Format = {
  name: 'TXT',
  extensions: ['txt'],
  mediaTypes: ['text/plain'],
  vague: true,
  mayHoldMetadata: true,
  document: async () => (await import('../../documents/plain-text.ts')).readTextOutline,
};
