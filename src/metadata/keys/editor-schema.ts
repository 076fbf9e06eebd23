import { z } from 'zod';
import { catalogFile, datasetFile } from './index.ts';

const FILES = { catalog: catalogFile, dataset: datasetFile };

export type MetadataFileName = keyof typeof FILES;

/** The JSON Schema of `catalog.yaml` or `dataset.yaml`, in draft 7, which every editor knows. */
export function editorSchema(name: MetadataFileName): object {
  const schema = z.toJSONSchema(FILES[name], {
    target: 'draft-7',
    io: 'input',
    unrepresentable: 'any',
    override({ jsonSchema }) {
      // We read an unquoted 1.10 as text, but an editor sees a number.
      if (jsonSchema.type === 'string' && !jsonSchema.enum && !jsonSchema.pattern)
        Object.assign(jsonSchema, { type: ['string', 'number'] });
    },
  });
  return { title: `Datafolio ${name}.yaml`, ...schema };
}
