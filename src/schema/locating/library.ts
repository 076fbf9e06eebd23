import { posix } from 'node:path';
import { type Findings, InputError } from '../../input/findings.ts';
import type { Run } from '../../input/run.ts';
import type { Source } from '../../input/source.ts';
import { webUrl } from '../../markup/html.ts';
import { addressKey, originOf, VENDOR_FOLDER, vendoredPath } from '../../remote/vendored.ts';
import type { SchemaReader, SchemaReference } from '../reader.ts';
import { loadSchemaReaders, readerOf, type SchemaReaders, unlessFaulty } from '../recognise.ts';
import { type SchemaHeader, readHeader } from './header.ts';
import { closestTo, fileNameOf, foldersAbove, isFullAddress, literalTarget, pathOfAddress } from './paths.ts';
import { CATALOG_NAMES, type CatalogRule, catalogTargets, readXmlCatalog } from './xml-catalog.ts';

export const SCHEMAS_FOLDER = 'schemas';

/** The schema files of a source and the ways between them. Each question is answered once, and only when asked. */
export class Library {
  readonly languages: SchemaReaders;
  readonly #source: Source;
  readonly #findings: Findings;
  readonly #folders: string[];
  readonly #readers = new Map<string, SchemaReader | undefined>();
  readonly #outlines = new Map<string, SchemaHeader>();
  readonly #references = new Map<string, SchemaReference[]>();
  readonly #targets = new Map<string, string[]>();
  readonly #catalogs = new Map<string, CatalogRule[]>();
  #all?: string[];
  #byIdentity?: Map<string, string[]>;
  #byName?: Map<string, string[]>;

  /** A reference may lead to a file in any language, so all their readers are loaded. */
  static async open(run: Run): Promise<Library> {
    return new Library(run, await loadSchemaReaders());
  }

  private constructor({ source, quickLook, findings }: Run, languages: SchemaReaders) {
    this.languages = languages;
    this.#findings = findings;
    this.#source = source;
    this.#folders = quickLook ? [''] : [SCHEMAS_FOLDER, 'content', VENDOR_FOLDER];
  }

