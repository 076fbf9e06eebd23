import { createHash, hash, randomUUID } from 'node:crypto';
import fs from 'node:fs';
import { join, posix } from 'node:path';
import { pathToFileURL } from 'node:url';
import type { Overrides } from '../astro/compile-components.ts';
import { unlessRefused } from '../input/cache.ts';
import type { Run } from '../input/run.ts';
import type { Catalog } from '../model/catalog.ts';
import type { Producer } from '../model/output.ts';
import { cacheFolder, markUsed, pruneBeside } from './cache-folder.ts';
import type { ThemeAssets } from './compile-theme.ts';
import { findOverrides } from './overrides.ts';
import { codeFingerprint, PACKAGE_ROOT } from './package.ts';

/** What `site/index.ts` exports. */
interface ThemeModule {
  createPages(catalog: Catalog, assets: Record<string, string>): Producer<unknown>[];
}

const SHIPPED = join(PACKAGE_ROOT, 'lib', 'themes');
const SEAL = 'checksum';
const THEMES_KEPT = 5;

/** The compiled `site/`. It is held in memory, so that it outlasts its folder. */
export interface Theme {
  /** Changes with our code and the publisher's components. */
  name: string;
  pagesOf(catalog: Catalog): Producer<unknown>[];
  /** The files, by name, that pages with these `assets` need: those that they name, and the scripts that those load. Without `used`, all. */
  assetFiles(used?: Iterable<string>): [name: string, bytes: Buffer][];
}

/** It is compiled again only when our code or the publisher's components change. */
export async function prepareTheme(catalog: Catalog, run: Run): Promise<Theme> {
  const components = (catalog.overrides ?? []).map(({ name, path }) => {
    const neighbours = run.source.list(posix.dirname(path)).filter((other) => /\.(astro|[cm]?[jt]s|css)$/.test(other));
    return [name, path, neighbours.map((other) => [other, run.source.digest(other).sha256])];
  });
  const name = nameOf(components);
  if (isWhole(join(SHIPPED, name))) return load(join(SHIPPED, name), name);
  const themes = cacheFolder('themes');
  const folder = themes && join(themes, name);
  const kept = folder && (await loadKept(folder, name));
  if (kept) return kept;
  run.progress('Compiling the theme');
  const fresh = join(run.scratch, name);
  await compile(fresh, findOverrides(catalog, run), run.source.root);
  if (folder) keep(fresh, folder);
  // Node loads a module once for each location, so the one that later runs will use comes first.
  return (folder && (await loadKept(folder, name))) || load(fresh, name);
}

/** Undefined where the cache lacks it, or loses it while it is being read. */
async function loadKept(folder: string, name: string): Promise<Theme | undefined> {
  try {
    if (!isWhole(folder)) return undefined;
    markUsed(folder);
    return await load(folder, name);
  } catch {
    return undefined;
  }
}

function keep(fresh: string, folder: string): void {
  pruneBeside(folder, THEMES_KEPT);
  const temporary = `${folder}.${randomUUID()}`;
  unlessRefused(() => {
    fs.cpSync(fresh, temporary, { recursive: true });
    // Another build may have got there first, with the same result.
    if (isWhole(folder)) return;
    fs.rmSync(folder, { recursive: true, force: true });
    fs.renameSync(temporary, folder);
  });
  unlessRefused(() => fs.rmSync(temporary, { recursive: true, force: true }));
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

async function load(folder: string, name: string): Promise<Theme> {
  const { names, imports } = JSON.parse(fs.readFileSync(join(folder, 'assets.json'), 'utf8')) as ThemeAssets;
  const files = fs
    .readdirSync(join(folder, 'client'))
    .sort()
    .map((file): [string, Buffer] => [file, fs.readFileSync(join(folder, 'client', file))]);
  const module = (await import(pathToFileURL(join(folder, 'server', 'index.mjs')).href)) as ThemeModule;
  return {
    name,
    pagesOf: (catalog) => module.createPages(catalog, names),
    assetFiles(used = Object.values(names)) {
      const needed = new Set(used);
      for (const one of needed) for (const imported of imports[one] ?? []) needed.add(imported);
      return files.filter(([file]) => needed.has(file));
    },
  };
}
