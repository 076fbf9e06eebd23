import { hash } from 'node:crypto';
import { parseLoosely } from '../documents/elements/loose-parser.ts';
import { formatOf } from '../formats/identify.ts';
import { html } from '../formats/known/html.ts';
import type { Run } from '../input/run.ts';
import type { Source } from '../input/source.ts';
import { readXml, type XmlElement } from '../input/xml.ts';
import { type Document, labeller, lineageOf } from '../model/document.ts';
import type { DetailChange, DocumentDiff } from '../model/history.ts';
import { rememberingWeakly } from '../model/remembering.ts';

/** Both files are read a second time, and held in memory together. */
const LARGEST_FILE = 8 * 2 ** 20;
/** A start tag with more than its name, or a DTD, whose entities may hold one. */
const MAY_HAVE_ATTRIBUTE = /<[^\s/?!<>]+\s+[^\s/>]|<!DOCTYPE/i;
/** So many characters from the end of some words find the block that has them. */
const ENDING = 60;
const RUNS_TRIED = 6;
/** How many of the elements that are left over are tried as the counterpart of one. */
const LOOKAHEAD = 20;

interface Element {
  name: string;
  attributes: Record<string, string>;
  children: Element[];
  /** Its words without spaces, where it has some of its own. */
  words: string;
  /** The same for elements that have the same name and hold the same words. */
  digest: string;
}

interface AttributeChange {
  /** As `section/@status`. */
  name: string;
  from?: string;
  to?: string;
  /** The endings of the first few runs of words in the element. */
  endings: string[];
}

/** The diff, with the attributes that changed in the markup. Blocks do not hold those, so the files are compared. */
export async function withAttributes(
  run: Run,
  diff: DocumentDiff,
  [oldPath, nextPath]: [string, string],
  next: Document,
): Promise<DocumentDiff> {
  const { source } = run;
  const paths = [oldPath, nextPath];
  const hasAttributes = (path: string): boolean => {
    const format = formatOf(source, path);
    return format === html || format?.syntax === 'xml';
  };
  if (!paths.some(hasAttributes)) return diff;
  const isComparable = (path: string): boolean => hasAttributes(path) && source.size(path) <= LARGEST_FILE;
  const compare = (): AttributeChange[] =>
    paths.some((path) => MAY_HAVE_ATTRIBUTE.test(source.text(path)))
      ? [...changesIn(readTree(source, oldPath), readTree(source, nextPath), [], true)]
      : [];
  const changes =
    paths.every(isComparable) &&
    (await run.findings.attempt(
      () => run.cache.value(['attributes diff', paths.map((path) => source.digest(path).sha256)], compare),
      { severity: 'note' },
    ));
  if (!changes) return { ...diff, attributesUncompared: true };
  return changes.length > 0 ? { ...diff, details: [...diff.details, ...placed(changes, diff, next)] } : diff;
}

