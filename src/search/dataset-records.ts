import { columnAnchors } from '../addresses/tables.ts';
import { describeInText } from '../markup/description.ts';
import { type Dataset, latestVersion } from '../model/dataset.ts';
import { FACETS, facetValues } from '../model/facets.ts';
import { plainText } from '../model/text.ts';
import type { SearchContext, SearchRecord } from './record.ts';

const MOST_FILE_NAMES = 30;

export function* datasetRecords(
  dataset: Dataset,
  { catalog, addresses, languages }: SearchContext,
): Generator<SearchRecord> {
  const filters = Object.fromEntries(FACETS.map((facet) => [facet, facetValues(dataset, facet, languages)]));
  const title = plainText(dataset.title, languages);
  const { distributions } = latestVersion(dataset);
  const files = distributions.slice(0, MOST_FILE_NAMES).flatMap(({ file }) => file?.name ?? []);
  const terms = [...(filters['keyword'] ?? []), ...(filters['theme'] ?? []), ...files, dataset.doi]
    .filter(Boolean)
    .join(', ');
  yield {
    kind: 'dataset',
    path: addresses.dataset(dataset.id),
    title,
    context: [...(filters['publisher'] ?? []), ...(filters['format'] ?? [])].join(' · '),
    text: [describeInText(plainText(dataset.description, languages)), terms].filter(Boolean).join(' – '),
    names: [title],
    filters,
  };
  yield* columnRecords(dataset, { catalog, addresses, languages });
}

function* columnRecords(dataset: Dataset, { addresses, languages }: SearchContext): Generator<SearchRecord> {
  for (const distribution of latestVersion(dataset).distributions) {
    for (const table of distribution.tables ?? []) {
      const anchors = columnAnchors(table);
      yield {
        kind: 'field',
        path: addresses.dataset(dataset.id),
        title: [distribution.file?.name, table.sheet].filter(Boolean).join(' › '),
        context: plainText(dataset.title, languages),
        spots: table.columns.map((column, index) => ({
          anchor: anchors[index] ?? '',
          title: column.name,
          text: column.description ?? '',
        })),
      };
    }
  }
}
