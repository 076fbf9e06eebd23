import { Segments, slugify } from '../addresses/segments.ts';
import { webUrl } from '../markup/html.ts';
import type { Catalog } from '../model/catalog.ts';
import type { Group, License } from '../model/metadata.ts';
import { compareText, plainText, untagged } from '../model/text.ts';

type Heading = Omit<Group, 'slug' | 'datasets'>;

/** The groups of one kind. Slugs are given last and in a fixed order, so that they do not depend on the order of datasets. */
class Groups {
  readonly #all = new Map<string, { name: string; group: Group; members: { slug?: string }[] }>();

  /** Gives a copy of `member`, which `settle` fills in. */
  join<Member extends { slug?: string }>(
    member: Member,
    id: string | undefined,
    name: string,
    heading: Heading,
    key = name.toLowerCase(),
  ): Member {
    const entry = this.#all.get(key) ?? {
      name,
      group: { ...heading, slug: '', datasets: [] as string[] },
      members: [],
    };
    this.#all.set(key, entry);
    entry.group.description ??= heading.description;
    entry.group.url ??= heading.url;
    if (id !== undefined && entry.group.datasets.at(-1) !== id) entry.group.datasets.push(id);
    const copy = { ...member };
    entry.members.push(copy);
    return copy;
  }

  settle(): Group[] {
    const slugs = new Segments();
    return [...this.#all]
      .sort(
        ([keyOfA, a], [keyOfB, b]) =>
          compareText(a.name.toLowerCase(), b.name.toLowerCase()) || compareText(keyOfA, keyOfB),
      )
      .map(([, { name, group, members }]) => {
        group.slug = slugs.claim(slugify(name));
        for (const member of members) member.slug = group.slug;
        return group;
      });
  }
}

/** Fills in `catalog.groups`, and the slug of each publisher, theme, series and licence. */
export function groupDatasets(catalog: Catalog): void {
  const [publishers, themes, series, licenses] = [new Groups(), new Groups(), new Groups(), new Groups()];
  const { languages } = catalog;
  const byId = new Map(catalog.datasets.map((dataset) => [dataset.id, dataset]));
  const licensed = (holder: { license?: License }, id?: string): void => {
    if (!holder.license) return;
    const { id: spdx, name, url, file } = holder.license;
    const license = { ...holder.license };
    const heading = { title: untagged(name), url, license };
    holder.license = licenses.join(license, id, spdx ?? name, heading, spdx ?? file ?? url ?? name);
  };
  licensed(catalog);
  for (const dataset of catalog.datasets) {
    const { id, publisher } = dataset;
    dataset.publisher =
      publisher &&
      publishers.join(publisher, id, plainText(publisher.name, languages), {
        title: publisher.name,
        url: publisher.url,
      });
    dataset.themes = dataset.themes.map((theme) =>
      themes.join(theme, id, plainText(theme.label, languages), { title: theme.label, url: webUrl(theme.iri) }),
    );
    dataset.series = dataset.series.map((reference) => {
      const { url, iri, dataset: parent } = reference;
      const title = reference.title ?? untagged(url ?? iri ?? 'Series');
      const description = parent ? byId.get(parent)?.description : reference.description;
      return series.join(
        reference,
        id,
        parent ?? plainText(title, languages),
        { title, description, url },
        parent ? `/${parent}` : (iri ?? url),
      );
    });
    for (const holder of [dataset, ...dataset.versions.flatMap((version) => [version, ...version.distributions])])
      licensed(holder, id);
  }
  catalog.groups = {
    publishers: publishers.settle(),
    themes: themes.settle(),
    series: series.settle(),
    licenses: licenses.settle(),
  };
  for (const group of catalog.groups.licenses) if (group.license) group.license.slug = group.slug;

  const allSeries = new Map(catalog.groups.series.map((group) => [group.slug, group]));
  for (const reference of catalog.datasets.flatMap((dataset) => dataset.series)) {
    const group = allSeries.get(reference.slug ?? '');
    const parent = byId.get(reference.dataset ?? '');
    if (group && parent) parent.asSeries = { slug: group.slug, size: group.datasets.length };
    reference.description ??= group?.description;
  }
}
