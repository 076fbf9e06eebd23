import { parseJson } from '../../../input/structured.ts';
import { readXml } from '../../../input/xml.ts';
import type { Candidate, Importer } from '../importer.ts';
import { isCsvw } from '../csvw.ts';
import { readGraph } from './catalog.ts';
import { Graph } from './graph.ts';
import { addJsonLd } from './json-ld.ts';
import { addRdfXml, addTurtle } from './syntaxes.ts';

const RDF_EXTENSIONS = /^(ttl|n3|nt|trig|rdf|jsonld|json-ld)$/;
const TURTLE = /^\s*(@prefix|@base|prefix\s|base\s|<[a-z]+:[^>]*>\s+<)/im;

/** DCAT 2 and 3 and their profiles, in Turtle, RDF/XML or JSON-LD. */
export const dcat: Importer = {
  recognises(file) {
    const { extension, head } = file;
    if (isCsvw(file)) return false;
    if (RDF_EXTENSIONS.test(extension)) return true;
    if (/^(md|markdown|ya?ml)$/.test(extension) || !/\/ns\\?\/dcat#|dcat[-:]/i.test(head)) return false;
    return { 'json-ld': /"@(context|id|graph)"/, xml: /^[^<]*(<[?!][^<]*)*<(\w+:RDF|dcat:\w+)\s/, turtle: TURTLE }[
      syntaxOf(file)
    ].test(head);
  },

  async read(file, run) {
    const { path } = file;
    const text = run.source.text(path);
    const graph = new Graph(path, text, run);
    const syntax = syntaxOf(file);
    if (syntax === 'json-ld') await addJsonLd(graph, parseJson(text, path, run.source.limits).value, run);
    else if (syntax === 'turtle') await addTurtle(graph, text);
    else {
      // The RDF parser takes a file that is cut short, and bounds neither nesting nor entities.
      readXml(run.source, path);
      await addRdfXml(graph, text);
    }
    const imported = readGraph(graph);
    if (imported.datasets.length === 0) {
      run.findings.add({
        code: 'no-datasets',
        severity: 'note',
        place: { file: path },
        cause: 'This RDF file describes no dcat:Dataset.',
        fix: 'If it is data, list it as a distribution in a dataset.yaml.',
      });
    }
    return imported;
  },
};

/** By content, since extensions are often wrong. */
function syntaxOf({ head }: Candidate): 'json-ld' | 'xml' | 'turtle' {
  if (/^\s*(\{|\[\s*(\{|\]\s*$))/.test(head)) return 'json-ld';
  return /^\s*<(\?xml|!|[\w:.-]+\s)/.test(head) ? 'xml' : 'turtle';
}
