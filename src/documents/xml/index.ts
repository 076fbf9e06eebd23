import fs from 'node:fs';
import { decode } from '../../input/decode.ts';
import type { Source } from '../../input/source.ts';
import { childElements, plainFiles, readXml, type XmlElement } from '../../input/xml.ts';
import { parseLoosely } from '../elements/loose-parser.ts';
import { isMixed, tidy } from '../elements/vocabulary.ts';
import { readElements } from '../elements/walk.ts';
import type { ParsedDocument, ReadOptions } from '../reader.ts';
import { roleByName, TITLE_NAMES } from '../elements/names.ts';
import { presetFor } from './presets.ts';
import { holdsProse } from './prose.ts';
import { xmlVocabulary } from './xml-vocabulary.ts';

/** A larger file is judged by its start, and read whole only if that is prose. */
const SAMPLE_BYTES = 2 ** 20;
const LARGE_FILE = 4 * SAMPLE_BYTES;

/** Undefined where the file holds records. */
export function readXmlOutline(source: Source, path: string, options: ReadOptions): ParsedDocument | undefined {
  const { reading, presets = true } = options;
  const judge = (root: XmlElement): ReturnType<typeof xmlVocabulary> | undefined => {
    const preset = presets ? presetFor(root) : undefined;
    const vocabulary = xmlVocabulary(root, preset, reading);
    return (reading?.prose ?? (preset !== undefined || holdsProse(root, vocabulary))) ? vocabulary : undefined;
  };
  if (source.size(path) > LARGE_FILE) {
    const start = readStart(source, path);
    if (!start || !judge(start)) return undefined;
  }
  const { root, doctype } = readXml(source, path);
  if (doctype === undefined) plainFiles(source).add(path);
  const vocabulary = judge(root);
  if (!vocabulary) return undefined;
  const { attributes } = root;
  return {
    drafts: readElements(root, vocabulary),
    fallbackTitle: titleOf(root),
    language: attributes['xml:lang'] ?? attributes['lang'] ?? attributes['Lang'],
  };
}

function readStart(source: Source, path: string): XmlElement | undefined {
  const buffer = Buffer.alloc(SAMPLE_BYTES);
  const descriptor = fs.openSync(source.location(path), 'r');
  try {
    fs.readSync(descriptor, buffer);
  } finally {
    fs.closeSync(descriptor);
  }
  // Cut before a tag, so that no character is cut in two.
  const text = decode(buffer.subarray(0, Math.max(buffer.lastIndexOf('<'), 0)));
  const [root] = childElements(parseLoosely(text, path, { nesting: source.limits.nesting, xml: true }));
  return root && { ...root, namespace: root.attributes['xmlns'] ?? '' };
}

/** The title in the front matter: before the first element that has a sibling of its name. */
function titleOf(root: XmlElement): string | undefined {
  const front: XmlElement[] = [];
  const visit = (element: XmlElement, repeated: boolean): void => {
    const children = childElements(element);
    for (const [index, child] of children.slice(0, 40).entries()) {
      if (front.length > 2000 || children[index - 1]?.name === child.name) continue;
      const isRepeated = repeated || children[index + 1]?.name === child.name;
      if (!isRepeated || child.name === 'docTitle' || TITLE_NAMES[0]?.test(child.name.toLowerCase())) front.push(child);
      visit(child, isRepeated);
    }
  };
  visit(root, false);
  return TITLE_NAMES.flatMap((pattern) => front.filter(({ name }) => pattern.test(name.toLowerCase())))
    .map((element) => tidy(wordsOf(element)))
    .find((title) => /\p{L}/u.test(title) && !/^[a-z]{1,3}$/i.test(title) && title.length < 500);
}

function wordsOf(element: XmlElement): string {
  const isAside = /^(metadata|note)$/.test(roleByName(element.name.toLowerCase()) ?? '');
  const pieces = isAside ? [] : element.children.map((child) => (typeof child === 'string' ? child : wordsOf(child)));
  return pieces.join(isMixed(element) ? '' : ' ');
}
