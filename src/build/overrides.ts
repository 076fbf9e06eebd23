import fs from 'node:fs';
import { basename, join } from 'node:path';
import type { Overrides } from '../astro/compile-components.ts';
import type { Run } from '../input/run.ts';
import { nearest } from '../input/spelling.ts';
import type { Catalog } from '../model/catalog.ts';
import { PACKAGE_ROOT } from './package.ts';

/** A name that is none of our components is reported and passed over. */
export function findOverrides({ overrides = [] }: Catalog, { source, findings }: Run): Overrides {
  const entries =
    overrides.length > 0
      ? fs.readdirSync(join(PACKAGE_ROOT, 'site', 'components'), { recursive: true, withFileTypes: true })
      : [];
  const originals = new Map(
    entries
      .filter(({ name }) => name.endsWith('.astro'))
      .map(({ name, parentPath }) => [basename(name, '.astro'), join(parentPath, name)]),
  );
  const replacements = new Map<string, string>();
  for (const { name, path, place } of overrides) {
    const original = originals.get(name);
    if (original) {
      replacements.set(original, source.location(path));
      continue;
    }
    const meant = nearest(name, originals.keys());
    const fix = meant ? `Did you mean "${meant}"?` : `Use one of: ${[...originals.keys()].sort().join(', ')}.`;
    findings.add({
      code: 'unknown-component',
      severity: 'error',
      place,
      cause: `There is no component "${name}".`,
      fix,
    });
  }
  return { originals, replacements };
}
