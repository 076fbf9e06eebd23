import { decodePath } from '../addresses/root.ts';
import type { Redirect, Rules } from '../model/hosting.ts';
import { DATE_LOCATOR, datePatterns } from './date-patterns.ts';
import { HEADER_RULES, PUBLISHERS_FILES, SITE_HEADERS } from './headers.ts';
import { FEED } from './media-types.ts';
import { MENTIONS_RDF, NEGOTIATED, PREFERENCES } from './negotiation.ts';
import { keepsQuery, literalPattern, withoutSlash } from './patterns.ts';

/** An `.htaccess` file for the site's folder. */
export function apacheRules(rules: Rules): string {
  const { base } = rules;
  const where = (pattern: string, lines: string[], flags = ''): string[] => [
    `<If "%{REQUEST_URI} =~ m#^${pattern}#${flags}">`,
    ...lines.map((line) => `  ${line}`),
    '</If>',
  ];
  const start = literalPattern(base);
  const inside = (path: string): string => literalPattern(path.slice(base.length));
  const dates = datePatterns(rules);
  const lines = [
    '# Written by Datafolio. It needs mod_rewrite, mod_headers and "AllowOverride FileInfo".',
    `ErrorDocument 404 ${base}404.html`,
    ...Object.entries(rules.types).map(([extension, type]) => `AddType "${type}" .${extension}`),
    `<Files "${FEED.name}">`,
    `  ForceType ${FEED.type}`,
    '</Files>',
    ...Object.entries(rules.statedTypes).flatMap(([path, type]) =>
      where(`${literalPattern(path)}$`, [`ForceType ${type}`]),
    ),
    ...headerLines(SITE_HEADERS),
    ...HEADER_RULES.flatMap((rule) => {
      // A publisher's file is sent as it is, whatever the server would run for its extension.
      const inert = rule === PUBLISHERS_FILES ? ['SetHandler default-handler', 'RemoveOutputFilter shtml'] : [];
      return where(start + rule.pattern, [...headerLines(rule.headers), ...inert], 'i');
    }),
    ...rules.gone.flatMap(({ folder, page }) =>
      where(literalPattern(folder) + endOf(folder), [`ErrorDocument 410 ${page}index.html`]),
    ),
    'Header always merge Vary Accept env=REDIRECT_NEGOTIATED',
    '',
    'RewriteEngine On',
    ...rules.redirects.flatMap((redirect) => redirectLines(redirect, inside)),
    ...rules.gone.map(({ folder }) => `RewriteRule ^${inside(folder)}${endOf(folder)} - [G]`),
    // The rest is for folders and unknown addresses.
    'RewriteCond %{REQUEST_FILENAME} -f',
    'RewriteRule ^ - [L]',
    'RewriteCond %{REQUEST_FILENAME} -d [OR]',
    `RewriteCond %{REQUEST_URI} !${DATE_LOCATOR}`,
    `RewriteRule ^ - [S=${dates.length}]`,
    ...dates.map(({ pattern, folder }) => `RewriteRule ^${pattern} ${plain(base)}$1${folder}$2 [R=302,L]`),
    'RewriteCond %{REQUEST_FILENAME}/index.html !-f',
    'RewriteRule ^ - [R=404]',
    ...NEGOTIATED.flatMap(({ pattern, stem }) => negotiation(pattern, stem, plain(base))),
  ];
  return `${lines.join('\n')}\n`;
}

function endOf(path: string): string {
  return path.endsWith('/') ? '' : '$';
}

/** Apache encodes a target unless told not to. It must where a part of the request goes into it. */
function redirectLines({ from, to, status, below }: Redirect, inside: (path: string) => string): string[] {
  const exact = `RewriteRule ^${inside(withoutSlash(from))}/?$ ${escaped(to)} [R=${status},NE,${keepsQuery(to) || to.includes('?') ? '' : 'QSD,'}L]`;
  return below ? [exact, `RewriteRule ^${inside(from)}(.*)$ ${plain(to)}$1 [R=${status},L]`] : [exact];
}

function negotiation(pattern: string, stem: string, base: string): string[] {
  const send = (extension: string): string =>
    `RewriteRule ^(.*)$ ${base}$1${extension === 'html' ? 'index.' : stem}${extension} [E=NEGOTIATED:1,L]`;
  const rules = [
    [`RewriteCond %{HTTP_ACCEPT} !${MENTIONS_RDF} [NC]`, send('html')],
    ...PREFERENCES.map((preference) => [
      `RewriteCond %{HTTP_ACCEPT} ${preference.pattern} [NC]`,
      send(preference.extension),
    ]),
    [send('html')],
  ];
  return [`RewriteRule !^${pattern}$ - [S=${rules.length}]`, ...rules.flat()];
}

function headerLines(headers: Record<string, string>): string[] {
  return Object.entries(headers).map(([name, value]) => `Header always set ${name} "${value}"`);
}

function escaped(target: string): string {
  return target.replace(/[%$\\\s]/g, '\\$&');
}

function plain(path: string): string {
  return escaped(decodePath(path));
}
