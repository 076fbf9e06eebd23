import fs from 'node:fs';
import { join, posix } from 'node:path';
import type { Format } from '../formats/format.ts';
import { companionsOf, formatOf } from '../formats/identify.ts';
import { holdsOnlyTables } from '../formats/names.ts';
import { InputError } from './findings.ts';
import type { Run } from './run.ts';
import type { Source } from './source.ts';

/** Gives the files of an archive in turn. Their bytes come in pieces, so that they can be counted before all are unpacked. */
export type Unpacker = (source: Source, path: string) => Many<{ name: string; bytes: Many<Uint8Array> }>;

type Many<T> = Iterable<T> | AsyncIterable<T>;

export interface Member {
  /** Its path in the archive, through any archives within that. */
  name: string;
  /** Its source path: the archive's, then its name. */
  path: string;
  format?: Format;
}

const DEEPEST_NESTING = 3;
const MOST_MEMBERS = 10_000;

/** What is left of the limits, which an archive shares with those inside it. */
interface Allowance {
  bytes: number;
  members: number;
}

/**
 * Unpacks an archive into the run's scratch folder, and asks of each member what it is. An archive
 * within it gives its own members in its place, and the companions of a member are not listed.
 */
export async function membersOf(run: Run, archive: string, format: Format): Promise<Member[]> {
  const { source } = run;
  const left: Allowance = { bytes: source.limits.archiveSize, members: MOST_MEMBERS };
  const folder = fs.mkdtempSync(join(run.scratch, 'members-'));
  const found = new Map<string, Member>();
  const refuse = (cause: string, fix: string): never => {
    throw new InputError({ code: 'archive-refused', place: { file: archive }, cause, fix });
  };
  const tooLarge = (): never =>
    refuse(
      `The archive unpacks to more than ${source.limits.archiveSize} bytes.`,
      'Split it, or raise limits.archiveSize in catalog.yaml.',
    );
  const visit = async (holder: string, { members }: Format, depth: number): Promise<void> => {
    if (depth > DEEPEST_NESTING)
      refuse(`It holds archives within archives, more than ${DEEPEST_NESTING} deep.`, 'Pack the files in one archive.');
    const paths = new Set<string>();
    for await (const { name, bytes } of (await members?.())?.(source, holder) ?? []) {
      if (--left.members < 0) refuse(`The archive has more than ${MOST_MEMBERS} members.`, 'Split it.');
      const path = memberPath(holder, name);
      if (!path) return refuse(`The member "${name}" has a name that leads outside the archive.`, 'Pack it again.');
      if (paths.has(path)) refuse(`Two members have the name "${name}".`, 'Rename one, and pack it again.');
      // On this machine a member goes by a number, so that its name can do no harm.
      const location = join(folder, String(left.members));
      fs.writeFileSync(location, '');
      for await (const piece of bytes) {
        if ((left.bytes -= piece.length) < 0) tooLarge();
        fs.appendFileSync(location, piece);
      }
      source.mount(path, location);
      paths.add(path);
    }
    for (const path of paths) {
      const inner = formatOf(source, path);
      if (inner?.members) await visit(path, inner, depth + 1);
      else found.set(path, { name: path.slice(archive.length + 1), path, format: inner });
    }
  };
  await visit(archive, format, 1);
  for (const { path, format } of [...found.values()])
    for (const companion of companionsOf(source, path, format).values()) found.delete(companion);
  return [...found.values()];
}

/** An archive of tables gives no document: a text in it is about them, and their changes matter more than its own. */
export function textsAmong(members: Member[]): Member[] {
  if (members.some(({ format }) => format && holdsOnlyTables(format))) return [];
  return members.filter(({ format }) => format?.document);
}

function memberPath(archive: string, name: string): string | undefined {
  const relative = name.replaceAll('\\', '/');
  const path = posix.join(archive, relative);
  return path.startsWith(`${archive}/`) && !/^(\/|[a-z]:)/i.test(relative) ? path : undefined;
}
