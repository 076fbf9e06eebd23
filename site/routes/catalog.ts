import { CURRENT, type Dataset, latestVersion } from '../../src/model/dataset.ts';
import { datasetAt } from '../../src/model/editions.ts';
import { withdrawalOf } from '../../src/model/lifecycle.ts';
import { listingsOf } from '../listings.ts';
import { page, type Route } from '../page.ts';
import CatalogPage from '../pages/CatalogPage.astro';
import DatasetPage from '../pages/DatasetPage.astro';
import FreePage from '../pages/FreePage.astro';
import NotFoundPage from '../pages/NotFoundPage.astro';
import VersionsPage from '../pages/VersionsPage.astro';
import { paginate } from '../paging.ts';
import { plainDatasetPage } from '../shell.ts';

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

/** Whether its list of versions says more than that of a blank dataset. Most imported records have a bare `current`. */
function hasHistory(dataset: Dataset): boolean {
  return dataset.versions.some((version) => {
    const { issued, notes, draft } = version;
    return version.version !== CURRENT || draft || (issued ?? notes ?? withdrawalOf(dataset, version));
  });
}

const datasets: Route = {
  *dataset(dataset, site) {
    const { addresses } = site;
    yield page(site, addresses.dataset(dataset.id), DatasetPage, {
      dataset,
      version: latestVersion(dataset),
      pinned: false,
    });
    yield hasHistory(dataset)
      ? page(site, addresses.versions(dataset.id), VersionsPage, { dataset })
      : plainDatasetPage(site, dataset, addresses.versions, VersionsPage);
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
