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

/** Every page of a catalogue: a producer for each route in each of its languages. */
export function createPages(catalog: Catalog, assets: Record<string, string>): Producer<unknown>[] {
  return catalog.languages.flatMap((language) => {
    const site = createSite(catalog, language, assets);
    return ROUTES.map((route): Producer<unknown> => ({
      catalog: () => route.catalog?.(site) ?? [],
      dataset: route.dataset && ((dataset) => route.dataset?.(dataset, site) ?? []),
      schema: (schema) => route.schema?.(schema, site) ?? [],
      schemaUse: (schema) => route.schemaUse?.(schema, site) ?? [],
    }));
  });
}
