import { decodePath } from '../addresses/root.ts';
import type { Rules } from '../model/hosting.ts';

export interface Outcome {
  status: 301 | 302 | 410;
  /** Where to go; for a 410, the page that says why. */
  to: string;
}

/** What the redirects and withdrawals of a site make of a percent-encoded path. It runs in browsers too. */
export function followRules({ redirects, gone }: Pick<Rules, 'redirects' | 'gone'>, path: string): Outcome | undefined {
  const asFolder = (encoded: string): string => decodePath(encoded).replace(/\/?$/, '/');
  const wanted = asFolder(path);
  for (const { from, to, status, below } of redirects) {
    if (wanted === asFolder(from)) return { status, to };
    if (below && wanted.startsWith(asFolder(from)))
      return {
        status,
        to:
          to +
          path
            .split('/')
            .slice(from.split('/').length - 1)
            .join('/'),
      };
  }
  const withdrawn = gone.find(({ folder }) => wanted.startsWith(asFolder(folder)));
  return withdrawn && { status: 410, to: withdrawn.page };
}
