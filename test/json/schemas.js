import { withRun } from '../../src/build/open-run.ts';
import { diffSchemas } from '../../src/schema/diff/index.ts';
import { Library } from '../../src/schema/locating/library.ts';
import { readContent } from '../../src/schema/read-content.ts';
import { validateJson } from '../../src/validation/json/index.ts';
import { folderWith } from '../support/project.js';

/** Does the work in a run over the given files. A file that is not text is written as JSON. */
export function inFolder(files, work) {
  const texts = Object.entries(files).map(([path, content]) => [
    path,
    typeof content === 'string' || Buffer.isBuffer(content) ? content : JSON.stringify(content, null, 2),
  ]);
  return withRun('check', { source: folderWith(Object.fromEntries(texts)).root }, work);
}

export async function readAt(run, ...entries) {
  return readContent(run, await Library.open(run), entries, true);
}

/** The schema that starts at the first file, with its components by name and the codes of its findings. */
export function read(files) {
  return inFolder(files, async (run) => {
    const content = await readAt(run, Object.keys(files)[0]);
    const named = Object.fromEntries(content.components.map((component) => [component.name, component]));
    return { ...content, named, findings: run.findings.all, codes: run.findings.all.map(({ code }) => code) };
  });
}

export function validate(schema, data, { name = 'data.json', limits, more } = {}) {
  return inFolder({ 'schema.json': schema, [name]: data, ...more }, async (run) => {
    const content = await readContent(run, await Library.open(run), ['schema.json'], false);
    run.source.limits = { ...run.source.limits, ...limits };
    return validateJson(run, name, content, 'schema.json');
  });
}

/** Each side is its files by name, the entry first. */
export async function diff(old, next) {
  const contentOf = (files) =>
    inFolder(files, async (run) => readContent(run, await Library.open(run), Object.keys(files).slice(0, 1), false));
  return diffSchemas(await contentOf(old), await contentOf(next));
}
