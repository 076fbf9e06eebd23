import { english, type Words } from '../../model/message.ts';
import type { ValidationError } from '../../model/validation.ts';

const DISTINCT_ERRORS = 50;

/** Counts every error, and keeps the first of each of the first few kinds. */
export class Tally {
  count = 0;
  readonly #kinds = new Map<string, ValidationError>();

  /** `detail` is asked for only when the message is new, since finding a place is slow. */
  add(translatable: Words, detail: () => Omit<ValidationError, 'message' | 'count'>): void {
    this.count++;
    const message = english(translatable);
    const known = this.#kinds.get(message);
    if (known) known.count++;
    else if (this.#kinds.size < DISTINCT_ERRORS)
      this.#kinds.set(message, { message, translatable, ...detail(), count: 1 });
  }

  get errors(): ValidationError[] {
    return [...this.#kinds.values()].sort((a, b) => (a.line ?? 0) - (b.line ?? 0) || (a.column ?? 0) - (b.column ?? 0));
  }
}
