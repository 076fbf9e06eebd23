import { amend } from '../../build/amend.ts';
import type { Amendment } from '../../model/history.ts';
import { defineCommand, EXIT, UsageError } from '../command.ts';
import { printFindings, say } from '../report.ts';
import { runOptions } from '../run-flags.ts';

export const command = defineCommand({
  operands: ['<id>@<version>', '[source]'],
  flags: {
    reason: { value: 'TEXT', description: "Why the release is corrected. It is shown on the version's page" },
    reread: { description: 'Divide its files into paragraphs anew, as they are read today' },
    docs: { description: 'Give it the prose docs as they are today' },
    metadata: { description: "Give it the dataset's title, creators and coverage as they are today" },
  },
  async run([release = '', source], flags) {
    const [, id, version] = /^([^@]+)@(.+)$/s.exec(release) ?? [];
    if (!id || !version) throw new UsageError(`Name a released version as <id>@<version>, not "${release}".`);
    const reason = flags.reason?.trim();
    if (!reason) throw new UsageError('Say why the release is corrected, with --reason "…". Readers will see it.');
    const { reread, docs, metadata } = flags;
    const { amendment, errors } = await amend(id, version, reason, {
      ...runOptions(source, {}),
      reread,
      docs,
      metadata,
    });
    printFindings(errors);
    if (amendment)
      say(`Amended ${release}: ${partsOf(amendment).join(', ')}. Build again, and commit content/ledger/.`);
    else say('Nothing was amended.');
    return errors.length > 0 ? EXIT.badInput : EXIT.done;
  },
});

function partsOf({ files = [], reread, docs, keys = [] }: Amendment): string[] {
  return [
    ...files,
    ...(reread ? ['its paragraphs'] : []),
    ...(docs ? ['its docs'] : []),
    ...keys.map((key) => `its ${key}`),
  ];
}
