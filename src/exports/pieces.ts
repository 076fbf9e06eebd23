import { batchesOf } from '../model/batches.ts';
import type { Content } from '../model/output.ts';

/** The JSON of `head`, with a long list as its last member. */
export function jsonPieces(head: object, name: string, items: Iterable<unknown>): Iterable<Content> {
  const lists = batchesOf(items).map((batch) => JSON.stringify(batch));
  return joinedJson(head, name, lists);
}

/** The same, from the JSON of shorter lists, none of them empty. */
export function* joinedJson(head: object, name: string, lists: Iterable<Content>): Generator<Content> {
  yield JSON.stringify({ ...head, [name]: [] }).slice(0, -']}'.length);
  let comma = '';
  for (const list of lists) {
    yield comma;
    yield typeof list === 'string' ? list.slice(1, -1) : list.subarray(1, -1);
    comma = ',';
  }
  yield ']}\n';
}
