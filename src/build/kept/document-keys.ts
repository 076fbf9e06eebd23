import type { Dataset } from '../../model/dataset.ts';
import { blocksKey, type Document } from '../../model/document.ts';
import { allDocuments, documentsOf } from '../../model/editions.ts';
import type { ParagraphHistory } from '../../model/history.ts';
import type { DocumentFiles } from '../../model/output.ts';
import { remembering } from '../../model/remembering.ts';
import { compareText } from '../../model/text.ts';
import { digestOf } from './digest.ts';
import type { Keys } from './keys.ts';

/**
 * Gives the key of a document's files: the dataset's plan, the document in each version, the ids and histories
 * that the ledger gives its paragraphs, and the same of the documents that it links to or shares paragraphs with.
 */
export function documentKeys(dataset: Dataset, planKey: string, keys: Keys): (files: DocumentFiles) => string {
  const editions = Map.groupBy(allDocuments(dataset), ({ id }) => id);
  const histories = Map.groupBy(dataset.paragraphs?.values() ?? [], ({ document }) => document);
  const related = relatedDocuments(dataset);
  const common = digestOf([
    planKey,
    dataset.versions.map((version) => [
      version.recorded,
      version.released,
      documentsOf(version).map(titleOf),
      version.docs?.map(titleOf),
      version.distributions.map(({ withheld }) => withheld?.name),
    ]),
    dataset.docs?.map(titleOf),
    dataset.formerDocuments,
  ]);
  const own = remembering((id: string) =>
    digestOf([
      editions
        .get(id)
        ?.map((document) => [
          fieldsInOrder({ ...document, prints: undefined, blocks: blocksKey(document) }),
          embeddedSchemas(document).map(keys.family),
        ]),
      histories.get(id)?.map(historyOf).join('\n'),
    ]),
  );
  const all = [...new Set([...editions.keys(), ...histories.keys()])];
  return ({ name, document }) => {
    const ids = document === undefined ? all : [document, ...(related.get(document) ?? [])];
    return digestOf([name, document, common, ids.map(own)]);
  };
}

/** The names of the schemas whose docs a document shows. */
export function embeddedSchemas({ blocks }: Document): string[] {
  return blocks.filter(({ embed }) => embed).map(({ embed }) => embed?.schema.split('/')[0] ?? '');
}

/** A document from the ledger has its fields in another order than one that was just read. */
function fieldsInOrder(fields: object): unknown {
  return Object.entries(fields)
    .filter(([, value]) => value !== undefined)
    .sort(([a], [b]) => compareText(a, b));
}

function titleOf({ id, title, language, untitled }: Document): unknown {
  return [id, title, language, untitled];
}

/** It leaves out what the documents tell: the words, labels and index that a paragraph has in a version. */
function historyOf(history: ParagraphHistory): string {
  const { wordings, versions } = history;
  let text = fieldsOf(history, 'wordings', 'versions');
  for (const version of versions) text += fieldsOf(version, 'labels', 'block');
  for (const [index, wording] of wordings.entries()) {
    const isInVersion = versions.some((version) => version.wording === index);
    text += `${fieldsOf(wording, 'text')}${wording.text.length} ${isInVersion ? '' : wording.text}`;
  }
  return text;
}

function fieldsOf(record: object, skipped: string, alsoSkipped?: string): string {
  let text = '{';
  for (const key in record) {
    const value: unknown = record[key as keyof object];
    if (key !== skipped && key !== alsoSkipped && value !== undefined)
      text += `${key}=${typeof value === 'object' ? JSON.stringify(value) : String(value)};`;
  }
  return text;
}

function relatedDocuments(dataset: Dataset): Map<string, Set<string>> {
  const related = new Map<string, Set<string>>();
  const relate = (from: string, to: string): void => {
    if (from !== to) related.set(from, (related.get(from) ?? new Set<string>()).add(to));
  };
  for (const { id, links } of allDocuments(dataset))
    for (const target of links?.values() ?? []) if (target.kind === 'document') relate(id, target.document ?? id);
  const share = (home: string, history: ParagraphHistory | undefined): void => {
    if (!history) return;
    relate(home, history.document);
    for (const { document } of [...history.versions, ...(history.inDocs ?? [])]) {
      relate(home, document);
      relate(document, home);
    }
  };
  for (const history of dataset.paragraphs?.values() ?? []) {
    const { document, predecessors, successors, reread } = history;
    share(document, history);
    for (const id of reread?.flatMap((reading) => reading.successors) ?? [])
      share(document, dataset.paragraphs?.get(id));
    if (predecessors ?? successors)
      for (const id of [...(predecessors ?? []), ...(successors ?? [])]) share(document, dataset.paragraphs?.get(id));
  }
  return related;
}
