import { rdfSyntaxOf } from '../../../formats/known/dcat.ts';
import { parseJson } from '../../../input/structured.ts';
import { readXml } from '../../../input/xml.ts';
import type { Importer } from '../importer.ts';
import { readGraph } from './catalog.ts';
import { Graph } from './graph.ts';
import { addJsonLd } from './json-ld.ts';
import { addRdfXml, addTurtle } from './syntaxes.ts';

/** DCAT 2 and 3 and their profiles, in Turtle, RDF/XML or JSON-LD. */
export const dcat: Importer = async (file, run) => {
  const { path } = file;
  const text = run.source.text(path);
  const graph = new Graph(path, text, run);
  const syntax = rdfSyntaxOf(file);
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
};
