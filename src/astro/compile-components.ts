import { basename, dirname, join, resolve } from 'node:path';
import astro from '@astrojs/vite-plugin-astro';
import { build, normalizePath, type Plugin, type Rolldown } from 'vite';
import { isWithin } from '../input/source.ts';
import { SEALED_VITE } from './vite-settings.ts';

export interface Overrides {
  /** Where each of our components is, by name. */
  originals: Map<string, string>;
  /** Where the publisher's file is, by where the component is that it replaces. */
  replacements: Map<string, string>;
}

interface Components {
  /** The folder of ours, whose `index.ts` is the entry. */
  site: string;
  /** The folder that holds the publisher's. */
  sourceRoot: string;
  overrides: Overrides;
  /** Values for global names in the code. */
  constants: Record<string, unknown>;
}

/** Gives one module that needs nothing else, and the styles of the publisher's components, if they have any. */
export async function compileComponents({
  site,
  sourceRoot,
  overrides,
  constants,
}: Components): Promise<{ code: string; styles?: string | Uint8Array }> {
  const { output } = (await build({
    ...SEALED_VITE,
    root: dirname(site),
    // Astro finds a component's styles, and names their scope, by its path from `root`. Ours have none.
    plugins: [replaceComponents(site, overrides), withoutReaders(), astro({ root: sourceRoot, compressHTML: true })],
    define: Object.fromEntries(Object.entries(constants).map(([name, value]) => [name, JSON.stringify(value)])),
    ssr: { noExternal: true },
    build: {
      ssr: join(site, 'index.ts'),
      write: false,
      ssrEmitAssets: true,
      cssCodeSplit: false,
      rolldownOptions: { output: { entryFileNames: 'index.mjs', codeSplitting: false } },
    },
  })) as Rolldown.RolldownOutput;
  const styles = output.filter((file) => file.type === 'asset').find(({ fileName }) => fileName.endsWith('.css'));
  return { code: output[0].code, styles: styles?.source };
}

/** Our pages import the publisher's component in place of ours, which theirs gets as `datafolio/components/<Name>.astro`. */
function replaceComponents(site: string, { originals, replacements }: Overrides): Plugin {
  return {
    name: 'datafolio:components',
    enforce: 'pre',
    resolveId: {
      filter: { id: /\.astro$|^(astro|@astrojs)\// },
      handler(id, importer = site) {
        const ours = isWithin(site, resolve(importer));
        // The publisher's folder may have no node_modules in which to find Astro's runtime.
        if (!id.endsWith('.astro')) return ours ? null : this.resolve(id, join(site, 'index.ts'));
        const found = id.startsWith('datafolio/components/')
          ? originals.get(basename(id, '.astro'))
          : ours && replacements.get(resolve(dirname(importer), id));
        return found ? normalizePath(found) : null;
      },
    },
  };
}

/** Pages read no files, so the readers that the list of formats would load stay out of their module. */
function withoutReaders(): Plugin {
  const standIn = '\0datafolio:reader';
  return {
    name: 'datafolio:without-readers',
    enforce: 'pre',
    resolveId: {
      filter: { id: /^\.\.\/\.\.\// },
      handler: (_id, importer = '', { kind }) =>
        kind === 'dynamic-import' && /\/src\/formats\//.test(normalizePath(importer)) ? standIn : null,
    },
    load: { filter: { id: /^\0datafolio:reader$/ }, handler: () => 'export {};' },
  };
}
