import { decodePath } from '../addresses/root.ts';
import { followRules } from '../locators/follow-rules.ts';
import type { ReadJson } from '../locators/indexes.ts';
import { locate } from '../locators/resolve.ts';
import type { Rules } from '../model/hosting.ts';
import { headersAt, SITE_HEADERS } from './headers.ts';
import { typeAt } from './media-types.ts';
import { NEGOTIATED, preferredExtension } from './negotiation.ts';
import { keepsQuery } from './patterns.ts';

export interface Answer {
  status: number;
  headers: Record<string, string>;
  /** The file of the site to send, by its path in the output folder. */
  file?: string;
}

/** A site, wherever its files are kept. */
export interface ServedSite {
  rules: Rules;
  /** Whether the output folder has this file. */
  has(file: string): boolean;
  /** The text of a file that it has. */
  read(file: string): string | Promise<string>;
}

/** What a host that follows the site's rules says to a request. */
export async function answer(site: ServedSite, { pathname, search }: URL, accept?: string): Promise<Answer> {
  const { rules } = site;
  const base = decodePath(rules.base);
  const inside = (path: string): string => decodePath(path).slice(base.length);
  const redirect = (status: number, to: string, query = search): Answer => ({
    status,
    headers: { ...SITE_HEADERS, Location: keepsQuery(to) ? to + query : to },
  });
  const send = (status: number, file: string, more = {}): Answer => ({
    status,
    file: site.has(file) ? file : undefined,
    headers: { ...headersAt(file), 'Content-Type': typeAt(rules, rules.base + encodeURI(file)), ...more },
  });

  if (`${decodePath(pathname)}/` === base) return redirect(301, rules.base);
  if (!decodePath(pathname).startsWith(base))
    return pathname === '/' ? redirect(302, rules.base) : send(404, '404.html');
  const outcome = followRules(rules, pathname);
  if (outcome?.status === 410) return send(410, `${inside(outcome.to)}index.html`);
  if (outcome) return redirect(outcome.status, outcome.to);

  const path = inside(pathname);
  const readJson: ReadJson = async (address) =>
    site.has(inside(address)) ? JSON.parse(await site.read(inside(address))) : undefined;
  const exists = site.has(path) || site.has(path.replace(/\/?$/, '/index.html'));
  const located = !exists || search ? await locate(pathname + search, rules.base, readJson) : undefined;
  // The page for unknown addresses lists the choices.
  if (Array.isArray(located)) return send(300, '404.html');
  if (located) return redirect(302, located, '');
  if (site.has(path)) return send(200, path);
  if (pathname.endsWith('/') && site.has(`${path}index.html`)) {
    const negotiated = NEGOTIATED.find(({ pattern }) => new RegExp(`^${pattern}$`).test(path));
    if (!negotiated) return send(200, `${path}index.html`);
    const described = path + negotiated.stem + preferredExtension(accept);
    return send(200, site.has(described) ? described : `${path}index.html`, { Vary: 'Accept' });
  }
  return exists ? redirect(301, `${pathname}/`) : send(404, '404.html');
}
