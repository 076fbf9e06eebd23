import fs from 'node:fs';
import { join } from 'node:path';
import { SITE_MARKER } from '../../input/source.ts';

/** Editors save in several steps. */
const SETTLE_MS = 40;

const isIgnored = (name: string): boolean =>
  (name.startsWith('.') && name !== '.well-known') || name.endsWith('~') || name === 'node_modules';

/**
 * Calls `onChange` after the source changes, and returns the way to stop. Each folder is watched by
 * itself, so that node_modules and built sites, with their many folders, can be left out.
 */
export function watchSource(root: string, onChange: () => void): () => void {
  let watchers: fs.FSWatcher[] = [];
  let timer: NodeJS.Timeout | undefined;
  const stop = (): void => {
    clearTimeout(timer);
    for (const watcher of watchers) watcher.close();
    watchers = [];
  };
  const changed = (_: string, name: string | null): void => {
    if (name && isIgnored(name)) return;
    clearTimeout(timer);
    timer = setTimeout(() => {
      stop();
      watch(root);
      onChange();
    }, SETTLE_MS);
  };
  const watch = (folder: string): void => {
    try {
      if (folder !== root && fs.existsSync(join(folder, SITE_MARKER))) return;
      watchers.push(fs.watch(folder, changed).on('error', () => undefined));
      for (const entry of fs.readdirSync(folder, { withFileTypes: true }))
        if (entry.isDirectory() && !isIgnored(entry.name)) watch(join(folder, entry.name));
    } catch {
      // The folder went away meanwhile, which its parent's watcher reports.
    }
  };
  watch(root);
  return stop;
}
