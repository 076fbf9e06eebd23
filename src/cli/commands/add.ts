import fs from 'node:fs';
import { dirname, join } from 'node:path';
import { withRun } from '../../build/open-run.ts';
import { InputError } from '../../input/findings.ts';
import type { Source } from '../../input/source.ts';
import { ledgerPath } from '../../ledger/format.ts';
import { readRecord } from '../../ledger/read.ts';
import { type Addition, planAddition } from '../../metadata/add/add-file.ts';
import type { GivenFile } from '../../metadata/add/choose-schema.ts';
import { defineCommand, EXIT, UsageError } from '../command.ts';
import { printFindings, say } from '../report.ts';

export const command = defineCommand({
  operands: ['<file>'],
  flags: {
    dataset: { value: 'ID', description: "The dataset that it belongs to (default: from the file's name)" },
    version: { value: 'VERSION', description: 'The number of the new version, or a draft to put the file in' },
    notes: { value: 'TEXT', description: 'What changed in this version' },
    extra: { description: 'Put it beside the other files, never in the place of one with another name' },
    schema: { value: 'FILE', description: 'Its schema, copied with the files that it refers to (default: inferred)' },
    root: { value: 'DIR', description: "The folder that the schema's references may reach (default: its own)" },
    key: { value: 'A,B', description: 'The columns that identify a row (default: suggested)' },
    source: { value: 'DIR', description: 'The project (default: the working folder)' },
  },
  run([path = ''], { source, schema, root, key, ...options }) {
    return withRun('check', { source }, async (run) => {
      const { source: project, quickLook } = run;
      if (quickLook) {
        throw new InputError({
          code: 'cannot-add',
          place: { file: source ?? '.' },
          cause: 'This folder is not a project: it has no content/catalog.yaml.',
          fix: 'Run "datafolio init" first, or name the project with --source.',
        });
      }
      return withFile(path, undefined, async (file) => {
        const columns = key?.split(',').map((name) => name.trim());
        const released = (dataset: string, version: string): string[] | undefined => {
          const ledger = ledgerPath(dataset);
          const releases = project.has(ledger) ? readRecord(run, ledger).record.releases : [];
          return releases.find((release) => release.version === version)?.files.map(({ sha256 }) => sha256);
        };
        const add = async (schema?: GivenFile): Promise<number> => {
          const addition = await planAddition(project, file, { ...options, key: columns, schema, released });
          const read = [file, ...(schema ? [schema] : [])].map(({ run }) => run.findings);
          printFindings(read.flatMap(({ all }) => all));
          if (read.some(({ hasErrors }) => hasErrors)) return EXIT.badInput;
          write(project, addition);
          return EXIT.done;
        };
        return schema ? withFile(schema, root, add) : add();
      });
    });
  },
});

function withFile<T>(location: string, root: string | undefined, work: (file: GivenFile) => Promise<T>): Promise<T> {
  return withRun('check', { source: location, root }, (run) => {
    const path = run.quickLook?.file;
    if (path === undefined) throw new UsageError(`"${location}" is a folder. Name one file.`);
    return work({ run, path });
  });
}

function write(project: Source, { dataset, version, metadata, files, remarks }: Addition): void {
  if (files.size === 0) return say(`${dataset}@${version} has this file already. Nothing was written.`);
  for (const [path, content] of files) {
    const location = join(project.root, path);
    fs.mkdirSync(dirname(location), { recursive: true });
    if (typeof content === 'string') fs.writeFileSync(location, content);
    else if (content.copyOf !== location) fs.copyFileSync(content.copyOf, location);
    say(`Wrote ${path}`);
  }
  for (const remark of remarks) say(remark);
  say(`
${dataset}@${version} is a draft, and may change freely. Look at it with "npx datafolio dev".
To release it, take "draft: true" out of ${metadata} and run "npx datafolio build".`);
}
