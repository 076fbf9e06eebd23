import { tableDatasetProject } from '../inputs/table-datasets.js';
import { requireSameAsCold, timeBuild } from '../support/builds.js';
import { whole } from '../support/report.js';

export function run(bench) {
  const { report, folder } = bench;
  const count = bench.scaled(1000);
  const name = `${whole(count)} datasets that share a schema`;
  const tenth = tableDatasetProject(folder('tenth'), count / 10);
  timeBuild(bench, `${whole(count / 10)} datasets that share a schema, with a CSV file each`, tenth);
  requireSameAsCold(bench, tenth, tenth.addVersion);

  const links = timeBuild(bench, `${name}, with links`, tableDatasetProject(folder('links'), count, { links: true }));
  const project = tableDatasetProject(folder('files'), count);
  timeBuild(bench, `${name}, with a CSV file each`, project);
  project.addVersion();
  const rebuild = timeBuild(bench, `${name}, with a CSV file each, a version added`, project);
  report.target(`Rebuild of ${name}: a version added`, rebuild.seconds / links.seconds, '× the cold build with links', {
    most: 0.7,
  });
}
