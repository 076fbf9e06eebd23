import { UNCOMMON_TYPES } from '../formats/served.ts';
import type { Redirect, Rules } from '../model/hosting.ts';
import { HEADER_RULES, SITE_HEADERS } from './headers.ts';
import { CLOUDFLARE_RULES } from './hosts.ts';
import { FEED } from './media-types.ts';
import { withoutSlash } from './patterns.ts';

// Netlify and Cloudflare Pages read the same two files, but differ in what `_redirects` may hold.

export interface RedirectLines {
  lines: string[];
  /** How many permanent redirects the host has no room for. */
  leftOut: number;
}

/** Netlify ignores a closing slash, and can answer with a 410. */
export function netlifyRedirects({ redirects, releaseDates, gone }: Rules): RedirectLines {
  const lines = [
    ...[...redirects, ...releaseDates].map((redirect) =>
      redirect.below ? wildcardLine(redirect) : exactLine(redirect.from, redirect),
    ),
    ...gone.map(({ folder, page }) => `${folder}${folder.endsWith('/') ? '*' : ''} ${page}index.html 410`),
  ];
  return { lines, leftOut: 0 };
}

/** Cloudflare counts every rule after the first wildcard as one, and has no 410: a withdrawn file is unknown there. */
export function cloudflareRedirects({ redirects, releaseDates }: Rules): RedirectLines {
  const exact = [...redirects, ...releaseDates].flatMap((redirect) => {
    const bare = withoutSlash(redirect.from);
    const isFile = !redirect.below && /\.\w+$/.test(redirect.from);
    return (isFile ? [bare] : [bare, `${bare}/`]).map((from) => exactLine(from, redirect));
  });
  const wildcard = redirects.filter(({ below }) => below).map(wildcardLine);
  const fitting = (lines: string[], most: number): string[] =>
    lines.filter(({ length }) => length <= CLOUDFLARE_RULES.length).slice(0, most);
  const lines = [...fitting(exact, CLOUDFLARE_RULES.exact), ...fitting(wildcard, CLOUDFLARE_RULES.wildcard)];
  const permanent = (all: string[]): number => all.filter((line) => line.endsWith(' 301')).length;
  return { lines, leftOut: permanent([...exact, ...wildcard]) - permanent(lines) };
}

function exactLine(from: string, { to, status }: Redirect): string {
  return `${from} ${to} ${status}`;
}

function wildcardLine({ from, to, status }: Redirect): string {
  return `${from}* ${to}:splat ${status}`;
}

/** A fixed number of rules, however large the site: Cloudflare takes 100. */
export function headersFile({ base }: Rules): string {
  const rules: [string, Record<string, string>][] = [
    ['*', SITE_HEADERS],
    ...HEADER_RULES.flatMap(({ globs, headers }) => globs.map((glob): [string, typeof headers] => [glob, headers])),
  ];
  for (const [extension, type] of Object.entries(UNCOMMON_TYPES))
    rules.push([`*.${extension}`, { 'Content-Type': type }]);
  for (const folder of ['', 'datasets/:id/']) rules.push([folder + FEED.name, { 'Content-Type': FEED.type }]);
  return rules
    .flatMap(([glob, headers]) => [
      base + glob,
      ...Object.entries(headers).map(([name, value]) => `  ${name}: ${value}`),
      '',
    ])
    .join('\n');
}
