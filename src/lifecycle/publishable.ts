// What may be published. Every page, export, zip and index is made from a dataset that has passed through here.
// Its words come from the ledger, which has dropped those that are withdrawn or erased.

import type { LinkTargets } from '../documents/links.ts';
import { withDigests } from '../documents/outline/part-digests.ts';
import type { Run } from '../input/run.ts';
import { erasuresOf } from '../ledger/erasures/erasures.ts';
import { NO_WORDS } from '../ledger/erasures/in-text.ts';
import { CURRENT, type Dataset, localFiles, type LocalFile, type Version } from '../model/dataset.ts';
import type { Block, Document } from '../model/document.ts';
import { allDocuments } from '../model/editions.ts';
import type { Erasure } from '../model/lifecycle.ts';
import { searchFile } from './erased-files.ts';
import { applyWithdrawals, metadataOf } from './withdraw.ts';
import { insteadOfWithdrawn } from './withdrawn-files.ts';

/** Takes out of a dataset all that is withdrawn or holds erased words. `unpublished` are the source paths of its withdrawn files. */
export async function keepPublishable(
  dataset: Dataset,
  unpublished: string[],
  links: LinkTargets,
  run: Run,
): Promise<void> {
  applyWithdrawals(dataset, unpublished, run);
  await withholdAttachments(dataset, links, run);
  for (const document of allDocuments(dataset)) markGaps(document, dataset);
  const erasures = erasuresOf(run);
  if (erasures.isEmpty) return;
  for (const local of [...localFiles([dataset])]) {
    const { distribution, file } = local;
    const erasure =
      (await searchFile(run, file.path, erasures, distribution.dialect?.encoding)).erasure ??
      erasureIn(distribution.document);
    if (erasure) withholdFile(local, erasure, run);
  }
  for (const { path } of dataset.docs?.filter(erasureIn) ?? []) {
    run.findings.add({
      code: 'erased-words-in-source',
      severity: 'warning',
      place: { file: path },
      dataset: dataset.id,
      cause: 'This doc holds erased words, so its pages give the reason in the place of what holds them.',
      fix: 'Write it without them.',
    });
  }
}

/** A block without text is a section to all that compares, lists or indexes blocks, so a paragraph that has lost its own gets a sign. */
function markGaps(document: Document, { paragraphs }: Dataset): void {
  const isGap = ({ id, text, erased }: Block): boolean => Boolean(erased && !text && id && paragraphs?.has(id));
  if (!document.blocks.some(isGap)) return;
  const blocks = document.blocks.map((block) => (isGap(block) ? { ...block, text: NO_WORDS } : block));
  Object.assign(document, { blocks, parts: withDigests(document.parts, blocks), prints: undefined });
}

function erasureIn(document: Document | undefined): Erasure | undefined {
  return document?.erased ?? document?.blocks.find(({ erased }) => erased)?.erased;
}

/** Its bytes are sealed, so they cannot be published without the words. Its paragraphs can. */
function withholdFile({ dataset, version, distribution, file }: LocalFile, erasure: Erasure, run: Run): void {
  const { document } = distribution;
  const withheld = { ...erasure, name: file.name, sha256: file.sha256 };
  version.distributions = version.distributions.map((one) =>
    one === distribution ? { ...metadataOf(one), ...(document && { document }), withheld } : one,
  );
  // What is wrong with the file may be said in its own words.
  run.findings.revise((finding) =>
    finding.dataset === dataset.id || finding.place.file === file.path ? { ...finding, confidential: true } : finding,
  );
  run.findings.add({
    code: 'erased-words-in-file',
    severity: 'warning',
    place: { file: file.path },
    dataset: dataset.id,
    cause: `This file${version.version === CURRENT ? '' : ` of version "${version.version}"`} holds erased words, so it is left out of the site, with its tables and the version's zip.`,
    fix: wayToRepublish(dataset, version),
  });
}

export function wayToRepublish({ id }: Dataset, { version, sealed, ref }: Version): string {
  if (!sealed) return 'Take the words out of it.';
  const correct = ref ? 'Point "ref" at a commit where it lacks them' : 'Take the words out of it';
  return `${correct}, then run "datafolio amend ${id}@${version} --reason '…'". Or withdraw the version.`;
}

/** A link to a withdrawn file leads to the page with the reason. An image, and a file with erased words, become plain words. */
export async function withholdAttachments(dataset: Dataset, targets: LinkTargets, run: Run): Promise<void> {
  for (const { links, blocks } of allDocuments(dataset)) {
    for (const [reference, target] of links ?? []) {
      if (target.kind !== 'attachment') continue;
      const instead = insteadOfWithdrawn(target.path, dataset.id, targets, run);
      if (!instead && !(await holdsErased(target.path, run, dataset))) continue;
      if (instead) reportWithdrawn(target.path, run, dataset);
      const isImage = blocks.some(({ html }) => html?.includes(`<img data-to="${reference}"`));
      if (instead && !isImage) links?.set(reference, instead);
      else links?.delete(reference);
    }
  }
}

function reportWithdrawn(path: string, { findings }: Run, { id }: Dataset): void {
  findings.add({
    code: 'withdrawn-file-linked',
    severity: 'note',
    place: { file: path },
    dataset: id,
    cause:
      'A document links to this file, which is left out of the site: it is withdrawn, is a copy of a file that is, or lies in a withdrawn folder.',
    fix: 'Take the link out. If the file itself may be published, move it to another folder.',
  });
}

async function holdsErased(path: string, run: Run, { id }: Dataset): Promise<boolean> {
  if (!(await searchFile(run, path, erasuresOf(run))).erasure) return false;
  run.findings.add({
    code: 'erased-words-in-file',
    severity: 'warning',
    place: { file: path },
    dataset: id,
    cause: 'A document links to this file, which holds erased words, so the file is left out of the site.',
    fix: 'Take the words out of it, or the link to it.',
  });
  return true;
}
