import { CURRENT } from '../../src/model/dataset.ts';
import { datasetAt } from '../../src/model/editions.ts';
import { page, type Route } from '../page.ts';
import ApiPage from '../pages/ApiPage.astro';
import ChangesPage from '../pages/ChangesPage.astro';

export const changesRoutes: Route[] = [
  {
    *catalog(site) {
      yield page(site, site.addresses.apiGuide(), ApiPage);
    },
    *dataset(dataset, site) {
      for (const version of dataset.versions)
        if (version.version !== CURRENT || version.changes)
          yield page(site, site.addresses.changes(dataset.id, version.slug), ChangesPage, {
            dataset: datasetAt(dataset, version),
            version,
          });
    },
  },
];
