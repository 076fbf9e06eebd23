/** What `amend` is asked to do to one release, beyond accepting its changed files and the keys that it states. */
export interface Correction {
  version: string;
  /** Reads its files again, with today's readers and `reading`. */
  reread?: boolean;
  /** Gives it the prose docs as they are today. */
  docs?: boolean;
  /** Gives it the dataset's title, creators and coverage as they are today, where it states none of its own. */
  metadata?: boolean;
}
