import { createHash, hash, randomUUID } from 'node:crypto';
import fs from 'node:fs';
import { join, posix } from 'node:path';
import { pathToFileURL } from 'node:url';
import type { Overrides } from '../astro/compile-components.ts';
import type { Run } from '../input/run.ts';
import type { Catalog } from '../model/catalog.ts';
import type { Producer } from '../model/output.ts';
import { cacheFolder, markUsed, pruneBeside } from './cache-folder.ts';
import type { ThemeAssets } from './compile-theme.ts';
import { findOverrides } from './overrides.ts';
import { codeFingerprint, PACKAGE_ROOT } from './package.ts';

/** What `site/index.ts` exports. */
interface ThemeModule {
  createPages(catalog: Catalog, assets: Record<string, string>): Producer<unknown>;
}

const SHIPPED = join(PACKAGE_ROOT, 'lib', 'themes');
const SEAL = 'checksum';
const THEMES_KEPT = 5;

/** The folder of the compiled `site/`. It is compiled again only when our code or the publisher's components change. */
export async function prepareTheme(catalog: Catalog, run: Run): Promise<string> {
  const components = (catalog.overrides ?? []).map(({ name, path }) => {
    const neighbours = run.source.list(posix.dirname(path)).filter((other) => /\.(astro|[cm]?[jt]s|css)$/.test(other));
    return [name, path, neighbours.map((other) => [other, run.source.digest(other).sha256])];
  });
  const name = nameOf(components);
  if (isWhole(join(SHIPPED, name))) return join(SHIPPED, name);
  const folder = join(cacheFolder('themes') ?? run.scratch, name);
  if (isWhole(folder)) {
    markUsed(folder);
    return folder;
  }
  pruneBeside(folder, THEMES_KEPT);
  run.progress('Compiling the theme');
  const temporary = `${folder}.${randomUUID()}`;
  try {
    await compile(temporary, findOverrides(catalog, run), run.source.root);
    // Another build may have got there first, with the same result.
    if (isWhole(folder)) return folder;
    fs.rmSync(folder, { recursive: true, force: true });
    fs.renameSync(temporary, folder);
  } catch (error) {
    if (!isWhole(folder)) throw error;
  } finally {
    fs.rmSync(temporary, { recursive: true, force: true });
  }
  return folder;
}

/** Compiles our own theme into the package, so that a first build need not. */
export function shipTheme(): Promise<void> {
  return compile(join(SHIPPED, nameOf([])), { originals: new Map(), replacements: new Map() }, PACKAGE_ROOT);
}

function nameOf(components: unknown[]): string {
  return hash('sha256', JSON.stringify([codeFingerprint(), components])).slice(0, 20);
}

async function compile(folder: string, overrides: Overrides, sourceRoot: string): Promise<void> {
  const { compileTheme } = await import('./compile-theme.ts');
  await compileTheme(folder, overrides, sourceRoot);
  fs.writeFileSync(join(folder, SEAL), checksum(folder));
}

function isWhole(folder: string): boolean {
  try {
    return fs.readFileSync(join(folder, SEAL), 'utf8') === checksum(folder);
  } catch {
    return false;
  }
}

function checksum(folder: string): string {
  const digest = createHash('sha1').update(fs.readFileSync(join(folder, 'assets.json')));
  for (const part of ['client', 'server'])
    for (const name of fs.readdirSync(join(folder, part)).sort())
      digest.update(name).update(fs.readFileSync(join(folder, part, name)));
  return digest.digest('hex');
}

/** The pages of a catalogue, and the styles and scripts that they load. */
export async function loadTheme(
  folder: string,
  catalog: Catalog,
): Promise<{ pages: Producer<unknown>; assets: string[] }> {
  const theme = (await import(pathToFileURL(join(folder, 'server', 'index.mjs')).href)) as ThemeModule;
  return { pages: theme.createPages(catalog, readAssets(folder).names), assets: assetFiles(folder) };
}

/**
 * Where the theme's files are that some pages need, given the `assets` of those pages: the files that they name, and
 * the scripts that those load. Without `used`, it gives all.
 */
export function assetFiles(folder: string, used?: Iterable<string>): string[] {
  const { names, imports } = readAssets(folder);
  const needed = new Set(used ?? Object.values(names));
  for (const name of needed) for (const imported of imports[name] ?? []) needed.add(imported);
  return fs
    .readdirSync(join(folder, 'client'))
    .filter((name) => needed.has(name))
    .sort()
    .map((name) => join(folder, 'client', name));
}

function readAssets(folder: string): ThemeAssets {
  return JSON.parse(fs.readFileSync(join(folder, 'assets.json'), 'utf8')) as ThemeAssets;
}
