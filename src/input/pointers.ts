import type { Finding } from '../model/finding.ts';
import type { Source } from './source.ts';

/** Tools that keep large files outside git, and leave a small one in the place of each. */
const POINTERS = [
  {
    tool: 'Git LFS',
    text: /^\uFEFF?version https:\/\/(git-lfs|hawser)\.github\.com\/spec\/\S+\r?\n(.+\r?\n)*?oid \w+:/,
    fetch: 'Run "git lfs install" and "git lfs pull", or in GitHub Actions give the checkout step "lfs: true".',
  },
  { tool: 'git-annex', text: /^\/annex\/objects\/\S+\s*$/, fetch: 'Run "git annex get".' },
];

const SIZES = { least: 50, most: 1024 };

/** An error where a file only points to its content. */
export function pointerFinding(source: Source, path: string, size = source.size(path)): Finding | undefined {
  if (size < SIZES.least || size > SIZES.most) return undefined;
  const head = source.firstBytes(path).toString();
  const pointer = POINTERS.find(({ text }) => text.test(head));
  return (
    pointer && {
      code: 'git-lfs-pointer',
      severity: 'error',
      place: { file: path },
      cause: `This is a ${pointer.tool} pointer, and not the file that it stands for.`,
      fix: pointer.fetch,
    }
  );
}
