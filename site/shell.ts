// Some kinds of page come by the ten thousand. Astro renders such a page once, with slots, and each is that shell filled in.

import { PageAddress, renderComponent } from '../src/astro/render.ts';
import { escapeHtml } from '../src/markup/html.ts';
import { blankDataset } from '../src/model/blank.ts';
import type { Dataset } from '../src/model/dataset.ts';
import type { Content, OutputFile, SitePath } from '../src/model/output.ts';
import { remembering, rememberingWeakly } from '../src/model/remembering.ts';
import { untagged } from '../src/model/text.ts';
import { assetsIn, stylePartsOf, withStyleSheet } from './assets.ts';
import type { Site } from './context.ts';
import { page } from './page.ts';
import { resolveMarks } from './translations/marks.ts';

/** Stand in a shell for what differs from page to page. They pass through escaping and percent-encoding unchanged. */
export const SLOTS = { id: '_slot_id_', title: '_slot_title_', description: '_slot_description_', body: '_slot_body_' };
const SLOT = /_slot_(id|title|description|body)_/;

/** What fills the slots. `body` is HTML, in pieces, and `styles` are the optional parts that it needs. The rest is text. */
export interface Filling {
  id: string;
  title: string;
  description?: string;
  body: Content[];
  styles?: number;
}

export interface Shell {
  /** Whether a publisher's component read `Astro.url`, so that each page needs a shell of its own. */
  hasAddress: boolean;
  /** Given the parts of the styles that the body needs: encoded HTML, with the names of slots between. */
  styled(parts: number): { pieces: Content[]; assets: string[] };
}

/** `realPath` is that of the page which asks for the shell. */
export async function renderShell(
  component: unknown,
  props: Record<string, unknown> & { site: Site; path: SitePath },
  realPath: SitePath,
): Promise<Shell> {
  const { site } = props;
  const address = new PageAddress(realPath, site.catalog.url);
  const shell = resolveMarks(await renderComponent(component, props, address, true), site.language);
  return {
    hasAddress: address.wasRead,
    styled: remembering((parts: number) => {
      const html = withStyleSheet(site, shell, parts | stylePartsOf(shell)).join('');
      return {
        pieces: html.split(SLOT).map((piece, index) => (index % 2 ? piece : Buffer.from(piece))),
        assets: assetsIn(site, html),
      };
    }),
  };
}

export function filledPage(path: SitePath, shellOf: () => Promise<Shell>, fillingOf: () => Filling): OutputFile {
  const file = {
    path,
    assets: [] as string[],
    async pieces() {
      const shell = await shellOf();
      const { id, title, description = '', body, styles = 0 } = fillingOf();
      const { pieces, assets } = shell.styled(styles);
      const values: Record<string, string> = {
        id: encodeURIComponent(id),
        title: escapeHtml(title),
        description: escapeHtml(description),
      };
      const filled: Content[] = [];
      for (const piece of pieces) {
        if (piece === 'body') filled.push(...body);
        else filled.push(typeof piece === 'string' ? (values[piece] ?? '') : piece);
      }
      file.assets = assets;
      return filled;
    },
  };
  return file;
}

const datasetShells = rememberingWeakly((_: Site) => new Map<unknown, Promise<Shell>>());

/** A page that shows nothing of its dataset but the id, the title and the finished HTML that `bodyOf` gives its prop `body`. */
export function plainDatasetPage(
  site: Site,
  dataset: Dataset,
  addressOf: (id: string) => SitePath,
  component: unknown,
  bodyOf = (): Content[] => [],
): OutputFile {
  const path = addressOf(dataset.id);
  // A publisher's own component may show more.
  if (site.catalog.overrides?.length) return page(site, path, component, { dataset, body: bodyOf().join('') });
  const shells = datasetShells(site);
  const render = (): Promise<Shell> => {
    const blank = blankDataset(SLOTS.id, untagged(SLOTS.title), dataset.place, false);
    return renderShell(component, { site, path: addressOf(SLOTS.id), dataset: blank, body: SLOTS.body }, path);
  };
  return filledPage(
    path,
    () => shells.get(component) ?? (shells.set(component, render()).get(component) as Promise<Shell>),
    () => ({ id: dataset.id, title: site.text(dataset.title), body: bodyOf() }),
  );
}
