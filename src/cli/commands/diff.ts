import { diff, type DiffResult } from '../../build/diff.ts';
import { documentJson, tableJson, versionJson } from '../../changes/json.ts';
import { hasNews } from '../../model/changes.ts';
import { hasDocumentChanges } from '../../model/history.ts';
import { publishedDiff } from '../../model/schema-diff.ts';
import { hasTableChanges } from '../../model/table.ts';
import { defineCommand, EXIT } from '../command.ts';
import { describeDiff } from '../diff-report.ts';
import { printable, printFindings, printJson } from '../report.ts';

export const command = defineCommand({
  operands: ['<old>', '<new>'],
  flags: {
    key: { value: 'A,B', description: 'The columns or fields that identify a row or record' },
    json: { description: 'Print the result as JSON' },
    patch: { value: 'FILE', description: 'For tables: write the whole diff there, for a program to apply' },
    'fail-on': {
      choices: ['breaking', 'undecided', 'any'],
      description: 'Exit 1 on a breaking change, on one that may be, or on any',
    },
    source: { value: 'DIR', description: 'For two <id>@<version>s: the project (default: this folder)' },
    root: { value: 'DIR', description: 'For two files: the folder that their references may reach' },
  },
  async run([old = '', next = ''], flags) {
    const { source, root, patch } = flags;
    const result = await diff(old, next, {
      source,
      root,
      patch,
      key: flags.key?.split(',').map((name) => name.trim()),
    });
    printFindings(result.findings);
    if (flags.json) printJson(jsonOf(result));
    else for (const line of describeDiff(result)) process.stdout.write(`${printable(line)}\n`);
    return flags['fail-on'] && FAILS[flags['fail-on']](result) ? EXIT.badInput : EXIT.done;
  },
});

function jsonOf({ schema, table, document, records, versions }: DiffResult): unknown {
  return (
    (schema && publishedDiff(schema)) ??
    records ??
    (table && tableJson(table)) ??
    (document && documentJson(document)) ??
    versionJson(versions, versions?.to ?? '')
  );
}

const FAILS = {
  breaking: ({ breaking }: DiffResult) => breaking,
  undecided: (result: DiffResult) =>
    result.breaking ||
    (result.versions?.distributions ?? [result]).some(
      ({ schema }) => schema?.breaksReaders === null || schema?.breaksWriters === null,
    ),
  any: (result: DiffResult) =>
    result.versions
      ? result.versions.metadata.length > 0 || result.versions.distributions.some(hasNews)
      : differs(result),
};

function differs({ schema, table, document, records }: DiffResult): boolean {
  return Boolean(
    schema?.changes.length ||
    records?.changes.length ||
    (table && hasTableChanges(table)) ||
    (document && hasDocumentChanges(document)),
  );
}
