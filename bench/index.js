// Measures Datafolio beside its peers, and prints Markdown: npm run bench -- [part...] [--scale 0.1] [--keep] [--against CHECKOUT]
import fs from 'node:fs';
import os from 'node:os';
import { join, resolve } from 'node:path';
import { parseArgs } from 'node:util';
import { compareColdBuilds } from './against.js';
import { exampleProject } from './inputs/example.js';
import { install } from './support/installed.js';
import { lacking } from './support/needs.js';
import { createReport } from './support/report.js';

const PARTS = ['start', 'dev', 'paragraphs', 'datasets', 'versions', 'tables', 'matching'];

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: { scale: { type: 'string', default: '1' }, keep: { type: 'boolean' }, against: { type: 'string' } },
});
const scale = Number(values.scale);
if (!(scale > 0) || positionals.some((name) => !PARTS.includes(name))) {
  console.error(`Usage: npm run bench -- [${PARTS.join(' ')}] [--scale 0.1] [--keep] [--against CHECKOUT]`);
  process.exit(2);
}
for (const remedy of lacking(['time'])) {
  console.error(`The benchmark needs ${remedy}.`);
  process.exit(2);
}

// Nothing is removed before the end: some file systems are slow to make files after many were deleted.
const root = fs.mkdtempSync(join(os.tmpdir(), 'datafolio-bench-'));
const folder = (name) => fs.mkdtempSync(join(root, `${name}-`));
process.env.DATAFOLIO_CACHE = folder('cache');
process.env.SOURCE_DATE_EPOCH = String(Date.UTC(2026, 0, 1) / 1000);

const report = createReport();
console.log(
  `${os.availableParallelism()} cores of ${os.cpus()[0].model}, ${Math.round(os.totalmem() / 2 ** 30)} GB, ${os.type()}, Node ${process.version}`,
);
try {
  const datafolio = install(folder('package'));
  const first = exampleProject(folder('first')).folder;
  report.run(
    'The example, as the first build after installing',
    datafolio.run('build', first, '--out', join(first, 'dist')),
  );
  const scaled = (size) => 10 * Math.ceil((size * scale) / 10);
  if (values.against) compareColdBuilds({ datafolio, report, folder, scaled }, resolve(values.against));
  for (const name of positionals.length > 0 || values.against ? positionals : PARTS) {
    const { run, needs = [] } = await import(`./parts/${name}.js`);
    const remedies = lacking(needs);
    if (remedies.length > 0) console.log(`\nThe part "${name}" was left out. It needs ${remedies.join('; and ')}.`);
    else await run({ datafolio, report, folder, scaled });
  }
} finally {
  report.print();
  if (values.keep) console.error(`The inputs and sites are in ${root}`);
  else fs.rmSync(root, { recursive: true });
}
