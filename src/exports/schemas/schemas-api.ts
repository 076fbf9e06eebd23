import { publishedDiff } from '../../model/schema-diff.ts';
import { type Exporter, jsonFile } from '../context.ts';

export const schemasApi: Exporter = {
  *catalog({ catalog, addresses }) {
    yield jsonFile(addresses.schemasApi(), () => ({
      schemas: catalog.schemas.map(({ name, version, language, namespace }) => ({
        name,
        version,
        language,
        namespace: namespace ?? null,
        url: addresses.schema(name, version),
        api: addresses.schemaApi(name, version),
      })),
    }));
  },

  *schemaUse(schema, { addresses }) {
    const { name, version } = schema;
    yield jsonFile(addresses.schemaApi(name, version), () => ({
      name,
      version,
      language: schema.language,
      namespace: schema.namespace ?? null,
      url: addresses.schema(name, version),
      files: schema.files.map((file) => ({
        name: file.name,
        entry: schema.entries.includes(file.path),
        url: addresses.schemaFile(name, version, file.name),
        size: file.size,
        sha256: file.sha256,
      })),
      usedBy: schema.usedBy,
      changes: schema.changes ? publishedDiff(schema.changes) : null,
      components: schema.components.map((component) => ({
        kind: component.kind,
        name: component.name,
        namespace: component.namespace ?? null,
        url: addresses.component(schema, component.key),
      })),
    }));
  },
};
