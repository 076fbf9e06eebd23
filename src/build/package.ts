import { createHash } from 'node:crypto';
import fs from 'node:fs';
import { dirname, join } from 'node:path';

/** The folder of Datafolio's own `package.json`, from `src/` and from `lib/` alike. */
export const PACKAGE_ROOT = join(import.meta.dirname, '..', '..');

interface PackageManifest {
  version: string;
  dependencies?: Record<string, string>;
  optionalDependencies?: Record<string, string>;
}

function manifestOf(folder: string): PackageManifest {
  return JSON.parse(fs.readFileSync(join(folder, 'package.json'), 'utf8')) as PackageManifest;
}

export function packageVersion(): string {
  return manifestOf(PACKAGE_ROOT).version;
}

let fingerprint: string | undefined;

/** A hash of our own code. */
export function codeFingerprint(): string {
  if (!fingerprint) {
    const hash = createHash('sha256').update(packageVersion());
    const files = ['src', 'site'].flatMap((folder) =>
      fs.readdirSync(join(PACKAGE_ROOT, folder), { recursive: true, withFileTypes: true }),
    );
    for (const location of files
      .filter((entry) => entry.isFile())
      .map((entry) => join(entry.parentPath, entry.name))
      .sort())
      hash.update(fs.readFileSync(location));
    fingerprint = hash.digest('hex');
  }
  return fingerprint;
}

let program: string | undefined;

/** A hash of our code, the packages that it runs on and Node, so that nothing is used that other code has cached. */
export function programFingerprint(): string {
  const { node, v8, icu } = process.versions;
  return (program ??= createHash('sha256')
    .update(JSON.stringify([codeFingerprint(), installedVersions(PACKAGE_ROOT), node, v8, icu]))
    .digest('hex'));
}

/** `name@version` of each package that the one in `root` depends on, however indirectly. */
export function installedVersions(root: string): string[] {
  const versions = new Set<string>();
  const packages = new Map([[root, manifestOf(root)]]);
  for (const [folder, { dependencies, optionalDependencies }] of packages) {
    for (const name of Object.keys({ ...dependencies, ...optionalDependencies })) {
      const found = findPackage(name, folder);
      if (!found || packages.has(found)) continue;
      const manifest = manifestOf(found);
      packages.set(found, manifest);
      versions.add(`${name}@${manifest.version}`);
    }
  }
  return [...versions].sort();
}

/** Where Node would look. Its own resolver will not do, since many packages do not export their `package.json`. */
function findPackage(name: string, from: string): string | undefined {
  const folder = join(from, 'node_modules', name);
  if (fs.existsSync(join(folder, 'package.json'))) return fs.realpathSync.native(folder);
  return dirname(from) === from ? undefined : findPackage(name, dirname(from));
}
