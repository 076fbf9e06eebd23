import type { Content } from '../../src/model/output.ts';
import { resultSections } from '../components/practices/result-items.ts';
import { page, type Route } from '../page.ts';
import CatalogPracticesPage from '../pages/CatalogPracticesPage.astro';
import DatasetPracticesPage from '../pages/DatasetPracticesPage.astro';
import { plainDatasetPage } from '../shell.ts';

const DATASETS_PER_PAGE = 100;

export const practicesRoutes: Route[] = [
  {
    *catalog(site) {
      const { datasets } = site.catalog;
      const last = Math.ceil(datasets.length / DATASETS_PER_PAGE);
      for (let number = 1; number <= last; number++) {
        const shown = datasets.slice((number - 1) * DATASETS_PER_PAGE, number * DATASETS_PER_PAGE);
        yield page(site, site.addresses.practices(number), CatalogPracticesPage, { datasets: shown, number, last });
      }
    },
    *dataset(dataset, site) {
      const results = (): Content[] => resultSections(site, dataset.practices ?? []);
      yield plainDatasetPage(site, dataset, site.addresses.datasetPractices, DatasetPracticesPage, results);
    },
  },
];
