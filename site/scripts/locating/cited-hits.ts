import { parseParagraphPath } from '../../../src/addresses/documents.ts';
import { decodePath } from '../../../src/addresses/root.ts';
import type { CitedBlock, Tenure } from '../../../src/locators/cited-block.ts';
import { excerpt } from '../../../src/markup/excerpt.ts';
import { CURRENT } from '../../../src/model/dataset.ts';
import { createFormats } from '../../formats.ts';
import { fetchParagraph } from '../documents/paragraph-source.ts';
import { shownWording } from '../documents/shown-wording.ts';

/** The page's words for the blocks that a citation or a label may mean, and how to fetch those. */
export interface CitedWords {
  compact?: boolean;
  version: string;
  versions: string;
  since: string;
  period: string;
  removed: string;
  renumbered: string;
  unavailable: string;
}

const OPENING = 160;

export function titleOf({ document, label, withdrawn, version = '' }: CitedBlock, words: CitedWords): string {
  return withdrawn ? fill(words.unavailable, { version }) : `${document} › ${label}`;
}

/** Its dataset, and when it had the labels. */
export function contextOf({ dataset, version, withdrawn, tenures = [], fate }: CitedBlock, words: CitedWords): string {
  const { date } = createFormats(document.documentElement.lang);
  const describe = ({ first, last, from, until }: Tenure): string => {
    const names = first === last ? fill(words.version, { version: first }) : fill(words.versions, { first, last });
    if (!from) return first === CURRENT ? '' : names;
    const dates = until
      ? fill(words.period, { from: date(from), until: date(until) })
      : fill(words.since, { date: date(from) });
    return `${names} · ${dates}`;
  };
  const named = version && !withdrawn && fill(words.version, { version });
  return [dataset, named, tenures.map(describe).join('; '), fate && words[fate]].filter(Boolean).join(' · ');
}

/** The first words of the wording that its address shows. Empty for a heading, and where they cannot be had. */
export async function openingOf({ url }: CitedBlock, { compact = false }: CitedWords): Promise<string> {
  const [path = '', anchor = ''] = url.split('#');
  const name = parseParagraphPath(path);
  const page = name && (await fetchParagraph(name, compact));
  const words = page && shownWording(page, decodePath(anchor))?.card.querySelector('[data-text], [data-plain]');
  return excerpt(words?.textContent.trim() ?? '', OPENING);
}

function fill(template: string, values: Record<string, string>): string {
  return template.replace(/\{(\w+)\}/g, (placeholder, name: string) => values[name] ?? placeholder);
}
