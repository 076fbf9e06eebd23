import { posix } from 'node:path';
import { Segments } from '../../addresses/segments.ts';
import type { Run } from '../../input/run.ts';
import { CURRENT } from '../../model/dataset.ts';
import { OFFLINE_CATALOG, type SchemaContent, type SchemaFile } from '../../model/schema.ts';
import type { UnreadSchema } from '../locating/unread-schema.ts';
import type { Library } from '../locating/library.ts';
import { commonFolder, isBelow, literalTarget } from '../locating/paths.ts';
import { unlessFaulty } from '../recognise.ts';
import { looksLikeVersion } from '../version-names.ts';
import { listSource } from './listings.ts';

/** Below `files/`, for those that are reached only by a full address and lie outside the schema's folder. */
const ELSEWHERE = '_elsewhere';

/**
 * The files to publish, byte for byte. Their names start at the deepest folder that holds all
 * which relative references lead to, so those references still resolve.
 */
export async function schemaFiles(
  plan: UnreadSchema,
  content: SchemaContent,
  run: Run,
  library: Library,
): Promise<SchemaFile[]> {
  const inFolder =
    plan.folder === undefined ? [] : library.below(plan.folder).filter((path) => !inOtherVersion(plan, path));
  const linked = new Set([...plan.entries, ...inFolder]);
  const relative = Map.groupBy(
    content.resolved.filter(({ from, address, to }) => literalTarget(address, from) === to),
    ({ from }) => from,
  );
  for (const path of linked) for (const { to } of relative.get(path) ?? []) linked.add(to);
  const base = commonFolder([...linked, ...(plan.folder === undefined ? [] : [`${plan.folder}/`])]);
  const files: SchemaFile[] = [];
  const names = new Segments([OFFLINE_CATALOG]);
  for (const path of new Set([...plan.entries, ...content.paths, ...inFolder])) {
    const digest = unlessFaulty(() => run.source.digest(path));
    if (!digest) continue;
    const wanted = isBelow(base, path) ? path.slice(base ? base.length + 1 : 0) : posix.join(ELSEWHERE, path);
    const extension = posix.extname(wanted);
    const name = names.claim(wanted.slice(0, wanted.length - extension.length), extension);
    if (name !== wanted) {
      run.findings.add({
        code: 'schema-file-renamed',
        severity: 'warning',
        place: { file: path },
        cause: `Where case is ignored, another file of this schema has the name "${wanted}", so this one is published as "${name}".`,
        fix: 'Rename it, so that references to it also resolve in the published copy.',
      });
    }
    const shown = run.mode !== 'check' && content.paths.includes(path) && digest.size <= run.source.limits.fileSize;
    const listing = shown ? await listSource(path, content, run) : undefined;
    files.push({ path, name, ...digest, listing });
  }
  return files;
}

/** The folder of a schema without versions may have numbered ones below it. */
function inOtherVersion({ folder = '', version }: UnreadSchema, path: string): boolean {
  return (
    version === CURRENT &&
    path
      .slice(folder.length + 1)
      .split('/')
      .slice(0, -1)
      .some(looksLikeVersion)
  );
}
