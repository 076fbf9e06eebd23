import { posix } from 'node:path';
import type { JsonLdDocument, Options } from 'jsonld';
import { InputError } from '../../../input/findings.ts';
import type { Run } from '../../../input/run.ts';
import { isRecord, parseJson } from '../../../input/structured.ts';
import { localName } from '../../../model/namespaces.ts';
import { vendoredPath } from '../../../remote/vendored.ts';
import { listIn } from '../loose-values.ts';
import type { Graph, Term } from './graph.ts';

const RDF_TYPE = 'http://www.w3.org/1999/02/22-rdf-syntax-ns#type';

interface Event {
  event: { code: string; details: { property?: string } };
}

/**
 * Adds a JSON-LD document to a graph. Its expanded form is walked here because the library's
 * conversion to triples drops every IRI that has a space, and is quadratic in a catalogue's size.
 */
export async function addJsonLd(graph: Graph, document: unknown, run: Run): Promise<void> {
  const { default: jsonld } = await import('jsonld');
  const unmapped = new Set<string>();
  let fault: InputError | undefined;
  const options = {
    base: graph.base,
    documentLoader: (url: string) => {
      try {
        return Promise.resolve({ documentUrl: url, document: loadContext(graph, url, run) });
      } catch (error) {
        if (error instanceof InputError) fault = error;
        throw error;
      }
    },
    eventHandler: ({ event }: Event) => event.code === 'invalid property' && unmapped.add(event.details.property ?? ''),
  };
  let expanded: unknown[];
  try {
    expanded = await jsonld.expand(document as JsonLdDocument, options as Options.Expand);
  } catch (error) {
    const term = (error as { details?: { term?: string } }).details?.term;
    throw (
      fault ??
      new InputError({
        code: 'rdf-syntax',
        place: graph.place(undefined, term ? `"${term}"` : '"@context"'),
        cause: `This is not valid JSON-LD: ${(error as Error).message}`,
        fix: 'Correct the file or its context.',
      })
    );
  }
  if (unmapped.size > 0) {
    const keys = [...unmapped];
    run.findings.add({
      code: 'keys-unmapped',
      severity: 'warning',
      place: graph.place(undefined, `"${keys[0]}"`),
      cause: `The context gives no meaning to ${keys
        .slice(0, 8)
        .map((key) => `"${key}"`)
        .join(', ')}${keys.length > 8 ? ' and more' : ''}, so their values are left out.`,
      fix: 'Add these keys to "@context".',
    });
  }
  let blanks = 0;
  const add = (item: unknown): Term[] => {
    if (!isRecord(item)) return [];
    const { '@id': stated, '@value': value, '@language': language, '@type': type } = item;
    if ('@list' in item) return listIn(item['@list']).flatMap(add);
    if ('@value' in item)
      return [
        {
          text: typeof value === 'string' ? value : JSON.stringify(value),
          language: language as string | undefined,
          datatype: type as string | undefined,
        },
      ];
    const id = typeof stated === 'string' ? stated : `_:anonymous ${blanks++}`;
    for (const name of listIn(type)) graph.add(id, RDF_TYPE, { id: String(name) });
    for (const [key, values] of Object.entries(item)) {
      if (key === '@graph' || key === '@included') listIn(values).forEach(add);
      else if (!key.startsWith('@')) for (const term of listIn(values).flatMap(add)) graph.add(id, key, term);
    }
    for (const [key, values] of Object.entries(isRecord(item['@reverse']) ? item['@reverse'] : {}))
      for (const term of listIn(values).flatMap(add)) if ('id' in term) graph.add(term.id, key, { id });
    return [{ id }];
  };
  expanded.forEach(add);
}

/** From the source, from `vendored/`, or from a file of the same name beside the document: never from the network. */
function loadContext(graph: Graph, url: string, { source }: Run): unknown {
  const beside = posix.join(posix.dirname(graph.path), localName(url));
  const path = [graph.sourcePath({ id: url }), vendoredPath(source, url), beside].find(
    (candidate) => candidate && candidate !== graph.path && source.has(candidate),
  );
  const context = path ? parseJson(source.text(path), path, source.limits).value : undefined;
  if (isRecord(context) && '@context' in context) return context;
  throw new InputError({
    code: 'context-missing',
    place: graph.place(undefined, '"@context"'),
    cause: `The JSON-LD context "${graph.typed({ id: url })}" is not at hand, and without it the file cannot be read.`,
    fix: 'Run "datafolio vendor" once to save it: a build never uses the network.',
  });
}
