import { datasetAt } from '../../src/model/editions.ts';
import { page, type Route } from '../page.ts';
import RowPage from '../pages/RowPage.astro';

export const tablesRoutes: Route[] = [
  {
    *dataset(dataset, site) {
      for (const version of dataset.versions) {
        for (const distribution of version.distributions) {
          for (const table of distribution.tables ?? []) {
            const path = site.addresses.row(dataset.id, version.slug, table.slug);
            if (table.pages?.keys)
              yield page(site, path, RowPage, { dataset: datasetAt(dataset, version), version, distribution, table });
          }
        }
      }
    },
  },
];
