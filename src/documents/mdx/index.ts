import type { Run } from '../../input/run.ts';
import { splitFrontMatter } from '../front-matter.ts';
import { readHtmlOutline } from '../html/index.ts';
import type { ParsedDocument } from '../reader.ts';

/** Runs a publisher's MDX, and reads the HTML that it gives. */
export async function readMdxOutline(run: Run, path: string): Promise<ParsedDocument> {
  const { title, language } = splitFrontMatter(run.source, path);
  const { drafts } = await readHtmlOutline(await cachedHtml(run, path), run.source, path, true);
  return { drafts, title, language };
}

/**
 * What a file imports is known only once it has run. So an entry names the files that it read, and
 * where one of them has changed, their present checksums lead on to the next entry.
 */
async function cachedHtml(run: Run, path: string): Promise<string> {
  const { source } = run;
  const checksums = (paths: string[]): string =>
    JSON.stringify(paths.map((file) => [file, source.has(file) && source.digest(file).sha256]));
  for (const key = ['mdx', checksums([path])]; ;) {
    const { html, read, sums } = await run.cache.value(key, async () => {
      const { renderMdx } = await import('./render.ts');
      const result = await renderMdx(run, path);
      return { ...result, sums: checksums(result.read) };
    });
    if (sums === checksums(read)) return html;
    key.push(checksums(read));
  }
}
