import { join, posix } from 'node:path';
import { pathToFileURL } from 'node:url';
import mdx from '@astrojs/mdx';
import astro from '@astrojs/vite-plugin-astro';
import { build, type Plugin, type Rolldown } from 'vite';
import { IMAGE as PICTURE } from '../formats/served.ts';
import type { Run } from '../input/run.ts';
import { resolvePath } from '../input/source.ts';
import { SEALED_VITE } from './vite-settings.ts';

/** The modules of a bundle have source paths below this folder, which exists nowhere. */
export const SOURCE_ROOT = '/datafolio-source/';

const ASSETS = '\0assets';
const IMAGE = '\0image:';
const RUNTIME = /^(astro\/(jsx-runtime|compiler-runtime|runtime\/server\/index\.js)|@astrojs\/runtime(\/.*)?)$/;
const EXTENSIONS = ['', '.js', '.ts', '.mjs', '.astro', '.json', '.mdx'];

/**
 * Compiles an MDX file and what it imports into one module, with the Vite plugins of `@astrojs/mdx`.
 * Every file comes through `run.source`, and is added to `read`. `missing` makes the error for an import that is not there.
 */
export async function bundleMdx(
  run: Run,
  path: string,
  read: Set<string>,
  missing: (from: string, specifier: string) => Error,
): Promise<string> {
  let refusal: Error | undefined;
  const sourceFiles: Plugin = {
    name: 'datafolio:source',
    enforce: 'pre',
    resolveId(specifier, importer) {
      if (RUNTIME.test(specifier)) return { id: import.meta.resolve(specifier), external: true };
      if (specifier === 'astro:assets') return ASSETS;
      if (!importer) return specifier;
      if (!importer.startsWith(SOURCE_ROOT) || /^(\0|virtual:)/.test(specifier)) return null;
      if (specifier.includes('?astro&')) return `${IMAGE}.js`;
      const from = importer.slice(SOURCE_ROOT.length);
      const [name = '', query] = specifier.split('?');
      const wanted = resolvePath(posix.dirname(from), name);
      if (PICTURE.test(name)) return `${IMAGE}${posix.relative(`/${posix.dirname(path)}`, `/${wanted}`)}.js`;
      const found = EXTENSIONS.map((extension) => wanted + extension).find((file) => run.source.has(file));
      if (found) return SOURCE_ROOT + found + (query === 'raw' ? '?text.js' : '');
      throw (refusal ??= missing(from, specifier));
    },
    load(id) {
      if (id === ASSETS) return `export const Image = 'img';`;
      if (id.startsWith(IMAGE)) return `export default ${JSON.stringify(id.slice(IMAGE.length, -'.js'.length))};`;
      if (!id.startsWith(SOURCE_ROOT)) return null;
      const [file = '', query] = id.slice(SOURCE_ROOT.length).split('?');
      read.add(file);
      return query ? `export default ${JSON.stringify(run.source.text(file))};` : run.source.text(file);
    },
  };
  try {
    const { output } = (await build({
      ...SEALED_VITE,
      root: run.scratch,
      plugins: [sourceFiles, await mdxPlugins(run.scratch), astro({ compressHTML: false })],
      ssr: { noExternal: true },
      build: { ssr: true, write: false, rolldownOptions: { input: SOURCE_ROOT + path, tsconfig: false } },
    })) as Rolldown.RolldownOutput;
    return output[0].code;
  } catch (error) {
    throw refusal ?? error;
  }
}

/** Sets the integration up without starting Astro, which would take seconds, and keeps the plugins that it adds. */
async function mdxPlugins(folder: string): Promise<Plugin[]> {
  const { hooks } = mdx({ syntaxHighlight: false, smartypants: false });
  const root = pathToFileURL(join(folder, '/'));
  const config = { root, srcDir: root, base: '/', markdown: {} };
  const plugins: Plugin[] = [];
  const ignore = (): void => undefined;
  await hooks['astro:config:setup']?.({
    config,
    addRenderer: ignore,
    addPageExtension: ignore,
    addContentEntryType: ignore,
    updateConfig: ({ vite }: { vite: { plugins: Plugin[] } }) => plugins.push(...vite.plugins),
  } as never);
  await hooks['astro:config:done']?.({ config, logger: { warn: ignore } } as never);
  return plugins;
}
