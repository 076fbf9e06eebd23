import fs from 'node:fs';
import { join } from 'node:path';
import { checksumOf, sizeOf } from './measure.js';

/** Builds a project into its `dist/`, and lists the run. Search is left out unless asked for. */
export function timeBuild({ datafolio, report }, name, { folder }, { search = false } = {}) {
  const out = join(folder, 'dist');
  const run = datafolio.run('build', folder, '--out', out, ...(search ? [] : ['--no-search']));
  return report.run(name, { ...run, ...sizeOf(out) });
}

/** Edits and rebuilds a project, and throws unless a copy of it, which shares no cache, gives the same bytes. */
export function requireSameAsCold({ datafolio, folder }, project, edit) {
  edit();
  const copy = folder('cold');
  for (const name of ['content', 'schemas'].filter((name) => fs.existsSync(join(project.folder, name))))
    fs.cpSync(join(project.folder, name), join(copy, name), { recursive: true });
  for (const source of [project.folder, copy])
    datafolio.run('build', source, '--out', join(source, 'dist'), '--no-search');
  if (checksumOf(join(copy, 'dist')) !== checksumOf(join(project.folder, 'dist')))
    throw new Error('A rebuild gave other bytes than a cold build');
}

export function reportGrowth({ report }, what, small, large) {
  report.target(`Ten times the ${what}: time`, large.seconds / small.seconds, '×', { most: 12 });
  report.target(`Ten times the ${what}: memory`, large.megabytes / small.megabytes, '×', { most: 10 });
}

export function reportRebuild({ report }, name, rebuild, cold) {
  report.target(name, rebuild.seconds / cold.seconds, '× the cold build', { most: 0.25 });
}
