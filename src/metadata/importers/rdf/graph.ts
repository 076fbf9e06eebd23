import { lineFinder } from '../../../input/lines.ts';
import type { Run } from '../../../input/run.ts';
import type { Place } from '../../../model/finding.ts';
import type { Literal, Statement } from '../../../model/metadata.ts';
import { asIri, expand, localName, type Name, NAMESPACES } from '../../../model/namespaces.ts';
import { languageTag } from '../../vocabularies/languages.ts';
import { labelOf } from '../../vocabularies/terms.ts';
import { propertyFor, someOf } from '../loose-values.ts';
import { Description } from './description.ts';

/** `id` is an IRI as the parser gave it, or `_:` and a label. */
export interface Node {
  id: string;
}

export type Term = Node | Literal;

/** Relative IRIs are resolved against this, so that they can be told from full ones and read as source paths. */
const SOURCE_BASE = 'https://source.invalid/';

const TYPE = expand('rdf:type');
const PLAIN_TYPES = new Set([expand('xsd:string'), expand('rdf:langString')]);
const RECORD_TYPES: Name[] = ['dcat:Dataset', 'dcat:Catalog', 'dcat:Distribution'];
const SUBJECT = /^[ \t]*(?:<([^>\n]*)>|([\w-]*:[^\s;,]+))\s+[\w<]|(?::about\s*=|"@id"\s*:)\s*["']([^"'\n]*)/gm;

/** How many IRIs deep the description of a value is followed, and how large it may be. Beyond lie whole vocabularies, which every record would repeat. */
const NAMED_DEPTH = 2;
const LARGEST_NAMED = 100;

/** The triples of one file, in the order of the file. */
export class Graph {
  readonly path: string;
  readonly base: string;
  readonly run: Run;
  readonly #text: string;
  readonly #placeAt: (offset: number) => Place;
  readonly #subjects = new Map<string, Map<string, Term[]>>();
  readonly #seen = new Set<string>();
  readonly #named = new Map<string, Statement['value']>();
  #offsets?: Map<string, number>;

  constructor(path: string, text: string, run: Run) {
    this.path = path;
    this.base = SOURCE_BASE + path.toWellFormed().split('/').map(encodeURIComponent).join('/');
    this.run = run;
    this.#text = text;
    this.#placeAt = lineFinder(text, path);
  }

  add(subject: string, predicate: string, term: Term): void {
    const key = `${subject} ${predicate} ${'id' in term ? term.id : `"${term.language} ${term.text}`}`;
    if (this.#seen.has(key)) return;
    this.#seen.add(key);
    const properties = this.#subjects.get(subject) ?? new Map<string, Term[]>();
    this.#subjects.set(subject, properties);
    const terms = properties.get(predicate) ?? [];
    properties.set(predicate, terms);
    terms.push('id' in term ? term : literal(term));
  }

  values(node: Node, name: Name): Term[] {
    return this.#subjects.get(node.id)?.get(expand(name)) ?? [];
  }

  is(node: Node, type: Name): boolean {
    return this.values(node, 'rdf:type').some((term) => 'id' in term && term.id === expand(type));
  }

  nodes(type?: Name): Node[] {
    return Array.from(this.#subjects.keys(), (id) => ({ id })).filter((node) => !type || this.is(node, type));
  }

  open(node: Node): Description {
    return new Description(this, node, this.#subjects.get(node.id) ?? new Map());
  }

  /** Undefined for a blank node, a relative IRI, and one that is not fit to link to. */
  iri({ id }: Node): string | undefined {
    return id.startsWith(SOURCE_BASE) ? undefined : asIri(id);
  }

  /** The source path that a relative IRI names. */
  sourcePath({ id }: Node): string | undefined {
    if (!id.startsWith(SOURCE_BASE)) return undefined;
    return id
      .slice(SOURCE_BASE.length)
      .split('/')
      .map((segment) => (/[#:]|^$/.test(segment) ? segment : localName(segment)))
      .join('/');
  }

  /** A literal's text, or an IRI as near as may be to how it was typed. */
  typed(term: Term): string | undefined {
    if (!('id' in term)) return term.text.trim() || undefined;
    return term.id.startsWith('_:') || term.id === this.base ? undefined : (this.sourcePath(term) ?? term.id);
  }

  /** Parsers keep no places, so this is where the file first seems to describe the node, or to have `typed` after that. */
  place(node?: Node, typed?: string): Place {
    if (!this.#offsets) {
      this.#offsets = new Map();
      for (const { 1: full, 2: prefixed, 3: quoted, index } of this.#text.matchAll(SUBJECT)) {
        const name = full ?? quoted ?? prefixed ?? '';
        if (prefixed && index > 0 && /^\s/.test(this.#text[index] ?? '')) continue;
        for (const key of [name, localName(name)]) if (!this.#offsets.has(key)) this.#offsets.set(key, index);
      }
    }
    const start = (node && (this.#offsets.get(node.id) ?? this.#offsets.get(localName(node.id)))) ?? 0;
    return this.#placeAt(Math.max(start, typed ? this.#text.indexOf(typed, start) : 0));
  }

  /** A triple as a statement, with what the file says of its value. Records of their own are only named. */
  statement(predicate: string, term: Term, visited = new Set<string>(), hops = NAMED_DEPTH, depth = 0): Statement {
    const property = propertyFor(predicate, NAMESPACES.key);
    if (!('id' in term)) return { property, value: term };
    const iri = this.iri(term);
    const known = iri && this.#named.get(`${hops} ${iri}`);
    if (known) return { property, value: known };
    const isRecord = RECORD_TYPES.some((type) => this.is(term, type));
    const size = [...(this.#subjects.get(term.id)?.values() ?? [])].reduce((sum, { length }) => sum + length, 0);
    const tooDeep = depth > this.run.source.limits.nesting;
    if (tooDeep) {
      this.run.findings.add({
        code: 'nesting-too-deep',
        severity: 'warning',
        place: this.place(),
        cause: `Blank nodes are nested more than ${this.run.source.limits.nesting} deep, and the deeper ones are left out.`,
        fix: 'Flatten the file, or raise limits.nesting in catalog.yaml.',
      });
    }
    const closed =
      visited.has(term.id) ||
      tooDeep ||
      (iri && (isRecord || hops === 0 || predicate === TYPE || size > LARGEST_NAMED));
    if (!iri) visited.add(term.id);
    const statements = [...((closed ? undefined : this.#subjects.get(term.id)) ?? [])]
      .filter(([inner]) => !isRecord || inner.startsWith(NAMESPACES.dct))
      .flatMap(([inner, terms]) =>
        terms.map((value) => this.statement(inner, value, visited, iri ? hops - 1 : hops, depth + 1)),
      );
    const text = iri || statements.length > 0 ? undefined : this.typed(term);
    const value = text ? { text } : { iri, label: labelOf(iri), statements: someOf(statements) };
    if (iri && !closed) this.#named.set(`${hops} ${iri}`, value);
    return { property, value };
  }
}

function literal({ text, language, datatype }: Literal): Literal {
  const tag = language ? languageTag(language) : undefined;
  if (tag) return { text, language: tag };
  return datatype && !PLAIN_TYPES.has(datatype) && asIri(datatype) ? { text, datatype: asIri(datatype) } : { text };
}
