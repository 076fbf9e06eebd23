import { latestVersion } from '../../src/model/dataset.ts';
import { datasetAt } from '../../src/model/editions.ts';
import { listingsOf } from '../listings.ts';
import { page, type Route } from '../page.ts';
import CatalogPage from '../pages/CatalogPage.astro';
import DatasetPage from '../pages/DatasetPage.astro';
import FreePage from '../pages/FreePage.astro';
import NotFoundPage from '../pages/NotFoundPage.astro';
import VersionsPage from '../pages/VersionsPage.astro';
import { paginate } from '../paging.ts';

const lists: Route = {
  *catalog(site) {
    const listings = listingsOf(site);
    const all = [...listings.sorted, ...listings.filtered];
    for (const listing of all) {
      for (const shown of paginate(listing.datasets)) {
        yield page(site, listing.address(shown.number), CatalogPage, { listings, listing, shown });
      }
    }
  },
};

const datasets: Route = {
  *dataset(dataset, site) {
    const { addresses } = site;
    yield page(site, addresses.dataset(dataset.id), DatasetPage, {
      dataset,
      version: latestVersion(dataset),
      pinned: false,
    });
    yield page(site, addresses.versions(dataset.id), VersionsPage, { dataset });
    for (const version of dataset.versions)
      yield page(site, addresses.version(dataset.id, version.slug), DatasetPage, {
        dataset: datasetAt(dataset, version),
        version,
        pinned: true,
      });
  },
};

const others: Route = {
  *catalog(site) {
    if (site.language === site.catalog.languages[0]) yield page(site, site.addresses.notFound(), NotFoundPage);
    for (const free of site.catalog.pages ?? [])
      yield page(site, site.addresses.freePage(free.slug), FreePage, { free });
  },
};

export const catalogRoutes: Route[] = [lists, datasets, others];
