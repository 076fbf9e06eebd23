import { shardOf } from '../../../../src/addresses/documents.ts';
import type { Dataset } from '../../../../src/model/dataset.ts';
import type { OutputFile } from '../../../../src/model/output.ts';
import type { Site } from '../../../context.ts';
import { paragraphContext } from './context.ts';
import { finishedContent } from './page.ts';

const PARAGRAPHS_IN_A_SHARD = 100;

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
          const { title, description, body } = finishedContent(context, history);
          yield `${index === 0 ? '{' : ','}"${history.id}":${JSON.stringify({ title, description, body: body.join('') })}`;
        }
        yield '}';
      },
    };
  }
}
