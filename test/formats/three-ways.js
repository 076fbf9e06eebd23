import { diff } from '../../src/build/diff.ts';
import { folderWith, project } from '../support/project.js';

const below = (folder, files) =>
  Object.fromEntries(Object.entries(files).map(([name, bytes]) => [`${folder}/${name}`, bytes]));

/** What a distribution gave, without what depends on where its file lies. */
export function contentOf({ tables, document, format, mediaType }) {
  return {
    format,
    mediaType,
    tables: tables?.map(({ sheet, rows, columns, preview }) => ({ sheet, rows, columns, preview })),
    paragraphs: document?.blocks.flatMap(({ text }) => text || []),
  };
}

/** A project with one dataset, "trees", whose versions have these files. */
export function projectOf(...versions) {
  const listed = versions.map((files, index) => ({
    version: `v${index + 1}`,
    issued: `2025-0${index + 1}-01`,
    distributions: Object.keys(files).map((name) => ({ path: `v${index + 1}/${name}` })),
  }));
  return project({
    'content/datasets/trees/dataset.json': JSON.stringify({ title: 'Trees', versions: listed }),
    ...Object.assign({}, ...versions.map((files, index) => below(`content/datasets/trees/v${index + 1}`, files))),
  });
}

/** Reads two versions of some files in a project, in a loose folder and with `diff`. The first file is the one of interest. */
export async function threeWays(old, next) {
  const [name] = Object.keys(next);
  const inProject = await projectOf(old, next).check();
  const inFolder = await folderWith(next).check();
  const { root } = folderWith({ ...below('old', old), ...below('new', next) });
  const [, version] = inProject.catalog.datasets[0].versions;
  return {
    project: { ...inProject, content: contentOf(version.distributions[0]), changes: version.changes.distributions[0] },
    loose: { ...inFolder, content: contentOf(inFolder.catalog.datasets[0].versions[0].distributions[0]) },
    diff: () => diff(`${root}/old/${name}`, `${root}/new/${name}`),
  };
}

/** What changed, as a project and `diff` both give it. */
export function changesOf({ table, document, records }) {
  return {
    tables: table?.tables.map(({ sheet, before, after, rows, sample }) => ({ sheet, before, after, rows, sample })),
    paragraphs: document?.counts,
    records,
  };
}

export const problems = ({ findings }) =>
  findings.filter(({ severity }) => severity !== 'note').map(({ code }) => code);
