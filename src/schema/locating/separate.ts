import { DTD_MODULES } from '../../formats/known/dtd.ts';
import { extensionOf } from '../../formats/names.ts';
import { posix } from 'node:path';
import type { UnreadSchema } from './unread-schema.ts';
import type { Library } from './library.ts';
import { namingOfFile } from './naming.ts';

/**
 * Entries cannot share one set of pages if they are in different languages, or give one name two
 * definitions. The first set keeps the schema's name, and each other adds that of its entry.
 * An entry stays apart if one of the `earlier` plans has its name, so that its history goes on.
 */
export function separate(plan: UnreadSchema, library: Library, earlier: readonly UnreadSchema[] = []): UnreadSchema[] {
  const [main = '', ...rest] = withoutStrayModules(plan.entries, library);
  const nameApart = (entry: string): string => {
    const language = library.reader(entry)?.language;
    const own = language === library.reader(main)?.language ? namingOfFile(entry).name : language;
    const suffix = own ?? posix.parse(entry).name;
    return suffix.startsWith(`${plan.name}-`) ? suffix : `${plan.name}-${suffix}`;
  };
  const plans: UnreadSchema[] = [{ ...plan, entries: [main] }];
  for (const entry of rest) {
    const name = nameApart(entry);
    const wasApart = earlier.some((other) => other.name === name);
    const shared = plans.find(
      (other) => (!wasApart || other.name === name) && goTogether(entry, other.entries, library),
    );
    if (shared) shared.entries.push(entry);
    else plans.push({ name, version: plan.version, entries: [entry] });
  }
  return plans;
}

/** A DTD's modules and entity sets make no sense alone, even those that no DTD here uses. */
function withoutStrayModules(entries: string[], library: Library): string[] {
  const whole = entries.filter(
    (path) => library.reader(path)?.language !== 'dtd' || !DTD_MODULES.includes(extensionOf(path)),
  );
  return whole.length > 0 ? whole : entries;
}

function goTogether(entry: string, others: string[], library: Library): boolean {
  const language = library.reader(entry)?.language;
  if (language !== library.reader(others[0] ?? '')?.language || language === 'dtd') return false;
  if (language !== 'xsd') return true;
  const theirs = library.closure(others);
  const ours = library.closure([entry]);
  const declared = (paths: Set<string>): string[] =>
    [...paths].flatMap((path) => {
      const { identity = '', declares } = library.outline(path);
      return declares.map((name) => `${identity} ${name}`);
    });
  const taken = new Set(declared(theirs));
  return !declared(new Set([...ours].filter((path) => !theirs.has(path)))).some((name) => taken.has(name));
}
