// Times the benchmark's cold builds with this checkout and with another, in turns.
import { join } from 'node:path';
import { datasetProject } from './inputs/datasets.js';
import { exampleProject } from './inputs/example.js';
import { compactParagraphProject, paragraphProject } from './inputs/paragraphs.js';
import { tableDatasetProject } from './inputs/table-datasets.js';
import { install } from './support/installed.js';
import { median } from './support/measure.js';
import { whole } from './support/report.js';

const TURNS = 5;

export function compareColdBuilds({ datafolio, report, folder, scaled }, checkout) {
  const other = install(folder('other'), checkout);
  const sized = (count, name, make) => [`${whole(scaled(count))} ${name}`, (home) => make(home, scaled(count))];
  const builds = [
    // An older checkout may not read this one's example.
    ["The other's example, with search", (home) => exampleProject(home, checkout), { search: true }],
    sized(10_000, 'paragraphs', paragraphProject),
    sized(100_000, 'paragraphs', paragraphProject),
    sized(100_000, 'paragraphs, compact', compactParagraphProject),
    sized(1000, 'datasets', datasetProject),
    sized(10_000, 'datasets', datasetProject),
    sized(1000, 'datasets with links', (home, count) => tableDatasetProject(home, count, { links: true })),
    sized(100, 'datasets with a CSV file each', tableDatasetProject),
  ];
  const rows = builds.map(([name, make, { search } = {}]) => {
    const runs = new Map([other, datafolio].map((side) => [side, []]));
    for (let turn = 0; turn < TURNS; turn++) {
      for (const side of turn % 2 ? [datafolio, other] : [other, datafolio]) {
        const home = make(folder('against')).folder;
        runs.get(side).push(side.run('build', home, '--out', join(home, 'dist'), ...(search ? [] : ['--no-search'])));
      }
    }
    const medians = (key) => Array.from(runs.values(), (list) => median(list.map((run) => run[key])));
    const [before, after] = medians('seconds');
    console.error(`${name}: ${before.toFixed(1)} s, and ${after.toFixed(1)} s here`);
    return [
      name,
      ...[before, after, after / before].map((value) => value.toFixed(2)),
      ...medians('megabytes').map(whole),
    ];
  });
  const head = ['The other: seconds', 'This: seconds', 'Ratio', 'The other: peak MB', 'This: peak MB'];
  report.table([`Cold build (median of ${TURNS})`, ...head], rows);
}
