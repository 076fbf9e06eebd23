import { InputError } from '../../input/findings.ts';
import type { Run } from '../../input/run.ts';
import { LEDGER_FOLDER } from '../../input/source.ts';
import type { Plan } from '../plan.ts';
import { digestOf } from './digest.ts';
import type { Keys } from './keys.ts';

/** The inputs that are known only once a dataset is built, such as its ledger, its prose and what that links to. */
export type LookupKind = 'file' | 'has' | 'list' | 'link' | 'schema' | 'today';

/** What a dataset looked up, as a kind, a space and a name, with the answer to each. */
export type Lookups = Map<string, string>;

export type Answer = (question: string) => string;

export function question(kind: LookupKind, name = ''): string {
  return `${kind} ${name}`;
}

export function isOfLedger(asked: string): boolean {
  return asked.startsWith(LEDGER_FOLDER, asked.indexOf(' ') + 1);
}

/** Answers as things stand now. */
export function answerer({ links }: Plan, keys: Keys, { source, now }: Run): Answer {
  const answers: Record<LookupKind, (name: string) => string> = {
    file(path) {
      try {
        return source.digest(path).sha256;
      } catch (error) {
        if (error instanceof InputError) return error.finding.code;
        throw error;
      }
    },
    has: (path) => String(source.digests.known(path) !== undefined || source.has(path)),
    list: (folder) => digestOf(source.list(folder)),
    link: (path) => JSON.stringify(links.get(path) ?? null),
    schema: keys.family,
    today: () => now.toISOString().slice(0, 10),
  };
  return (asked) => {
    const space = asked.indexOf(' ');
    return answers[asked.slice(0, space) as LookupKind](asked.slice(space + 1));
  };
}
