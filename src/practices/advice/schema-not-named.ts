import { createAddresses } from '../../addresses/index.ts';
import { dtd } from '../../formats/known/dtd.ts';
import { formatByName } from '../../formats/names.ts';
import { type Advisor, placeOf, quoted } from '../advisor.ts';

/** Formats that programs know by their namespace. */
const SELF_EVIDENT = /^https?:\/\/www\.(w3\.org|opengis\.net\/kml|sitemaps\.org)\//;

export const schemaNotNamed: Advisor = {
  code: 'schema-not-named',
  *file(advised) {
    const {
      catalog,
      distribution: { schema },
      survey: { root },
    } = advised;
    if (!root || root.schemas.some((address) => /^https?:\/\//i.test(address)) || SELF_EVIDENT.test(root.namespace))
      return;
    const addresses = createAddresses({ ...catalog, url: catalog.url ?? 'https://data.example.org/' });
    const address = schema
      ? addresses.absolute(addresses.schemaFile(schema.name, schema.version, schema.file))
      : 'https://…/schema.xsd';
    const better =
      formatByName(address) === dtd
        ? `<!DOCTYPE ${root.name} SYSTEM "${address}">`
        : root.namespace
          ? `xsi:schemaLocation="${root.namespace} ${address}"`
          : `xsi:noNamespaceSchemaLocation="${address}"`;
    yield {
      place: placeOf(advised, root),
      cause: root.schemas[0]
        ? `The file names its schema as ${quoted(root.schemas[0])}, which leads nowhere once the file is downloaded.`
        : `<${root.name}> names no schema, so whoever has only the file cannot find one.`,
      fix: `Give the full address: ${better}`,
    };
  },
};
