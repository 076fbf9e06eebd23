import type { Statement } from '../../../model/metadata.ts';
import { expand, type Name } from '../../../model/namespaces.ts';
import { type Text, UNTAGGED } from '../../../model/text.ts';
import { someOf } from '../loose-values.ts';
import type { Graph, Node, Term } from './graph.ts';

/** What a graph says of one node. Each value is taken once, and `rest` has all that nothing took. */
export class Description {
  readonly graph: Graph;
  readonly node: Node;
  readonly iri: string | undefined;
  readonly #left: Map<string, Term[]>;

  constructor(graph: Graph, node: Node, properties: Map<string, Term[]>) {
    this.graph = graph;
    this.node = node;
    this.iri = graph.iri(node);
    this.#left = new Map(properties);
  }

  /** Takes every value that `read` makes something of. */
  all<Value>(names: Name[], read: (term: Term, name: Name) => Value | undefined): Value[] {
    const values: Value[] = [];
    for (const name of names) {
      const terms = this.#left.get(expand(name));
      const left = terms?.filter((term) => {
        const value = read(term, name);
        if (value !== undefined) values.push(value);
        return value === undefined;
      });
      if (left) this.#left.set(expand(name), left);
    }
    return values;
  }

  /** Takes the first value that `read` makes something of. */
  one<Value>(names: Name[], read: (term: Term, name: Name) => Value | undefined): Value | undefined {
    let found: Value | undefined;
    this.all(names, (term, name) => (found === undefined ? (found = read(term, name)) : undefined));
    return found;
  }

  word(...names: Name[]): string | undefined {
    return this.one(names, (term) => this.graph.typed(term));
  }

  /** One text a language, from the first of the properties that has any. */
  text(...names: Name[]): Text | undefined {
    for (const name of names) {
      const text: Text = {};
      this.all([name], (term) => {
        if ('id' in term) return undefined;
        const language = term.language ?? UNTAGGED;
        if (!term.text.trim()) return '';
        return language in text ? undefined : (text[language] = term.text.trim());
      });
      if (Object.keys(text).length > 0) return text;
    }
    return undefined;
  }

  /** Takes these types, and gives the first that it has. */
  type(...types: Name[]): Name | undefined {
    const had = this.all(['rdf:type'], (term) => types.find((type) => 'id' in term && term.id === expand(type)));
    return types.find((type) => had.includes(type));
  }

  /** Takes what follows from the rest, or what `other` says too. */
  skip(names: Name[], other?: Node): void {
    this.all(names, (term, name) => {
      const shape = (value: Term): string => JSON.stringify(this.graph.statement(name, value).value);
      return !other || this.graph.values(other, name).some((value) => shape(value) === shape(term)) || undefined;
    });
  }

  rest(): Statement[] | undefined {
    const visited = new Set([this.node.id]);
    return someOf(
      [...this.#left].flatMap(([predicate, terms]) =>
        terms
          .filter((term) => 'id' in term || term.text.trim())
          .map((term) => this.graph.statement(predicate, term, visited)),
      ),
    );
  }
}
