import { fingerprint } from '../../documents/matching/words.ts';
import type { ParagraphId } from '../../model/document.ts';
import type { Wording } from '../../model/history.ts';
import type { DatasetText, StoredWording } from '../text/stored.ts';
import type { Entry } from './edition.ts';

type Numbered = Pick<Entry, 'id' | 'wording'>;

/** The numbered wordings of every paragraph. A number that has been published is never given to other words. */
export class Wordings {
  readonly #lists: DatasetText['wordings'] = new Map();

  constructor(living: DatasetText['wordings']) {
    for (const [id, list] of living) this.#lists.set(id, [...list]);
  }

  /** Takes a number as the ledger has it, also without its words. False where other words have that number. */
  hold({ id, wording }: Numbered, held: StoredWording): boolean {
    if (wording === 0) return true;
    const list = this.#list(id);
    const other = list[wording - 1];
    if (other?.text && held.text) return other.text === held.text;
    if (!other) list[wording - 1] = held;
    else if (!other.text && !other.erased)
      list[wording - 1] = held.text ? { text: held.text, since: other.since } : { ...held, ...other };
    return true;
  }

  /** Gives an entry the number of the same words, also where only their fingerprint is left, else a free one. */
  number(entry: Pick<Entry, 'id' | 'wording' | 'text' | 'isParagraph'> & { key?: number }): void {
    if (!entry.isParagraph) return;
    const { id, text } = entry;
    const list = this.#lists.get(id);
    if (!list) {
      entry.wording = 1;
      this.#lists.set(id, [{ text }]);
      return;
    }
    let same = list.findIndex((wording) => wording?.text === text);
    if (same < 0 && list.some((wording) => wording?.key !== undefined)) {
      const keys = [fingerprint(text).key, entry.key];
      same = list.findIndex((wording) => wording?.key !== undefined && keys.includes(wording.key));
      if (same >= 0) list[same] = { text, since: list[same]?.since };
    }
    entry.wording = (same < 0 ? list.length : same) + 1;
    list[entry.wording - 1] ??= { text };
  }

  /** Dates the wording of an entry of living text, the first time that it is built. */
  date({ id, wording, text }: Entry, today: string): StoredWording {
    const list = this.#list(id);
    return (list[wording - 1] = { text, since: list[wording - 1]?.since ?? today });
  }

  /** Puts what `revise` gives in the place of each wording. */
  revise(revise: (wording: StoredWording, numbered: Numbered) => StoredWording): void {
    for (const [id, list] of this.#lists)
      list.forEach((wording, index) => (list[index] = wording && revise(wording, { id, wording: index + 1 })));
  }

  of(id: ParagraphId): Wording[] {
    const list = this.#list(id);
    if (!list.includes(undefined) && list.every((wording) => wording?.text)) return list as Wording[];
    return Array.from(list, ({ key, ...wording }: StoredWording = { text: '' }) => wording);
  }

  #list(id: ParagraphId): (StoredWording | undefined)[] {
    let list = this.#lists.get(id);
    if (!list) this.#lists.set(id, (list = []));
    return list;
  }
}
