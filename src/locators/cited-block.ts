import type { SitePath } from '../model/output.ts';
import type { LocatorIndex } from './indexes.ts';
import { wordsOf } from './labels.ts';
import type { Hit } from './look-up.ts';

/** A run of versions in which a block had some labels. The dates are as precise as they were stated. */
export interface Tenure {
  first: string;
  last: string;
  from?: string;
  /** When the next release came into force. */
  until?: string;
}

/** What is known of a block that has had some labels. */
export interface Tenures {
  /** Oldest first. */
  tenures?: Tenure[];
  /** Why it does not have them in the last published version. */
  fate?: 'removed' | 'renumbered';
}

/** A block that a reader is offered. */
export interface CitedBlock extends Tenures {
  url: SitePath;
  /** Its labels: `Section II, ¶1`. */
  label: string;
  /** The titles of its document and its dataset. */
  document: string;
  dataset: string;
  /** Present where the citation names a version. */
  version?: string;
  /** Set where that version is not available. `url` then leads to the reason, and there is no label or document. */
  withdrawn?: boolean;
}

export function citedBlock(index: LocatorIndex, { url, steps, document, tenures, fate }: Hit & Tenures): CitedBlock {
  const label = steps.map(wordsOf).join(', ');
  return { url, label, document: document.title, dataset: index.titles[0] ?? index.id, tenures, fate };
}
