// What git's history says that the ledger had.

import { decode } from '../../input/decode.ts';
import { InputError } from '../../input/findings.ts';
import type { Run } from '../../input/run.ts';
import { LEDGER_FOLDER } from '../../input/source.ts';
import { ERASURES_FOLDER } from '../../ledger/erasures/erasures.ts';
import { FORGOTTEN_FILE } from '../../ledger/forgotten.ts';
import { EXTENSION, FORMAT, textFolder } from '../../ledger/format.ts';
import { parseHead } from '../../ledger/read.ts';
import { hasText } from '../../ledger/record.ts';
import { TEXT_EXTENSION } from '../../ledger/text/text-files.ts';
import { type EarlierFile, headOf, readObjects, replacedBefore, uncommitted } from '../../metadata/git/history.ts';
import { remembering } from '../../model/remembering.ts';
import { digestOfFiles, type Evidence, type Sighting, together, type Witness } from './evidence.ts';

type Found = Required<Omit<Evidence, 'knew'>>;

/** What some earlier files held. */
interface Earlier {
  records: Found[];
  erasures: EarlierFile[];
}

const PATTERNS = [`${LEDGER_FOLDER}/*${EXTENSION}`, ERASURES_FOLDER];

/** Newest first. */
export function evidenceInGit({ source: { root }, cache }: Run): Witness {
  const head = headOf(root);
  if (!head) return together();
  let earlier = cache.read<Earlier>(['earlier ledgers', head]);
  if (!earlier) cache.write(['earlier ledgers', head], (earlier = read(root, replacedBefore(root, head, PATTERNS))));
  const at = sightingsIn(root);
  return together(
    ...[read(root, uncommitted(root, head, PATTERNS)), earlier].map(({ records, erasures }) => ({
      records: records.map((found) => ({ ...found, ...at(found.git) })),
      erasures: erasures.map(({ path, commit }) => ({ path, ...at({ commit, paths: [path] }) })),
    })),
  );
}

export function sightingsIn(root: string): (git: Found['git']) => Sighting {
  const forgottenAt = remembering((commit: string) =>
    [...readObjects(root, [`${commit}:./${FORGOTTEN_FILE}`]).values()].join(),
  );
  return (git) => ({ git, knew: (token) => forgottenAt(git.commit).includes(token) });
}

function read(root: string, all: EarlierFile[]): Earlier {
  const { files = [], erasures = [] } = Object.groupBy(all, ({ path }) =>
    path.endsWith(EXTENSION) ? 'files' : 'erasures',
  );
  const contents = readObjects(
    root,
    files.map(({ blob }) => blob),
  );
  const distinct = new Map<string, Found>();
  for (const file of files) {
    const bytes = contents.get(file.blob);
    const found = bytes && evidenceOf(bytes, file);
    const key = JSON.stringify([found?.record, found?.isOld]);
    if (found && !distinct.has(key)) distinct.set(key, found);
  }
  return { records: [...distinct.values()], erasures: erasures.filter(({ path }) => path.endsWith(TEXT_EXTENSION)) };
}

function evidenceOf(bytes: Buffer, { path, commit }: EarlierFile): Found | undefined {
  try {
    const { format, record } = parseHead(decode(bytes, { name: 'utf-8', guessed: false }), path);
    if (record.releases.length === 0 && !hasText(record) && record.key === undefined) return undefined;
    const releases = record.releases.map(({ version, files, amendments }) => ({
      version,
      files: digestOfFiles(files.map(({ sha256 }) => sha256)),
      amendments: amendments.length,
    }));
    const isOld = format !== FORMAT;
    const paths = hasText(record) && !isOld ? [path, textFolder(path)] : [path];
    return { record: { id: record.id, releases }, isOld, git: { commit, paths } };
  } catch (error) {
    // A damaged file was never built from.
    if (error instanceof InputError) return undefined;
    throw error;
  }
}
