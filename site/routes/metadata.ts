import { fallbackOrder } from '../../src/model/catalog.ts';
import { sortDatasets } from '../../src/model/facets.ts';
import { GROUP_KINDS } from '../../src/model/metadata.ts';
import { page, type Route } from '../page.ts';
import GroupPage from '../pages/GroupPage.astro';
import GroupsPage from '../pages/GroupsPage.astro';
import HarvestingPage from '../pages/HarvestingPage.astro';
import { paginate } from '../paging.ts';

export const metadataRoutes: Route[] = [
  {
    *catalog(site) {
      const { catalog, addresses } = site;
      yield page(site, addresses.harvesting(), HarvestingPage);
      const byId = new Map(catalog.datasets.map((dataset) => [dataset.id, dataset]));
      const languages = fallbackOrder(catalog, site.language);
      for (const kind of GROUP_KINDS) {
        const groups = catalog.groups?.[kind] ?? [];
        if (groups.length > 0) yield page(site, addresses.groups(kind), GroupsPage, { kind, groups });
        for (const group of groups) {
          const datasets = sortDatasets(
            group.datasets.flatMap((id) => byId.get(id) ?? []),
            'title',
            languages,
          );
          for (const shown of paginate(datasets)) {
            yield page(site, addresses.group(kind, group.slug, shown.number), GroupPage, { kind, group, shown });
          }
        }
      }
    },
  },
];
