import { analyse } from '../../src/build/analyse.ts';
import { withRun } from '../../src/build/open-run.ts';
import { Library } from '../../src/schema/locating/library.ts';
import { readContent } from '../../src/schema/read-content.ts';
import { findJava } from '../../src/validation/xml/engines/xerces.ts';
import { folderWith, project } from '../support/project.js';

export const HAS_JAVA = typeof findJava() !== 'string';

/** The engines that can run here. */
export const ENGINES = HAS_JAVA ? ['libxml2', 'xerces'] : ['libxml2'];

/** A schema file. With a namespace, that is also its default one. */
export function xsd(body, namespace, attributes = '') {
  const target = namespace ? ` targetNamespace="${namespace}" xmlns="${namespace}" elementFormDefault="qualified"` : '';
  return `<xs:schema xmlns:xs="http://www.w3.org/2001/XMLSchema"${target} ${attributes}>\n${body}</xs:schema>`;
}

/** Reads the schema that starts at the first of the files. `get('element a')` gives a component. */
export function readSchema(files, { examples = false, limits } = {}) {
  return withRun('check', { source: folderWith(files).root }, async (run) => {
    run.source.limits = { ...run.source.limits, ...limits };
    const content = await readContent(run, await Library.open(run), [Object.keys(files)[0]], examples);
    const get = (label) => content.components.find(({ kind, name }) => `${kind} ${name}` === label);
    return { content, get, findings: run.findings.all };
  });
}

/** A content model on one line, as a DTD would write it. */
export function outline({ particle, min, max, name, order, items }) {
  const repeat = { '1 1': '', '0 1': '?', '0 Infinity': '*', '1 Infinity': '+' }[`${min} ${max}`] ?? `{${min},${max}}`;
  const separator = { sequence: ', ', choice: ' | ', all: ' & ' }[order];
  return (particle === 'group' ? `(${items.map(outline).join(separator)})` : (name ?? 'any')) + repeat;
}

/** A project with one dataset, in which each `.xml` or `.json` of `files` is a distribution with the `schema`. */
export function datasetWith(files, schema, catalog = '') {
  const data = Object.keys(files).filter((name) => /\.(xml|json|jsonl|zip)$/.test(name) && name !== schema);
  const distributions = data.map((path) => ({ path, schema }));
  return project({
    'content/catalog.yaml': `title: Made-up catalogue\n${catalog}`,
    'content/datasets/d/dataset.yaml': JSON.stringify({ title: 'Made-up', distributions }),
    ...Object.fromEntries(Object.entries(files).map(([name, content]) => [`content/datasets/d/${name}`, content])),
  });
}

/** Analyses a project. `of` has each file's result by its name. */
export function validate(folder, options) {
  return withRun('dev', { source: folder.root, ...options }, async (run) => {
    const { catalog } = await analyse(run);
    const { distributions } = catalog.datasets[0].versions.at(-1);
    const of = Object.fromEntries(distributions.map(({ file, validation }) => [file.name, validation]));
    const found = (code) => run.findings.all.filter((finding) => finding.code === code);
    return { of, found, catalog, statuses: Object.values(of).map((result) => result?.status) };
  });
}