/** Finds the block of each change, and leaves out those that the diff has as a label or a link. */
function placed(changes: AttributeChange[], { details }: DocumentDiff, document: Document): DetailChange[] {
  const holders = new Map<string, number | undefined>();
  for (const [index, { heading = '', text }] of document.blocks.entries())
    for (const ending of new Set([heading, text].map((words) => endingOf(withoutSpaces(words)))))
      holders.set(ending, holders.has(ending) ? undefined : index);
  const pairOf = (from = '', to = ''): string => [from, to].map((address) => address.replace(/^#/, '')).join('\n');
  const links = new Set(details.flatMap(({ kind, from, to }) => (kind === 'link' ? pairOf(from, to) : [])));
  const labels = labeller(document);
  return changes.flatMap(({ endings, ...change }): DetailChange[] => {
    if (links.has(pairOf(change.from, change.to))) return [];
    const index = endings.map((ending) => holders.get(ending)).find((found) => found !== undefined);
    if (index === undefined) return [{ kind: 'attribute', ...change }];
    const isLabel = /@(n|num|number|label|marker|value)$/i.test(change.name);
    if (isLabel && change.to && lineageOf(document, index).some(({ label }) => label === change.to)) return [];
    return [{ kind: 'attribute', ...change, id: document.blocks[index]?.id, label: labels(index).join(' ') }];
  });
}

function readTree(source: Source, path: string): Element {
  return fromXml(
    formatOf(source, path) === html
      ? parseLoosely(source.text(path), path, { nesting: source.limits.nesting })
      : readXml(source, path).root,
  ).element;
}

function fromXml({ name, attributes, children }: XmlElement): { element: Element; text: string } {
  const parts = children.map((child) =>
    typeof child === 'string' ? { element: undefined, text: withoutSpaces(child) } : fromXml(child),
  );
  const text = parts.map((part) => part.text).join('');
  const words = parts.some((part) => !part.element && part.text) ? text : '';
  const digest = `${name} ${text.length > ENDING ? hash('sha1', text, 'base64') : text}`;
  return {
    element: { name, attributes, children: parts.flatMap(({ element }) => element ?? []), words, digest },
    text,
  };
}

/** `around` are the endings of the words that hold the elements, where those are inline. */
function* changesIn(old: Element, next: Element, around: string[], isRoot = false): Generator<AttributeChange> {
  const inText = around.length === 0 && next.words ? [endingOf(next.words)] : around;
  for (const key of Object.keys({ ...old.attributes, ...next.attributes })) {
    const [from, to] = [old, next].map(({ attributes }) =>
      Object.hasOwn(attributes, key) ? attributes[key] : undefined,
    );
    if (from === to) continue;
    const endings = isRoot ? [] : [...inText, ...runsIn(next).take(RUNS_TRIED).map(endingOf)];
    yield { name: `${next.name}/@${key}`, from, to, endings };
  }
  for (const [was, is] of pairs(old.children, next.children)) yield* changesIn(was, is, inText);
}

/** Elements with the same words pair wherever they stand, and the rest where they are alike or the only one of their name. */
function* pairs(olds: Element[], nexts: Element[]): Generator<[Element, Element]> {
  const partners = new Map<Element, Element>();
  const taken = new Set<Element>();
  // Of several with the same words, such as empty ones, those whose attributes are the same too pair first.
  const keys = [(one: Element) => one.digest + JSON.stringify(one.attributes), (one: Element) => one.digest];
  for (const keyOf of olds.length === 1 && nexts.length === 1 ? [] : keys) {
    const waiting = Map.groupBy(olds.filter((old) => !taken.has(old)).reverse(), keyOf);
    for (const next of nexts) {
      const old = partners.has(next) ? undefined : waiting.get(keyOf(next))?.pop();
      if (old) taken.add(old);
      if (old) partners.set(next, old);
    }
  }
  const left = Map.groupBy(
    olds.filter((old) => !taken.has(old)),
    ({ name }) => name,
  );
  for (const [name, come] of Map.groupBy(
    nexts.filter((next) => !partners.has(next)),
    ({ name }) => name,
  )) {
    const gone = left.get(name) ?? [];
    for (const next of come) {
      const isLone = gone.length === 1 && come.length === 1;
      const index = isLone ? 0 : gone.slice(0, LOOKAHEAD).findIndex((old) => alike(old, next));
      const [old] = index < 0 ? [] : gone.splice(index, 1);
      if (old) partners.set(next, old);
    }
  }
  for (const next of nexts) {
    const old = partners.get(next);
    if (old) yield [old, next];
  }
}

/** Whether more than half of the longer one's runs of characters are in the other, judging by how they start. */
function alike(old: Element, next: Element): boolean {
  const [before, after] = [startOf(old), startOf(next)];
  return before.intersection(after).size * 2 > Math.max(before.size, after.size);
}

const startOf = rememberingWeakly((element: Element) => {
  const start = runsIn(element).take(50).toArray().join('').slice(0, 2000);
  return new Set(Array.from(start, (_, index) => start.slice(index, index + 6)));
});

function* runsIn({ words, children }: Element): Generator<string> {
  if (words) yield words;
  else for (const child of children) yield* runsIn(child);
}

function withoutSpaces(text: string): string {
  return text.replace(/\s+/g, '');
}

function endingOf(words: string): string {
  return words.slice(-ENDING);
}