  reader(path: string): SchemaReader | undefined {
    return remember(this.#readers, path, () => readerOf(this.languages, this.#source, path));
  }

  /** Every schema file. */
  all(): string[] {
    return (this.#all ??= this.#folders.flatMap((folder) => this.below(folder)));
  }

  below(folder: string): string[] {
    return this.#source.list(folder).filter((path) => this.reader(path));
  }

  named(fileName: string): string[] {
    this.#byName ??= Map.groupBy(this.all(), (path) => posix.basename(path).toLowerCase());
    return this.#byName.get(fileName.toLowerCase()) ?? [];
  }

  /** The files with a target namespace or `$id`; for `''`, those with none. */
  identifiedBy(identity: string): string[] {
    this.#byIdentity ??= Map.groupBy(this.all(), (path) => addressKey(this.outline(path).identity ?? ''));
    return this.#byIdentity.get(addressKey(identity)) ?? [];
  }

  outline(path: string): SchemaHeader {
    return remember(this.#outlines, path, () => {
      const reader = this.reader(path);
      return (reader && unlessFaulty(() => readHeader(this.#source, path, reader.language))) ?? { declares: [] };
    });
  }

  references(path: string): SchemaReference[] {
    return remember(
      this.#references,
      path,
      () => unlessFaulty(() => this.reader(path)?.references(this.#source, path)) ?? [],
    );
  }

  /** The files, and all that they lead to. */
  closure(paths: readonly string[]): Set<string> {
    const reached = new Set(paths);
    for (const path of reached) for (const target of this.targets(path)) reached.add(target);
    return reached;
  }

  /** The other files that one refers to. */
  targets(path: string): string[] {
    return remember(this.#targets, path, () =>
      this.references(path)
        .flatMap((reference) => unlessFaulty(() => this.resolve(reference, path)) ?? [])
        .filter((target) => target !== path),
    );
  }

  /** The files that no other among them leads to, and one of each ring. Those that reach most come first. */
  entriesOf(paths: readonly string[]): string[] {
    const reached = new Set<string>();
    const bySize = paths.map((path) => ({ path, closure: this.closure([path]) }));
    return bySize
      .sort((a, b) => b.closure.size - a.closure.size)
      .filter(({ path, closure }) => {
        if (reached.has(path)) return false;
        for (const part of closure) reached.add(part);
        return true;
      })
      .map(({ path }) => path);
  }

  /** Where a reference in a schema leads. What the source states comes before what a name or a namespace suggests. */
  resolve(reference: SchemaReference, from: string): string | undefined {
    const { address, namespace } = reference;
    const fits = (path: string): boolean =>
      path !== from && (namespace === undefined || this.outline(path).identity === namespace);
    const suggested = (): string | undefined => {
      if (address && !isFullAddress(address) && !address.startsWith('/')) return this.#inOtherCase(address, from);
      // Beside a saved file, one of the same name from another folder of the server is another file.
      const sibling = address && !originOf(this.#source, from) ? this.#siblings(address, from).find(fits) : undefined;
      if (sibling || !namespace) return sibling;
      return this.#outermost(closestTo(from, this.identifiedBy(namespace).filter(fits)));
    };
    return this.resolveExactly(reference, from) ?? suggested();
  }

  /** By path, XML catalog, `$id` or saved copy. */
  resolveExactly({ address, namespace, publicId }: SchemaReference, from: string): string | undefined {
    const source = this.#source;
    const literal = address && literalTarget(address, from);
    if (literal && source.has(literal)) return literal;
    const rules = [...foldersAbove(from), SCHEMAS_FOLDER].flatMap((folder) => this.#catalogIn(folder));
    const mapped = [address, publicId, namespace]
      .flatMap((identifier) => (identifier && rules.length > 0 ? catalogTargets(rules, identifier) : []))
      .find((path) => source.has(path));
    if (mapped || !address) return mapped;
    const id = this.reader(from)?.language === 'xsd' ? undefined : webUrl(this.outline(from).identity);
    const full = URL.parse(address, id ?? originOf(source, from))?.href;
    if (!full) return undefined;
    const identified = this.identifiedBy(full).filter((path) => this.reader(path)?.language !== 'xsd');
    return closestTo(from, identified)[0] ?? vendoredPath(source, full);
  }

  /** Goes by paths alone, since namespaces may import each other and `targets` would then never end. */
  #outermost(paths: string[]): string | undefined {
    const included = new Set(
      paths.flatMap((path) => this.references(path).map(({ address }) => address && literalTarget(address, path))),
    );
    return paths.find((path) => !included.has(path)) ?? paths[0];
  }

  /** The files near `from` whose paths end as the address does, the longest match first. */
  #siblings(address: string, from: string): string[] {
    const steps = pathOfAddress(address).split('/').filter(Boolean);
    const tails = steps.map((_, index) => steps.slice(index).join('/'));
    const [own = '', ...above] = foldersAbove(from);
    return [
      ...tails.map((tail) => posix.join(own, tail)),
      ...above.flatMap((folder) => tails.slice(0, -1).map((tail) => posix.join(folder, tail))),
    ].filter((path) => this.#source.has(path));
  }

  /** Schemas written on Windows or macOS often name a file in the wrong case. */
  #inOtherCase(address: string, from: string): string | undefined {
    const wanted = literalTarget(address, from)?.toLowerCase();
    return this.named(fileNameOf(address)).find((path) => path.toLowerCase() === wanted);
  }

  #catalogIn(folder: string): CatalogRule[] {
    return remember(this.#catalogs, folder, () => {
      try {
        return CATALOG_NAMES.flatMap((name) => readXmlCatalog(this.#source, posix.join(folder, name)));
      } catch (error) {
        if (!(error instanceof InputError)) throw error;
        this.#findings.add(error.finding);
        return [];
      }
    });
  }
}

function remember<T>(answers: Map<string, T>, question: string, answer: () => T): T {
  if (!answers.has(question)) answers.set(question, answer());
  return answers.get(question) as T;
}
