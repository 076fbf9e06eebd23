import { addressOf, PageAddress, renderComponent } from '../src/astro/render.ts';
import type { OutputFile, Producer, SitePath } from '../src/model/output.ts';
import { assetsIn, stylePartsOf, withStyleSheet } from './assets.ts';
import type { Site } from './context.ts';
import { resolveMarks } from './translations/marks.ts';

/** Lists pages. It is asked once for each language. */
export type Route = Producer<Site>;

type Props = Record<string, unknown>;

async function render(component: unknown, props: Props & { site: Site; path: SitePath }): Promise<string> {
  const { site, path } = props;
  return resolveMarks(
    await renderComponent(component, props, new PageAddress(path, site.catalog.url), true),
    site.language,
  );
}

/** A page at `path`. Its component is given `site` and `path` beside `props`. */
export function page(site: Site, path: SitePath, component: unknown, props: Props = {}): OutputFile {
  const file = {
    path,
    assets: [] as string[],
    async pieces() {
      const html = await render(component, { site, path, ...props });
      // In compact mode a script shows any paragraph on the 404 page, so there is no telling what that page needs.
      const needsAll = site.catalog.compact && path === site.addresses.notFound();
      const pieces = needsAll ? [html] : withStyleSheet(site, html, stylePartsOf(html));
      file.assets = pieces.flatMap((piece) => assetsIn(site, piece));
      return pieces;
    },
  };
  return file;
}

/** `astro` is the `Astro` of the component that holds the part. `keep` is not called if the part read `Astro.url`. */
async function renderPart(
  astro: object,
  component: unknown,
  props: Props,
  keep: (html: string) => void,
): Promise<string> {
  const address = addressOf(astro).forPart();
  const html = await renderComponent(component, props, address);
  // Reading a character joins the many pieces of the string, once instead of on every page.
  html.charCodeAt(0);
  if (!address.wasRead) keep(html);
  return html;
}

const rendered = new WeakMap<Site, Map<unknown, Map<unknown, string>>>();

/** For a component that is the same on many pages. `key` tells its variants apart, unless `props` are a few plain values. */
export function renderOnce(
  astro: { props: { site: Site } },
  component: unknown,
  props?: Props,
  key: unknown = props && JSON.stringify(props),
): string | Promise<string> {
  const { site } = astro.props;
  const kept = rendered.get(site)?.get(component)?.get(key);
  if (kept !== undefined) return kept;
  const components = rendered.get(site) ?? new Map<unknown, Map<unknown, string>>();
  const variants = components.get(component) ?? new Map<unknown, string>();
  rendered.set(site, components.set(component, variants));
  return renderPart(astro, component, { site, ...props }, (html) => variants.set(key, html));
}

const lastRendered = new WeakMap<Site, Map<unknown, { key: unknown[]; html: string }>>();

/** For a component that is often the same on two pages in a row, which `key` then is too. */
export function renderAgain(
  astro: { props: { site: Site } },
  component: unknown,
  props: Props,
  key: unknown[],
): string | Promise<string> {
  const { site } = astro.props;
  const components = lastRendered.get(site) ?? new Map<unknown, { key: unknown[]; html: string }>();
  lastRendered.set(site, components);
  const last = components.get(component);
  if (last?.key.every((part, index) => part === key[index])) return last.html;
  return renderPart(astro, component, { site, ...props }, (html) => components.set(component, { key, html }));
}
