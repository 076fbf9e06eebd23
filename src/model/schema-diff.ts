import { published, type Translatable } from './message.ts';
import type { ComponentKey } from './shape.ts';

/** `null` where it cannot be decided. */
export type Verdict = boolean | null;

export interface SchemaChange extends Translatable {
  /** Such as `field-added` or `codes-removed`: see `docs/schema-changes.md`. */
  kind: string;
  /** The component that holds the change. */
  component: ComponentKey;
  /** Field names from that component down; an attribute's starts with `@`. */
  path: string[];
  /** The change in plain English. */
  sentence: string;
  /** All the codes concerned, of which the sentence may name only the first. */
  codes?: string[];
  /** Likewise all the fields, where many were removed at once. */
  fields?: string[];
  /** Code written for the old schema may fail on new data. */
  breaksReaders: Verdict;
  /** Data that was valid may now be invalid. */
  breaksWriters: Verdict;
}

export interface SchemaDiff {
  breaksReaders: Verdict;
  breaksWriters: Verdict;
  changes: SchemaChange[];
}

/** As JSON files and `diff --json` have it. */
export function publishedDiff(diff: SchemaDiff): SchemaDiff {
  return { ...diff, changes: diff.changes.map(published) };
}
