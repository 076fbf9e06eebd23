import type { Quad, Term as RdfTerm } from 'n3';
import { InputError } from '../../../input/findings.ts';
import { escapeIri } from '../../../model/namespaces.ts';
import type { Graph } from './graph.ts';

/** Strings and comments, to pass over them, or else a web address between angle brackets. */
const TURTLE_ADDRESS =
  /"""[\s\S]*?"""|'''[\s\S]*?'''|"[^"\\\n]*(?:\\.[^"\\\n]*)*"|'[^'\\\n]*(?:\\.[^'\\\n]*)*'|#.*|<((?:https?|ftp|mailto):[^<>\n]*)>|<[^<>\s]*>/g;

/** Turtle, and so N-Triples; and TriG, whose graphs are merged. */
export async function addTurtle(graph: Graph, text: string): Promise<void> {
  const { Parser } = await import('n3');
  const mended = text.replace(TURTLE_ADDRESS, (token, iri: string | undefined) => {
    if (!iri || !/[\s"{}|^`]|\\(?!u)/i.test(iri)) return token;
    graph.run.findings.add({
      code: 'address-invalid',
      severity: 'warning',
      place: graph.place(undefined, token),
      cause: `${token} has characters that an IRI may not have, so they were escaped.`,
      fix: 'Percent-encode them, such as %20 for a space.',
    });
    return `<${escapeIri(iri.trim())}>`;
  });
  try {
    for (const quad of new Parser({ baseIRI: graph.base, blankNodePrefix: '' }).parse(mended)) addQuad(graph, quad);
  } catch (error) {
    const { message, context } = error as Error & { context?: { line?: number } };
    throw new InputError({
      code: 'rdf-syntax',
      place: { file: graph.path, line: context?.line ?? 1, column: 1 },
      cause: `This is not valid Turtle: ${message.replace(/ on line \d+\.$/, '')}.`,
      fix: 'Declare every prefix, end each statement with "." and write names that hold "/" as full IRIs in <…>.',
    });
  }
}

export async function addRdfXml(graph: Graph, text: string): Promise<void> {
  const { RdfXmlParser } = await import('rdfxml-streaming-parser');
  const parser = new RdfXmlParser({
    baseIRI: graph.base,
    trackPosition: true,
    validateUri: false,
    allowDuplicateRdfIds: true,
  });
  const error = await new Promise<Error | undefined>((resolve) => {
    parser
      .on('data', (quad: Quad) => addQuad(graph, quad))
      .on('error', resolve)
      .on('end', resolve)
      .end(text);
  });
  if (!error) return;
  const [, line = '1', column = '1', what = error.message] =
    /^(?:Line )?(\d+)(?::| column )(\d+): (.*)/s.exec(error.message) ?? [];
  throw new InputError({
    code: 'rdf-syntax',
    place: { file: graph.path, line: Number(line), column: Number(column) || 1 },
    cause: `This is not valid RDF/XML: ${what.replace(/\.$/, '')}.`,
    fix: 'Close every tag in order, declare every prefix, and write "&" as "&amp;".',
  });
}

function addQuad(graph: Graph, { subject, predicate, object }: Quad): void {
  const id = ({ termType, value }: RdfTerm): string => (termType === 'NamedNode' ? value : `_:${value}`);
  graph.add(
    id(subject),
    predicate.value,
    object.termType === 'Literal'
      ? { text: object.value, language: object.language, datatype: object.datatype.value }
      : { id: id(object) },
  );
}
