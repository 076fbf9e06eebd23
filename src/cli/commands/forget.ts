import { forget } from '../../build/amend.ts';
import { defineCommand, EXIT, UsageError } from '../command.ts';
import { say } from '../report.ts';

export const command = defineCommand({
  operands: ['<id>[@<version>]', '[source]'],
  flags: {
    out: { value: 'DIR', description: 'A site in the project that still has what the ledger has lost (default: dist)' },
  },
  async run([subject = '', source], { out }) {
    const [, id, version] = /^([^@]+)(?:@(.+))?$/s.exec(subject) ?? [];
    if (!id) throw new UsageError(`Name a dataset as <id>, or a version as <id>@<version>, not "${subject}".`);
    await forget(id.normalize('NFC'), version, { source, out });
    say(`Took ${subject} out of the ledger. If it was published after all, restore content/ledger/ before you build.`);
    return EXIT.done;
  },
});
