import { shardOf } from '../../../../src/addresses/documents.ts';
import { escapeHtml } from '../../../../src/markup/html.ts';
import { partOf } from '../../../../src/model/document.ts';
import { outlinesOf, type ParagraphHistory } from '../../../../src/model/history.ts';
import { type Content, type Output, type OutputFile } from '../../../../src/model/output.ts';
import { paragraphRuns } from '../../../../src/model/runs.ts';
import type { Site } from '../../../context.ts';
import { render } from '../../../page.ts';
import ParagraphPage from '../../../pages/ParagraphPage.astro';
import type { Texts } from '../texts.ts';
import { paragraphContent } from './body.ts';
import { paragraphContext, type ParagraphContext } from './context.ts';

/** Stand in the shell for what differs from page to page. They pass through escaping and percent-encoding unchanged. */
const SLOTS = { id: '_slot_id_', title: '_slot_title_', description: '_slot_description_', body: '_slot_body_' };
const SLOT = /_slot_(id|title|description|body)_/;

const PARAGRAPHS_IN_A_SHARD = 100;

/**
 * The pages of a dataset's paragraphs. They come by the hundred thousand, so Astro renders the
 * layout once, and each page is that shell filled in.
 */
export function* paragraphPages(site: Site, texts: Texts): Generator<Output> {
  const { dataset } = texts;
  const { paragraphs } = dataset;
  if (!paragraphs?.size) return;
  const context = paragraphContext(site, dataset);
  const { addresses } = site;
  // A shard has paragraphs from all over the text, so few would outlast an edit to it.
  if (site.catalog.compact)
    return yield {
      name: addresses.home(),
      madeFrom: () => dataset,
      files: () => shards(context, [...paragraphs.values()]),
    };
  let shell: Promise<Content[]> | undefined;
  const pageOf = (history: ParagraphHistory): OutputFile => ({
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
  for (const run of paragraphRuns(paragraphs))
    yield { name: addresses.home(), madeFrom: () => sourcesOf(context, texts, run), files: () => run.map(pageOf) };
}

/** In compact mode: the same content, many paragraphs to a file, for the 404 page to show. */
function* shards(context: ParagraphContext, histories: ParagraphHistory[]): Generator<OutputFile> {
  const { site, dataset } = context;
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

/** All that the pages of some paragraphs show: their histories, their relatives', and where any of them stands. */
function sourcesOf({ dataset, finder }: ParagraphContext, texts: Texts, histories: ParagraphHistory[]): unknown {
  const relatives = histories
    .filter(({ predecessors, successors }) => predecessors ?? successors)
    .flatMap(({ predecessors = [], successors = [] }) => [...predecessors, ...successors])
    .flatMap((id) => dataset.paragraphs?.get(id) ?? []);
  const vicinities = new Set<unknown>();
  for (const history of [...histories, ...relatives]) {
    const { versions } = history;
    for (const { version } of versions.length > 0 ? versions : [{ version: undefined }]) {
      const placed = finder.find(history, finder.version(version));
      if (placed)
        vicinities.add(texts.vicinityOf(placed.reading.document, partOf(placed.reading.document, placed.index)));
    }
  }
  return [texts.facts, outlinesOf(histories), outlinesOf(relatives), vicinities];
}
