import { erase, type EraseResult } from '../../build/erase.ts';
import { defineCommand, EXIT, UsageError } from '../command.ts';
import { plural, printable, say } from '../report.ts';
import { runOptions } from '../run-flags.ts';

/** Of a list that only warns, this many items are named. */
const MOST_NAMED = 10;

export const command = defineCommand({
  operands: ['[source]'],
  flags: {
    text: { value: 'WORDS', description: 'The words to erase. Case, accents, spaces and punctuation do not matter' },
    reason: { value: 'TEXT', description: 'Why. Readers see it in the place of each wording that held them' },
    'dry-run': { description: 'Tell what would be erased, and change nothing' },
  },
  async run([source], flags) {
    const [words, reason, dryRun] = [flags.text?.trim(), flags.reason?.trim(), flags['dry-run']];
    if (!words) throw new UsageError('Give the words to erase, with --text "…".');
    if (!reason) throw new UsageError('Say why they are erased, with --reason "…". Readers will see it.');
    const result = await erase(words, reason, { ...runOptions(source, {}), dryRun });
    for (const line of [...whatWasDone(result, dryRun), ...whatIsLeft(result, dryRun)]) say(printable(line));
    return EXIT.done;
  },
});

function whatWasDone({ counts, isRepeated, holders }: EraseResult, dryRun = false): string[] {
  const listed = Array.from(counts, ([id, count]) => `  ${id}: ${plural(count, 'wording')}`);
  const spelling = holders.length === 0 && !isRepeated ? ' No source file does either, so check their spelling.' : '';
  return [
    counts.size > 0
      ? `${dryRun ? 'Would erase' : 'Erased'} from the ledger:`
      : `No wording in the ledger holds the words.${spelling}`,
    ...listed,
    isRepeated
      ? 'They were erased before, and keep the reason given then.'
      : dryRun
        ? 'Nothing was changed.'
        : 'Every later build leaves them out.',
  ];
}

function whatIsLeft({ holders, kept, longerWords, opaque }: EraseResult, dryRun = false): string[] {
  const section = (title: string, items: string[]): string[] =>
    items.length > 0 ? ['', title, ...items.map((item) => `  ${item}`)] : [];
  const some = (items: string[]): string[] =>
    items.length > MOST_NAMED ? [...items.slice(0, MOST_NAMED), `… and ${items.length - MOST_NAMED} more`] : items;
  return [
    ...section(
      'These source files still have the words:',
      holders.flatMap(({ path, advice }) => [path, `  ${advice}`]),
    ),
    ...section(
      'The words stay in these ledger files, as part of an address. Rename that dataset or version, and "forget" the old one:',
      kept,
    ),
    ...section('These longer words have them inside, and are not erased. Erase any that should be:', some(longerWords)),
    ...section('These files could not be searched through, so look at them yourself:', some(opaque)),
    ...section(
      'Left to do:',
      dryRun
        ? []
        : [
            'Run "datafolio build", publish the site, and commit content/ledger/. Until then the built site has the words.',
            "Git's history still has them, in the source and in the ledger. If others can read it, rewrite it, as with git filter-repo.",
            'Copies that others hold, such as caches and web archives, are beyond this command.',
          ],
    ),
  ];
}
