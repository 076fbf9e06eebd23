// The address of a document outlasts the document, so the ledger remembers each one that has had an address.

import { type Dataset, latestVersion } from '../model/dataset.ts';
import type { FormerDocument } from '../model/document.ts';
import { latestEditions } from '../model/editions.ts';
import { withdrawalOf } from '../model/lifecycle.ts';
import type { DatasetRecord, GoneDocumentRecord } from './record.ts';
import { type Contents, type DatasetText, LIVING, type Snapshot, snapshotOf } from './text/stored.ts';

/** The prose docs and the files of `current`, as they were last built. */
export function livingDocuments({ living }: DatasetText): Contents {
  return new Map(LIVING.flatMap((kind) => [...living[kind]]));
}

/** Adds the living documents that `before` has and `now` lacks to those that are gone, and takes out any that is back. */
export function noteGoneDocuments(record: DatasetRecord, before: Contents, now: Contents): void {
  const gone = new Map(record.goneDocuments?.map((document) => [document.id, document]));
  for (const [id, { blocks }] of before) {
    if (now.has(id)) continue;
    const paragraphs = new Set(blocks.flatMap((block) => (block.wording > 0 ? block.id : [])));
    const [to] =
      now
        .entries()
        .find(([, other]) => other.blocks.filter(({ id }) => paragraphs.has(id)).length > paragraphs.size / 2) ?? [];
    gone.set(id, { id, to });
  }
  record.goneDocuments = [...gone.values()].filter(({ id }) => !now.has(id));
}

/** The documents whose addresses nothing shows any longer, once each version has its own. */
export function formerDocumentsOf(dataset: Dataset, record: DatasetRecord, text: DatasetText): FormerDocument[] {
  const present = latestEditions(dataset).map(({ document }) => document.id);
  // The rules for what is withdrawn answer for all of these addresses.
  if (withdrawalOf(dataset) ?? (present.length === 0 && withdrawalOf(dataset, latestVersion(dataset)))) return [];
  const [unpinned, pinned] = [new Map<string, FormerDocument>(), new Map<string, FormerDocument>()];
  for (const id of [...text.living.current.keys(), ...(record.goneDocuments ?? []).map(({ id }) => id)])
    unpinned.set(id.toLowerCase(), { id });

  for (const version of dataset.versions) {
    const shown = idsOf(snapshotOf(text, version)).map((id) => id.toLowerCase());
    const isWithdrawn = withdrawalOf(dataset, version) !== undefined;
    for (const id of text.releases.get(version.version)?.flatMap(idsOf) ?? []) {
      const name = id.toLowerCase();
      const isShown = !isWithdrawn && shown.includes(name);
      const former = { id, version: version.version, isShown };
      if (isShown || !unpinned.get(name)?.isShown) unpinned.set(name, former);
      if (!isShown && !isWithdrawn) pinned.set(`${version.slug}/${name}`, { ...former, pinned: true });
    }
  }
  // Some file systems take two names that differ in case for one.
  for (const id of present) unpinned.delete(id.toLowerCase());
  return [...unpinned.values(), ...pinned.values()].map((former) => {
    const movedTo = movesOf(former.id, record.goneDocuments).find((id) => present.includes(id));
    return { ...former, movedTo };
  });
}

function idsOf(snapshot: Snapshot | undefined): string[] {
  return snapshot ? [...snapshot.files.keys(), ...snapshot.docs.keys()] : [];
}

/** A document's id, and each that its text has had since. */
function movesOf(first: string, gone: GoneDocumentRecord[] = []): string[] {
  const ids = new Set([first]);
  for (const id of ids) ids.add(gone.find((document) => document.id === id)?.to ?? id);
  return [...ids];
}
