import { posix } from 'node:path';
import { safeSegment } from '../addresses/segments.ts';
import type { Format } from '../formats/format.ts';
import { formatOf, mayGive } from '../formats/identify.ts';
import { gives } from '../formats/names.ts';
import { checksumsOf, requireCompanions } from '../input/companions.ts';
import { membersOf, textsAmong } from '../input/members.ts';
import type { Run } from '../input/run.ts';
import type { Source } from '../input/source.ts';
import { excerpt } from '../markup/excerpt.ts';
import { captionOf, type Document, type ReadingRules } from '../model/document.ts';
import { keptDocument } from './kept-document.ts';
import { printsOf } from './matching/passage-tree.ts';
import { type Draft, flatten } from './outline/draft.ts';
import { withDigests } from './outline/part-digests.ts';
import { divideIntoParts } from './outline/parts.ts';
import type { ParsedDocument, ReadOptions } from './reader.ts';

/** The format of a file that may hold prose. A stated media type has no say: a text file is read as one even if it is a table too. */
export function documentFormatOf(source: Source, path: string): Format | undefined {
  const format = formatOf(source, path);
  return gives(format, 'document') ? format : undefined;
}

export function mayBeDocument(path: string, { prose }: ReadingRules): boolean {
  return prose !== false && mayGive('document', path);
}

/** The paragraph tree of a file, or undefined where it holds no prose. A file that cannot be read is an `InputError`. */
export async function readDocument(run: Run, path: string, options: ReadOptions = {}): Promise<Document | undefined> {
  const { id = safeSegment(posix.parse(path).name), ...rest } = options;
  const { source } = run;
  const format = rest.reading?.prose === false ? undefined : documentFormatOf(source, path);
  if (!format) return undefined;
  if (format.isCode && rest.runCode) {
    const { readMdxOutline } = await import('./mdx/index.ts');
    return { id, ...assemble(await readMdxOutline(run, path), path) };
  }
  const key = ['document', checksumsOf(source, path, format), format.name, rest, source.limits];
  const { content, findings } = await keptDocument(run.cache, key, async () => {
    const outline = await parse(run, path, format, rest);
    return {
      content: outline?.drafts.length || outline?.title ? assemble(outline, path) : undefined,
      findings: run.findings.of('encoding-guessed', path),
    };
  });
  for (const finding of findings) run.findings.add(finding);
  return content && { id, ...content };
}

/** The texts in an archive make one document, with a section for each. */
async function parse(
  run: Run,
  path: string,
  format: Format,
  options: ReadOptions,
): Promise<ParsedDocument | undefined> {
  if (format.document) {
    requireCompanions(run.source, path, format);
    return (await format.document())(run.source, path, options);
  }
  const drafts: Draft[] = [];
  for (const member of textsAmong(await membersOf(run, path, format))) {
    const text = member.format && (await parse(run, member.path, member.format, options));
    if (text?.drafts.length) drafts.push({ kind: 'section', text: '', heading: member.name, children: text.drafts });
  }
  // With a title of its own, a lone member stays a section, as it is once a second joins it.
  return drafts.length > 0 ? { drafts, title: posix.basename(path) } : undefined;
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
