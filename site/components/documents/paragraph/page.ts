import type { ParagraphHistory } from '../../../../src/model/history.ts';
import type { OutputFile, SitePath } from '../../../../src/model/output.ts';
import { primaryLanguage } from '../../../../src/model/text.ts';
import { stylePartsOf } from '../../../assets.ts';
import ParagraphPage from '../../../pages/ParagraphPage.astro';
import { filledPage, type Filling, renderShell, type Shell, SLOTS } from '../../../shell.ts';
import { resolveMarks, withoutMarks } from '../../../translations/marks.ts';
import { paragraphContent } from './body.ts';
import type { ParagraphContext } from './context.ts';

const PLAIN_STYLES = stylePartsOf('<article class="paragraph">');

/** Gives the means to make the page of each of a dataset's paragraphs, from one shell. */
export function paragraphPage(context: ParagraphContext): (history: ParagraphHistory) => OutputFile {
  const { site, dataset } = context;
  const render = (id: string, realPath: SitePath): Promise<Shell> =>
    renderShell(ParagraphPage, { site, dataset, path: site.addresses.paragraph(dataset.id, id), ...SLOTS }, realPath);
  let shared: Promise<Shell> | undefined;
  return (history) => {
    const { id } = history;
    const path = site.addresses.paragraph(dataset.id, id);
    const shellOf = async (): Promise<Shell> => {
      const shell = await (shared ??= render(SLOTS.id, path));
      return shell.hasAddress ? render(id, path) : shell;
    };
    return filledPage(path, shellOf, (): Filling => {
      const { title, description, body, hasMarkup } = finishedContent(context, history);
      return { id, title, description, body, styles: hasMarkup ? stylePartsOf(body[0] ?? '') : PLAIN_STYLES };
    });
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
