import { english, message } from '../../model/message.ts';
import { plainText } from '../../model/text.ts';
import { type Exporter, jsonFile } from '../context.ts';
import { API_SHAPES } from './api-shapes.ts';
import { ENDPOINTS, type Endpoint } from './endpoints.ts';

export const openApi: Exporter = {
  *catalog({ catalog, addresses }) {
    yield jsonFile(addresses.openApi(), () => ({
      openapi: '3.1.0',
      info: {
        title: plainText(catalog.title, catalog.languages),
        version: '1',
        description:
          "Static JSON files. Addresses in them are paths from the host's root. A later release may add fields.",
      },
      servers: [{ url: addresses.absolute(addresses.openApi()).replace(/\/[^/]*$/, '') }],
      paths: Object.fromEntries(ENDPOINTS.map((endpoint) => [endpoint.path, { get: operation(endpoint) }])),
      components: { schemas: API_SHAPES },
    }));
  },
};

function operation({ path, shape, summary: key }: Endpoint): object {
  const summary = english(message(key));
  return {
    operationId: `get${shape}`,
    summary,
    parameters: Array.from(path.matchAll(/\{(\w+)\}/g), ([, name]) => ({
      name,
      in: 'path',
      required: true,
      schema: { type: name === 'page' ? 'integer' : 'string' },
    })),
    responses: {
      200: {
        description: summary,
        content: { 'application/json': { schema: { $ref: `#/components/schemas/${shape}` } } },
      },
      404: { description: 'There is no such file.' },
    },
  };
}
