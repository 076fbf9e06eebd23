import { type Finding, formatPlace } from '../model/finding.ts';

/** A fault in the publisher's input that ends the work on one file. */
export class InputError extends Error {
  readonly finding: Finding;

  constructor(finding: Omit<Finding, 'severity'>) {
    super(`${formatPlace(finding.place)}: ${finding.cause} ${finding.fix}`);
    this.name = 'InputError';
    this.finding = { ...finding, severity: 'error' };
  }
}

/** Collects the findings of one run, so that it can report all of them. */
export class Findings {
  all: Finding[] = [];
  #seen = new Set<string>();

  /** Several stages may meet the same fault in the same place: it is kept once. */
  add(finding: Finding): void {
    const key = `${finding.code} ${finding.severity} ${formatPlace(finding.place)} ${finding.cause}`;
    if (this.#seen.has(key)) return;
    this.#seen.add(key);
    this.all.push(finding);
  }

  /** Does some work that sees only its own findings, and gives them with its result. They are added here afterwards. */
  async apart<T>(work: () => Promise<T>): Promise<[T, Finding[]]> {
    const [all, seen] = [this.all, this.#seen];
    const own: Finding[] = [];
    [this.all, this.#seen] = [own, new Set()];
    try {
      return [await work(), own];
    } finally {
      [this.all, this.#seen] = [all, seen];
      for (const finding of own) this.add(finding);
    }
  }

  /** Puts what `revise` gives in the place of each finding so far. */
  revise(revise: (finding: Finding) => Finding | undefined): void {
    for (const finding of this.all.splice(0)) {
      const revised = revise(finding);
      if (revised) this.all.push(revised);
    }
  }

  of(code: string, file: string): Finding[] {
    return this.all.filter((finding) => finding.code === code && finding.place.file === file);
  }

  get hasErrors(): boolean {
    return this.all.some(({ severity }) => severity === 'error');
  }

  /** Does the work. An `InputError` becomes a finding, with `overrides`, and the result is undefined. */
  async attempt<T>(work: () => T | Promise<T>, overrides: Partial<Finding> = {}): Promise<T | undefined> {
    try {
      return await work();
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      this.add({ ...error.finding, ...overrides });
      return undefined;
    }
  }
}
