import { shardOf } from '../../../../src/addresses/documents.ts';
import { escapeHtml } from '../../../../src/markup/html.ts';
import type { Dataset } from '../../../../src/model/dataset.ts';
import type { ParagraphHistory } from '../../../../src/model/history.ts';
import type { Content, OutputFile } from '../../../../src/model/output.ts';
import type { Site } from '../../../context.ts';
import { render } from '../../../page.ts';
import ParagraphPage from '../../../pages/ParagraphPage.astro';
import { paragraphContent } from './body.ts';
import { paragraphContext } from './context.ts';

/** Stand in the shell for what differs from page to page. They pass through escaping and percent-encoding unchanged. */
const SLOTS = { id: '_slot_id_', title: '_slot_title_', description: '_slot_description_', body: '_slot_body_' };
const SLOT = /_slot_(id|title|description|body)_/;

const PARAGRAPHS_IN_A_SHARD = 100;

/**
 * The pages of a dataset's paragraphs. They come by the hundred thousand, so Astro renders the
 * layout once, and each page is that shell filled in.
 */
export function paragraphPages(site: Site, dataset: Dataset): (history: ParagraphHistory) => OutputFile {
  const context = paragraphContext(site, dataset);
  const { addresses } = site;
  let shell: Promise<Content[]> | undefined;
  return (history) => ({
    path: addresses.paragraph(dataset.id, history.id),
    async pieces() {
      shell ??= render(ParagraphPage, {
        site,
        dataset,
        path: addresses.paragraph(dataset.id, SLOTS.id),
        ...SLOTS,
      }).then((html) => html.split(SLOT).map((piece, index) => (index % 2 ? piece : Buffer.from(piece))));
      const { title, description, body } = paragraphContent(context, history);
      const values: Record<string, string | string[]> = {
        id: history.id,
        title: escapeHtml(title),
        description: escapeHtml(description),
        body,
      };
      return (await shell).flatMap<Content>((piece) => (typeof piece === 'string' ? (values[piece] ?? '') : piece));
    },
  });
}

/** In compact mode: the same content, many paragraphs to a file, for the 404 page to show. */
export function* paragraphShards(site: Site, dataset: Dataset): Generator<OutputFile> {
  const histories = [...(dataset.paragraphs?.values() ?? [])];
  if (histories.length === 0) return;
  const context = paragraphContext(site, dataset);
  const count = Math.ceil(histories.length / PARAGRAPHS_IN_A_SHARD);
  yield { path: site.addresses.paragraphShard(dataset.id), content: () => `${count}\n` };
  for (const [shard, share] of Map.groupBy(histories, ({ id }) => shardOf(id, count))) {
    yield {
      path: site.addresses.paragraphShard(dataset.id, shard),
      *pieces() {
        for (const [index, history] of share.entries()) {
          const content = paragraphContent(context, history);
          yield `${index === 0 ? '{' : ','}"${history.id}":${JSON.stringify({ ...content, body: content.body.join('') })}`;
        }
        yield '}';
      },
    };
  }
}
