import { codePages } from '../components/schemas/codes.ts';
import { viewOf } from '../components/schemas/view.ts';
import { page, type Route } from '../page.ts';
import CodeListPage from '../pages/CodeListPage.astro';
import ComponentKindPage from '../pages/ComponentKindPage.astro';
import ComponentPage from '../pages/ComponentPage.astro';
import SchemaHistoryPage from '../pages/SchemaHistoryPage.astro';
import SchemaPage from '../pages/SchemaPage.astro';
import SchemaSourcePage from '../pages/SchemaSourcePage.astro';
import SchemasPage from '../pages/SchemasPage.astro';

const lists: Route = {
  *catalog(site) {
    yield page(site, site.addresses.schemas(), SchemasPage);
    for (const [name, versions] of Map.groupBy(site.catalog.schemas, (schema) => schema.name))
      yield page(site, site.addresses.schemaHistory(name), SchemaHistoryPage, { name, versions });
  },
};

const reference: Route = {
  *schemaUse(schema, site) {
    yield page(site, site.addresses.schema(schema.name, schema.version), SchemaPage, { view: viewOf(site, schema) });
  },
  *schema(schema, site) {
    const { addresses } = site;
    const { name, version } = schema;
    const view = viewOf(site, schema);
    for (const kind of view.kinds.keys())
      yield page(site, addresses.componentsOfKind(name, version, kind), ComponentKindPage, { view, kind });
    for (const component of schema.components) {
      yield page(site, view.href(component.key), ComponentPage, { view, component });
      for (let number = codePages(component).length; number > 1; number--)
        yield page(site, addresses.codeList(schema, component.key, number), CodeListPage, { view, component, number });
    }
    for (const file of schema.files) {
      const { listing } = file;
      for (let number = listing?.pageStarts.length ?? 0; number > 0; number--)
        yield page(site, addresses.schemaSource(name, version, file.name, number), SchemaSourcePage, {
          view,
          file,
          listing,
          number,
        });
    }
  },
};

export const schemasRoutes: Route[] = [lists, reference];
