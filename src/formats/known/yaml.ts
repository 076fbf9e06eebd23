import type { Format } from '../format.ts';

export const yaml: Format = {
  name: 'YAML',
  extensions: ['yaml', 'yml'],
  mediaTypes: ['text/yaml'],
  kind: 'open',
  syntax: 'yaml',
  mayHoldMetadata: true,
};
