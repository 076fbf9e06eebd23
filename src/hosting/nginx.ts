import { decodePath } from '../addresses/root.ts';
import type { Redirect, Rules } from '../model/hosting.ts';
import { DATE_LOCATOR, datePatterns } from './date-patterns.ts';
import { HEADER_RULES, headersAt, SITE_HEADERS } from './headers.ts';
import { FEED } from './media-types.ts';
import { MENTIONS_RDF, NEGOTIATED, PREFERENCES } from './negotiation.ts';
import { keepsQuery, literalPattern, withoutSlash } from './patterns.ts';

/** Directives for a `server` block. */
export function nginxRules(rules: Rules): string {
  const { base } = rules;
  const start = `^${literalPattern(base)}`;
  const missing = quote(`@datafolio${base}`);
  const common = ['absolute_redirect off;', ...headerLines(SITE_HEADERS)];
  const onlyType = (type: string): string[] => ['types {}', `default_type ${quote(type)};`];
  const lines = [
    '# Written by Datafolio. Include it in a server block whose root holds the site at its base path.',
    ...block(`location ^~ ${quotePath(base)}`, [
      ...common,
      'index index.html;',
      'autoindex off;',
      'log_not_found off;',
      'recursive_error_pages on;',
      `error_page 403 404 = ${missing};`,
      'default_type application/octet-stream;',
      ...block(
        'types',
        Object.entries(rules.types).map(([extension, type]) => `${quote(type)} ${extension};`),
      ),
      ...rules.redirects.flatMap(redirectLines),
      ...rules.gone.map(
        ({ folder, page }) =>
          `location ${folder.endsWith('/') ? '^~' : '='} ${quotePath(folder)} { error_page 410 ${quotePath(`${page}index.html`)}; return 410; }`,
      ),
      ...Object.entries(rules.statedTypes).flatMap(([path, type]) =>
        block(`location = ${quotePath(path)}`, [...onlyType(type), ...headerLines(headersAt(path.slice(base.length)))]),
      ),
      ...HEADER_RULES.flatMap(({ pattern, headers }) =>
        block(`location ~* ${quote(start + pattern)}`, headerLines({ ...SITE_HEADERS, ...headers })),
      ),
      ...block(`location ~ ${quote(`/${literalPattern(FEED.name)}$`)}`, onlyType(FEED.type)),
      ...NEGOTIATED.flatMap(({ pattern, stem }) =>
        block(`location ~ ${quote(`${start}${pattern}$`)}`, negotiation(stem)),
      ),
    ]),
    ...block(`location ${missing}`, [
      ...common,
      `error_page 404 ${quotePath(`${base}404.html`)};`,
      `if ($uri !~ ${quote(DATE_LOCATOR)}) { return 404; }`,
      ...datePatterns(rules).map(
        ({ pattern, folder }) =>
          `rewrite ${quote(start + pattern)} ${quote(`${base}$1${encodeURI(folder)}$2`)} redirect;`,
      ),
      'return 404;',
    ]),
  ];
  return `${lines.join('\n')}\n`;
}

function redirectLines({ from, to, status, below }: Redirect): string[] {
  const answer = `{ return ${status} ${quote(to + (keepsQuery(to) ? '$is_args$args' : ''))}; }`;
  const rest = `{ rewrite ${quote(`^${literalPattern(from)}(.*)$`)} ${quote(`${to}$1`)} ${status === 301 ? 'permanent' : 'redirect'}; }`;
  return [
    `location = ${quotePath(withoutSlash(from))} ${answer}`,
    below ? `location ^~ ${quotePath(from)} ${rest}` : `location = ${quotePath(`${withoutSlash(from)}/`)} ${answer}`,
  ];
}

/** `break` keeps the request in this location, and so keeps its headers. */
function negotiation(stem: string): string[] {
  const send = (extension: string): string =>
    `rewrite ^(.*)$ ${quote(`$1${extension === 'html' ? 'index.' : stem}${extension}`)} break;`;
  return [
    ...headerLines({ ...SITE_HEADERS, Vary: 'Accept' }),
    'if (!-d $request_filename) { return 404; }',
    `if ($http_accept !~* ${quote(MENTIONS_RDF)}) { ${send('html')} }`,
    ...PREFERENCES.map(({ pattern, extension }) => `if ($http_accept ~* ${quote(pattern)}) { ${send(extension)} }`),
    send('html'),
  ];
}

function headerLines(headers: Record<string, string>): string[] {
  return Object.entries(headers).map(
    ([name, value]) => `add_header ${name} ${quote(value)}${name === 'Cache-Control' ? '' : ' always'};`,
  );
}

function block(opening: string, lines: string[]): string[] {
  return [`${opening} {`, ...lines.map((line) => `  ${line}`), '}'];
}

function quote(text: string): string {
  return `"${text.replace(/["\\]/g, '\\$&')}"`;
}

function quotePath(path: string): string {
  return quote(decodePath(path));
}
