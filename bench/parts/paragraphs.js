import { compactParagraphProject, paragraphProject } from '../inputs/paragraphs.js';
import { reportGrowth, reportRebuild, requireSameAsCold, timeBuild } from '../support/builds.js';
import { buildWithHugo } from '../support/hugo.js';
import { whole } from '../support/report.js';

export const needs = ['hugo'];

export function run(bench) {
  const { report, folder } = bench;
  const count = bench.scaled(100_000);
  const name = `${whole(count)} paragraphs`;
  const tenth = paragraphProject(folder('tenth'), count / 10);
  const small = timeBuild(bench, `${whole(count / 10)} paragraphs`, tenth);
  requireSameAsCold(bench, tenth, tenth.editParagraph);
  const project = paragraphProject(folder('paragraphs'), count);
  const hugo = report.run(`Hugo, ${whole(count)} pages`, buildWithHugo(folder('hugo'), project.texts, count));
  const cold = timeBuild(bench, name, project);
  report.target(`${name} in two versions`, cold.seconds / hugo.seconds, "× Hugo's time", { most: 1 });
  reportGrowth(bench, 'paragraphs', small, cold);

  project.editDescription();
  const described = timeBuild(bench, `${name}, description edited`, project);
  reportRebuild(bench, `Rebuild of ${name}: description edited`, described, cold);
  project.editParagraph();
  const reworded = timeBuild(bench, `${name}, a paragraph edited`, project);
  reportRebuild(bench, `Rebuild of ${name}: a paragraph edited`, reworded, cold);

  const compact = () => compactParagraphProject(folder('compact'), count);
  timeBuild(bench, `${name}, compact`, compact());
  timeBuild(bench, `${name}, compact, with search`, compact(), { search: true });
}
