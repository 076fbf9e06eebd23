import { check } from '../../build/build.ts';
import { publishedResult } from '../../model/practices.ts';
import { defineCommand, EXIT } from '../command.ts';
import { printPractices } from '../practice-report.ts';
import { countFindings, plural, printJson, say } from '../report.ts';
import { JUDGING_FLAGS, runOptions, showFindings, SOURCE_FLAGS } from '../run-flags.ts';

export const command = defineCommand({
  operands: ['[source]'],
  flags: {
    ...SOURCE_FLAGS,
    json: { description: 'Print findings and practices as JSON on standard output' },
    all: { description: 'List every finding, however often its kind repeats' },
    profile: { choices: ['dcat-ap', 'dcat-us'], description: 'Say what the metadata still lacks for a profile' },
    ...JUDGING_FLAGS,
  },
  async run([source], flags) {
    const { strict, frozen, profile } = flags;
    const { ok, catalog, findings } = await check({ ...runOptions(source, flags), strict, frozen, profile });
    if (flags.json)
      printJson({
        findings,
        datasets: catalog.datasets.map(({ id, practices = [] }) => ({ id, practices: practices.map(publishedResult) })),
      });
    else {
      printPractices(catalog.datasets, flags);
      showFindings(findings, source, flags);
    }
    say(
      `Checked ${plural(catalog.datasets.length, 'dataset')} and ${plural(catalog.schemas.length, 'schema')}: ${countFindings(findings)}.`,
    );
    say(ok ? 'Next: "npx datafolio build" writes the site.' : 'Next: fix what was found, and check again.');
    return ok ? EXIT.done : EXIT.badInput;
  },
});
