import { hash } from 'node:crypto';
import fs from 'node:fs';
import { basename, join, parse, relative, sep } from 'node:path';
import { stripVTControlCharacters } from 'node:util';
import { build, type Rolldown } from 'vite';
import { compileComponents, type Overrides } from '../astro/compile-components.ts';
import { SEALED_VITE } from '../astro/vite-settings.ts';
import { InputError } from '../input/findings.ts';
import { compileStyles } from './compile-styles.ts';
import { PACKAGE_ROOT } from './package.ts';

const SITE = join(PACKAGE_ROOT, 'site');

/** What `assets.json` holds. */
export interface ThemeAssets {
  /** The hashed name of each file that a page can name, by its plain name. */
  names: Record<string, string>;
  /** The scripts that each script loads, at once or later, by hashed names. */
  imports: Record<string, string[]>;
}

/**
 * Compiles `site/` into a folder: `server/` renders pages and needs nothing else, `client/` has
 * the styles and scripts under hashed names, and `assets.json` lists those.
 */
export async function compileTheme(folder: string, overrides: Overrides, sourceRoot: string): Promise<void> {
  const { classes, sheets } = await compileStyles(join(SITE, 'styles'));
  const constants = { OPTIONAL_STYLE_CLASSES: classes };
  const { code, styles } = await compileComponents({ site: SITE, sourceRoot, overrides, constants }).catch(
    (error: unknown) => {
      throw overrides.replacements.size > 0 ? blameOverride(error, overrides, sourceRoot) : error;
    },
  );
  fs.mkdirSync(join(folder, 'server'), { recursive: true });
  fs.writeFileSync(join(folder, 'server', 'index.mjs'), code);
  const assets = await compileScripts(join(folder, 'client'));
  const add = (name: string, content: string | Uint8Array): string => {
    const hashed = `${parse(name).name}-${hash('sha256', content).slice(0, 8)}${parse(name).ext}`;
    fs.writeFileSync(join(folder, 'client', hashed), content);
    return (assets.names[name] = hashed);
  };
  // The last sheet has every part, and so stays `site.css`.
  for (const [parts, sheet] of sheets.entries()) assets.names[`site-${parts}.css`] = add('site.css', sheet);
  if (styles) add('components.css', styles);
  add('icon.svg', fs.readFileSync(join(SITE, 'icon.svg')));
  fs.writeFileSync(join(folder, 'assets.json'), JSON.stringify(assets));
}

async function compileScripts(outDir: string): Promise<ThemeAssets> {
  const scripts = fs.readdirSync(join(SITE, 'scripts')).filter((name) => name.endsWith('.ts'));
  const input = scripts.map((name) => join(SITE, 'scripts', name));
  const { output } = (await build({
    ...SEALED_VITE,
    root: PACKAGE_ROOT,
    base: './',
    build: { outDir, assetsDir: '', modulePreload: false, rolldownOptions: { input } },
  })) as Rolldown.RolldownOutput;
  const assets: ThemeAssets = { names: {}, imports: {} };
  for (const file of output) {
    if (file.type !== 'chunk') continue;
    assets.imports[file.fileName] = [...file.imports, ...file.dynamicImports];
    if (file.isEntry && file.facadeModuleId) assets.names[`${basename(file.facadeModuleId, '.ts')}.js`] = file.fileName;
  }
  return assets;
}

function blameOverride(error: unknown, { replacements }: Overrides, sourceRoot: string): InputError {
  const { errors: [first] = [], message } = error as { message: string; errors?: Rolldown.RolldownError[] };
  const locations = [...replacements.values()];
  const location = locations.find((candidate) => message.includes(basename(candidate))) ?? locations[0] ?? '';
  const [, reason = ''] = /^(?:\[.*?\] )?(.*)/.exec(stripVTControlCharacters(first?.message ?? message)) ?? [];
  return new InputError({
    code: 'component-failed',
    place: {
      file: relative(sourceRoot, location).replaceAll(sep, '/'),
      line: first?.loc?.line,
      column: first?.loc?.column,
    },
    cause: `The component cannot be compiled: ${reason}`,
    fix: 'Correct it, or take it out of "components" in catalog.yaml.',
  });
}
