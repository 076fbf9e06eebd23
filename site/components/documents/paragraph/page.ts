import { PageAddress, renderComponent } from '../../../../src/astro/render.ts';
import { toHtml } from '../../../../src/markup/template.ts';
import type { ParagraphHistory } from '../../../../src/model/history.ts';
import type { Content, OutputFile } from '../../../../src/model/output.ts';
import { remembering } from '../../../../src/model/remembering.ts';
import { primaryLanguage } from '../../../../src/model/text.ts';
import { assetsIn, stylePartsOf, styleSheetFor } from '../../../assets.ts';
import ParagraphPage from '../../../pages/ParagraphPage.astro';
import { resolveMarks, withoutMarks } from '../../../translations/marks.ts';
import { paragraphContent } from './body.ts';
import type { ParagraphContext } from './context.ts';

/** Stand in the shell for what differs from page to page. They pass through escaping and percent-encoding unchanged. */
const SLOTS = { id: '_slot_id_', title: '_slot_title_', description: '_slot_description_', body: '_slot_body_' };
const SLOT = /_slot_(id|title|description|body)_/;

/** A page without its paragraph. */
interface Shell {
  /** Whether a publisher's component read `Astro.url`, so that each page needs a shell of its own. */
  hasAddress: boolean;
  /** Given the parts of the styles that the paragraph needs: encoded HTML, with the names of slots between. */
  styled(parts: number): { pieces: Content[]; assets: string[] };
}

/**
 * Gives the means to make the page of each of a dataset's paragraphs. They come by the hundred thousand, so Astro
 * renders the layout once, and each page is that shell filled in.
 */
export function paragraphPage(context: ParagraphContext): (history: ParagraphHistory) => OutputFile {
  const { site, dataset } = context;
  let shared: Promise<Shell> | undefined;
  return (history) => {
    const path = site.addresses.paragraph(dataset.id, history.id);
    const file = {
      path,
      assets: [] as string[],
      async pieces() {
        let shell = await (shared ??= renderShell(context, SLOTS.id, path));
        if (shell.hasAddress) shell = await renderShell(context, history.id, path);
        const { title, description, body } = finishedContent(context, history);
        const values: Record<string, string | string[]> = {
          id: history.id,
          title: toHtml(title),
          description: toHtml(description),
          body,
        };
        // The first piece has the paragraph's own markup, which in MDX may use any class.
        const { pieces, assets } = shell.styled(stylePartsOf(body[0] ?? ''));
        file.assets = assets;
        return pieces.flatMap<Content>((piece) => (typeof piece === 'string' ? (values[piece] ?? '') : piece));
      },
    };
    return file;
  };
}

/** What differs from page to page, with the marks of its languages resolved. */
export function finishedContent(
  context: ParagraphContext,
  history: ParagraphHistory,
): ReturnType<typeof paragraphContent> {
  const content = paragraphContent(context, history);
  const { language } = context.site;
  if (primaryLanguage(language) === 'en') return content;
  const { title, description, body } = content;
  return {
    ...content,
    title: withoutMarks(title),
    description: withoutMarks(description),
    body: body.map((piece) => resolveMarks(piece, language)),
  };
}

async function renderShell({ site, dataset }: ParagraphContext, id: string, realPath: string): Promise<Shell> {
  const address = new PageAddress(realPath, site.catalog.url);
  const props = { site, dataset, path: site.addresses.paragraph(dataset.id, id), ...SLOTS };
  const shell = resolveMarks(await renderComponent(ParagraphPage, props, address, true), site.language);
  return {
    hasAddress: address.wasRead,
    styled: remembering((parts: number) => {
      const html = shell.replace(site.asset('site.css'), () => styleSheetFor(site, parts | stylePartsOf(shell)));
      return {
        pieces: html.split(SLOT).map((piece, index) => (index % 2 ? piece : Buffer.from(piece))),
        assets: assetsIn(site, html),
      };
    }),
  };
}
