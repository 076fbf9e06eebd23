import { pathToFileURL } from 'node:url';
import mdxRenderer from '@astrojs/mdx/server.js';
import { createRenderer, type Renderer } from '@astrojs/runtime';
import { jsx } from '@astrojs/runtime/jsx-runtime';

type Component = Parameters<Renderer['renderToString']>[0];

/** An element, for a component that is given to `runMdx`. */
export function element(name: string, props: Record<string, unknown>): unknown {
  return jsx(name, props);
}

/** The HTML of a module that `bundleMdx` made. It may use `components` without importing them. */
export async function runMdx(location: string, components: Record<string, unknown>): Promise<string> {
  const { default: content } = (await import(pathToFileURL(location).href)) as { default: Component };
  const renderer = createRenderer({ renderers: [{ name: 'astro:jsx', ssr: mdxRenderer }] });
  return renderer.renderToString(content, { props: { components }, partial: true });
}
