import { changesExporters } from './changes/index.ts';
import { documentsExporters } from './documents/index.ts';
import { historyExporters } from './history/index.ts';
import { hostingExporters } from './hosting/index.ts';
import { metadataExporters } from './metadata/index.ts';
import { schemasExporters } from './schemas/index.ts';
import { tablesExporters } from './tables/index.ts';
import type { Exporter } from './context.ts';
import { brandFiles } from './brand-files.ts';
import { sitemap } from './sitemap.ts';
import { dataFiles } from './data-files.ts';
import { datasetsApi } from './datasets-api.ts';

/** Everything in a site that is not a page. */
export const EXPORTERS: Exporter[] = [
  dataFiles,
  datasetsApi,
  brandFiles,
  sitemap,
  ...changesExporters,
  ...documentsExporters,
  ...historyExporters,
  ...hostingExporters,
  ...metadataExporters,
  ...schemasExporters,
  ...tablesExporters,
];
