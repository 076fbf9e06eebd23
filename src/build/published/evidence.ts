// What is known, outside the ledger, of what the ledger once had.

import { hash } from 'node:crypto';
import { z } from 'zod';

export const PUBLISHED_RECORD = z.object({
  id: z.string(),
  releases: z.array(
    z.object({
      version: z.string(),
      /** `digestOfFiles`. Absent where a site did not show them. */
      files: z.string().optional(),
      amendments: z.int().optional(),
    }),
  ),
});

/** A dataset with something to lose: a release, the ids of paragraphs, or the id of an imported record. */
export type PublishedRecord = z.output<typeof PUBLISHED_RECORD>;

/** Where something was seen. */
export interface Sighting {
  /** Absent for the old site. `paths` are those of its files at the commit. */
  git?: { commit: string; paths: string[] };
  /** Whether the ledger already had this line of `forgotten.txt` then. */
  knew(token: string): boolean;
}

export interface Evidence extends Sighting {
  record: PublishedRecord;
  /** Whether the first release of Datafolio made it, whose `forget` left no trace. */
  isOld: boolean;
}

export interface Witness {
  records: Evidence[];
  /** By their source paths. */
  erasures: (Sighting & { path: string })[];
}

export function together(...witnesses: Witness[]): Witness {
  return {
    records: witnesses.flatMap(({ records }) => records),
    erasures: witnesses.flatMap(({ erasures }) => erasures),
  };
}

export function digestOfFiles(checksums: string[]): string {
  return hash('sha256', [...new Set(checksums)].sort().join(), 'base64url').slice(0, 12);
}
