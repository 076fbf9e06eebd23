import { diffVersion } from '../../documents/matching/diff.ts';
import { csvRow } from '../../markup/csv.ts';
import { batchesOf } from '../../model/batches.ts';
import type { Dataset, Version } from '../../model/dataset.ts';
import type { DocumentDiff, ParagraphChangeKind } from '../../model/history.ts';
import { documentsOf, hasMapping, versionBefore } from '../../model/editions.ts';
import type { Exporter } from '../context.ts';
import { jsonPieces } from '../pieces.ts';

interface MappingRow {
  id: string;
  document: string;
  oldLabel: string | null;
  newLabel: string | null;
  kind: ParagraphChangeKind;
  predecessors: string[];
  successors: string[];
}

const COLUMNS = ['id', 'document', 'oldLabel', 'newLabel', 'kind', 'predecessors', 'successors'] as const;

/** How each version's paragraphs follow from those of the version before, as JSON and as CSV. */
export const mappings: Exporter = {
  *dataset(dataset, { addresses }) {
    for (const version of dataset.versions) {
      if (!hasMapping(dataset, version)) continue;
      const before = versionBefore(dataset, version) ?? version;
      yield {
        name: addresses.mapping(dataset.id, version.slug, 'json'),
        *files() {
          let diffs: Map<string, DocumentDiff> | undefined;
          const rows = (): Iterable<MappingRow> => mappingRows((diffs ??= documentDiffs(dataset, version)));
          const head = { from: before.version, to: version.version };
          yield {
            path: addresses.mapping(dataset.id, version.slug, 'json'),
            pieces: () => jsonPieces(head, 'paragraphs', rows()),
          };
          yield { path: addresses.mapping(dataset.id, version.slug, 'csv'), pieces: () => csvPieces(rows()) };
        },
      };
    }
  },
};

function* csvPieces(rows: Iterable<MappingRow>): Generator<string> {
  const cells = (row: MappingRow): string[] =>
    COLUMNS.map((column) => row[column] ?? '').map((cell) => (typeof cell === 'string' ? cell : cell.join(' ')));
  // The byte-order mark makes spreadsheets read labels such as "§ 2" as UTF-8.
  yield `\uFEFF${csvRow(COLUMNS)}`;
  for (const batch of batchesOf(rows)) yield batch.map((row) => csvRow(cells(row))).join('');
}

/** A version's changes have the diffs already, unless a document is new, gone or the same as before. */
function documentDiffs(dataset: Dataset, version: Version): Map<string, DocumentDiff> {
  const known = new Map(version.changes?.distributions.map(({ id, document }) => [id, document]));
  const diffs = new Map<string, DocumentDiff>();
  for (const { id } of [version, versionBefore(dataset, version) ?? version].flatMap(documentsOf)) {
    const diff = known.get(id);
    if (!diff) return diffVersion(dataset, version);
    diffs.set(id, diff);
  }
  return diffs;
}

function* mappingRows(diffs: Map<string, DocumentDiff>): Generator<MappingRow> {
  for (const [document, { paragraphs }] of diffs)
    for (const { id, oldLabel = null, newLabel = null, kind, predecessors = [], successors = [] } of paragraphs)
      yield { id, document, oldLabel, newLabel, kind, predecessors, successors };
}
