import { folderSegment, Segments } from '../addresses/segments.ts';
import type { Run } from '../input/run.ts';
import { CURRENT } from '../model/dataset.ts';
import type { Finding } from '../model/finding.ts';
import type { Schema } from '../model/schema.ts';
import { compareNaturally } from '../model/text.ts';
import type { UnreadSchema } from './locating/unread-schema.ts';
import type { Library } from './locating/library.ts';
import { schemaFiles } from './publishing/files.ts';
import { listExamples } from './publishing/listings.ts';
import { assignSlugs } from './publishing/slugs.ts';
import { findUses } from './publishing/used-in.ts';
import { readContent } from './read-content.ts';
import { compareVersionNames, looksLikeVersion } from './version-names.ts';

/** The schemas that have been read, each under a name and version of its own. */
export class Shelf {
  readonly #run: Run;
  readonly #library: Library;
  readonly #names = new Segments();
  readonly #families = new Map<string, { name: string; versions: Segments; schemas: Schema[]; ordered: boolean }>();
  readonly #byPath = new Map<string, Schema>();
  readonly #tried = new Set<string>();

  constructor(run: Run, library: Library) {
    this.#run = run;
    this.#library = library;
  }

  /** The schema that a file belongs to: where it is an entry, else where it is at home, else the first that uses it. */
  holding(path: string): Schema | undefined {
    return this.#byPath.get(path);
  }

  /**
   * Reads a schema; one that cannot be read gives a finding, with `overrides`. `inOrder` says that
   * it is newer than the versions added before, whatever it is called.
   */
  async add(
    plan: UnreadSchema,
    { inOrder = false, overrides = {} as Partial<Finding> } = {},
  ): Promise<Schema | undefined> {
    const [run, library] = [this.#run, this.#library];
    if (plan.entries.every((path) => this.#tried.has(path))) return undefined;
    for (const path of plan.entries) this.#tried.add(path);
    const content = await run.findings.attempt(
      () => readContent(run, library, plan.entries, run.mode !== 'check'),
      overrides,
    );
    if (!content) return undefined;
    const { statedVersion = '' } = content;
    const version = folderSegment(plan.version ?? (looksLikeVersion(statedVersion) ? statedVersion : CURRENT));
    let family = this.#families.get(plan.name);
    // Two schemas that want one name and one version are not versions of each other.
    for (let key = plan.name; !family || family.versions.has(version); family = this.#families.get(key)) {
      if (family) key += '/';
      if (this.#families.has(key)) continue;
      const name = this.#names.claim(folderSegment(plan.name));
      this.#families.set(key, { name, versions: new Segments(), schemas: [], ordered: inOrder });
    }
    const schema: Schema = {
      ...content,
      name: family.name,
      version: family.versions.claim(version),
      entries: plan.entries,
      files: await schemaFiles(plan, content, run, library),
      exampleListings: await listExamples(content, run),
      slugs: assignSlugs(content),
      uses: findUses(content),
      milestones: {},
      usedBy: [],
    };
    family.schemas.push(schema);
    family.ordered &&= inOrder;
    for (const path of content.paths) {
      const atHome = plan.entries.includes(path) || (plan.folder !== undefined && path.startsWith(`${plan.folder}/`));
      if (atHome || !this.#byPath.has(path)) this.#byPath.set(path, schema);
    }
    return schema;
  }

  /** By name; each family oldest first. */
  families(): Schema[][] {
    return [...this.#families.values()]
      .sort((a, b) => compareNaturally(a.name, b.name))
      .map(({ schemas, ordered }) =>
        ordered ? schemas : schemas.toSorted((a, b) => compareVersionNames(a.version, b.version)),
      );
  }
}
