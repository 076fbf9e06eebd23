import { posix } from 'node:path';
import { safeSegment } from '../addresses/segments.ts';
import type { Run } from '../input/run.ts';
import { extensionOf, type Source } from '../input/source.ts';
import { excerpt } from '../markup/excerpt.ts';
import { captionOf, type Document, type ReadingRules } from '../model/document.ts';
import { readHtmlOutline } from './html/index.ts';
import { keptDocument } from './kept-document.ts';
import { readMarkdownOutline } from './markdown.ts';
import { printsOf } from './matching/passage-tree.ts';
import { readMdxOutline } from './mdx/index.ts';
import { type Draft, flatten } from './outline/draft.ts';
import { withDigests } from './outline/part-digests.ts';
import { divideIntoParts } from './outline/parts.ts';
import { readTextOutline } from './plain-text.ts';
import type { ParsedDocument, ReadOptions } from './reader.ts';
import { readXmlOutline } from './xml/index.ts';

type Reader = (
  source: Source,
  path: string,
  options: ReadOptions,
) => ParsedDocument | undefined | Promise<ParsedDocument>;

const readHtml: Reader = (source, path) => readHtmlOutline(source.text(path), source, path);

/** By extension. */
const READERS = new Map<string, Reader>([
  ['xml', readXmlOutline],
  ['akn', readXmlOutline],
  ['nxml', readXmlOutline],
  ['tei', readXmlOutline],
  ['dbk', readXmlOutline],
  ['md', readMarkdownOutline],
  ['markdown', readMarkdownOutline],
  ['mdx', readMarkdownOutline],
  ['html', readHtml],
  ['htm', readHtml],
  ['xhtml', readHtml],
  ['txt', readTextOutline],
]);

export function mayBeDocument(path: string, { prose }: ReadingRules): boolean {
  return prose !== false && READERS.has(extensionOf(path));
}

/** The paragraph tree of a file, or undefined where it holds no prose. A file that cannot be read is an `InputError`. */
export async function readDocument(run: Run, path: string, options: ReadOptions = {}): Promise<Document | undefined> {
  const { id = safeSegment(posix.parse(path).name), ...rest } = options;
  const extension = extensionOf(path);
  const reader = READERS.get(extension);
  if (!reader || rest.reading?.prose === false) return undefined;
  if (extension === 'mdx' && rest.runCode) return { id, ...assemble(await readMdxOutline(run, path), path) };
  const key = ['document', path, run.source.digest(path).sha256, rest, run.source.limits];
  const { content, findings } = await keptDocument(run.cache, key, async () => {
    const outline = await reader(run.source, path, rest);
    return {
      content: outline?.drafts.length || outline?.title ? assemble(outline, path) : undefined,
      findings: run.findings.of('encoding-guessed', path),
    };
  });
  for (const finding of findings) run.findings.add(finding);
  return content && { id, ...content };
}

/** A heading that stands over the whole text is its title, and is not shown a second time. */
function assemble({ drafts, title, fallbackTitle, language }: ParsedDocument, path: string): Omit<Document, 'id'> {
  const [first] = drafts;
  const top = drafts.length === 1 && first?.heading && !first.text ? first : undefined;
  const yields = fallbackTitle && (top?.label ?? top?.heading?.includes(fallbackTitle));
  const stated = title ?? (top && !yields ? captionOf(top) : fallbackTitle);
  const name = stated ? excerpt(stated, 200) : posix.parse(path).name;
  const blocks = flatten(withoutTitle(drafts, stated));
  return {
    title: name,
    untitled: stated ? undefined : true,
    language: /^[a-z]{2,3}(-\w+)*$/i.test(language ?? '') ? language : undefined,
    path,
    blocks,
    parts: withDigests(divideIntoParts(blocks, name), blocks),
    prints: printsOf(blocks),
  };
}

function withoutTitle(drafts: Draft[], title: string | undefined): Draft[] {
  const index = drafts.findIndex(({ heading, label, text }) => heading === title && heading && !label && !text);
  const found = drafts[index];
  return found ? [...drafts.slice(0, index), ...found.children, ...drafts.slice(index + 1)] : drafts;
}
