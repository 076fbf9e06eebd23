import type { Catalog } from '../src/model/catalog.ts';
import type { Producer } from '../src/model/output.ts';
import { createSite } from './context.ts';
import { catalogRoutes } from './routes/catalog.ts';
import { changesRoutes } from './routes/changes.ts';
import { documentsRoutes } from './routes/documents.ts';
import { lifecycleRoutes } from './routes/lifecycle.ts';
import { metadataRoutes } from './routes/metadata.ts';
import { practicesRoutes } from './routes/practices.ts';
import { schemasRoutes } from './routes/schemas.ts';
import { tablesRoutes } from './routes/tables.ts';

const ROUTES = [
  ...catalogRoutes,
  ...changesRoutes,
  ...documentsRoutes,
  ...lifecycleRoutes,
  ...metadataRoutes,
  ...practicesRoutes,
  ...schemasRoutes,
  ...tablesRoutes,
];

/** Every page of a catalogue, in each of its languages. */
export function createPages(catalog: Catalog, assets: Record<string, string>): Producer<unknown> {
  const sites = catalog.languages.map((language) => createSite(catalog, language, assets));
  const all = sites.flatMap((site) => ROUTES.map((route) => ({ site, route })));
  return {
    *catalog() {
      for (const { site, route } of all) yield* route.catalog?.(site) ?? [];
    },
    *dataset(dataset) {
      for (const { site, route } of all) yield* route.dataset?.(dataset, site) ?? [];
    },
    *schema(schema) {
      for (const { site, route } of all) yield* route.schema?.(schema, site) ?? [];
    },
    *schemaUse(schema) {
      for (const { site, route } of all) yield* route.schemaUse?.(schema, site) ?? [];
    },
  };
}
