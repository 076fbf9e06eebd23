import { shardOf } from '../addresses/documents.ts';
import { endOfPeriod, splitDateSuffix } from '../addresses/periods.ts';
import { createRoot, withAnchor } from '../addresses/root.ts';
import type { SitePath } from '../model/output.ts';
import { byLabels } from './by-labels.ts';
import type { CitedBlock } from './cited-block.ts';
import {
  holdersOf,
  type IndexedSite,
  indexedSite,
  type IndexedVersion,
  type LabelShard,
  type LocatorIndex,
  own,
  partKey,
  type ReadJson,
} from './indexes.ts';

const LANGUAGE = /^[a-z]{2,3}(-[a-z\d]{2,8})*$/i;
const LONGEST_ADDRESS = 2000;

/** An address below `/datasets/`, taken apart. */
interface Request {
  language?: string;
  id: string;
  rest: string[];
  version: string | null;
  anchor: string;
}

/** A dataset's index, with the version that an address asks for. */
interface Scope {
  site: IndexedSite;
  index: LocatorIndex;
  version: IndexedVersion;
}

/**
 * Where a locator leads: `?version=`, a date, or labels. `address` is a path from the host's root
 * with its query, and with its fragment where that is known. Undefined for an address that is no
 * locator or names nothing. A page that exists comes first, unless the address has `?version=`.
 */
export async function resolveLocator(address: string, base: string, readJson: ReadJson): Promise<SitePath | undefined> {
  const found = await locate(address, base, readJson);
  return Array.isArray(found) ? undefined : found;
}

/** As `resolveLocator`, but labels that fit several blocks give those to choose from. */
export async function locate(
  address: string,
  base: string,
  readJson: ReadJson,
): Promise<SitePath | CitedBlock[] | undefined> {
  const request = parse(address, base);
  if (!request) return undefined;
  const site = indexedSite(base, request.language, readJson);
  const read = (id: string): Promise<LocatorIndex | undefined> => site.read(site.addresses.locatorIndex(id));
  let index = await read(request.id);
  const suffix = index ? undefined : splitDateSuffix(request.id);
  if (suffix) index = await read(suffix.id);
  if (!index) return undefined;

  let { rest } = request;
  let version: IndexedVersion | undefined;
  const end = suffix?.end ?? endOfPeriod(rest[0] ?? '');
  if (end !== undefined) [version, rest] = [inForce(index, end), rest.slice(suffix ? 0 : 1)];
  else if (rest[0] === 'v' && (rest[2] === 'at' || request.version))
    [version, rest] = [named(index, rest[1] ?? ''), rest.slice(2)];
  else if (rest[0] === 'at') version = named(index, index.latest);
  if (request.version) version = named(index, request.version) ?? inForce(index, endOfPeriod(request.version));
  if (!version) return end === undefined && !request.version ? fromLostPart(site, index, request) : undefined;

  const scope = { site, index, version };
  const [kind, name, ...below] = rest;
  // The version's page gives the reason, as do a paragraph's page and the rules for files.
  if (version.withdrawn && kind !== 'p' && kind !== 'files') return site.addresses.version(index.id, version.slug);
  if (kind === 'at') {
    const holders = holdersOf(index, version);
    // An address that names no version means today's prose docs.
    const isToday = rest === request.rest && !request.version;
    return byLabels(site, index, version, isToday ? holders.with(1, index.docs) : holders, rest.slice(1));
  }
  if (kind === 'p' && name) return site.addresses.paragraphInRelease(index.id, name, version.slug);
  if (kind === 'docs' && name) return anchored(await inDocument(scope, name, below[0]), request.anchor);
  if (kind === 'files' && name) return createRoot(base).file('datasets', index.id, 'v', version.slug, ...rest);
  if (kind === 'changes') return createRoot(base, request.language).page('datasets', index.id, 'v', version.slug, kind);
  return kind === undefined ? anchored(site.addresses.version(index.id, version.slug), request.anchor) : undefined;
}

function parse(address: string, base: string): Request | undefined {
  if (!address.startsWith(base) || address.length > LONGEST_ADDRESS) return undefined;
  const [, path = '', query, fragment = ''] =
    /^([^?#]*)(?:\?([^#]*))?(?:#(.*))?$/s.exec(address.slice(base.length)) ?? [];
  let segments: string[];
  let anchor: string;
  try {
    segments = path
      .replace(/\/index\.html$/, '')
      .split('/')
      .filter(Boolean)
      .map(decodeURIComponent);
    anchor = decodeURIComponent(fragment);
  } catch {
    return undefined;
  }
  const language = LANGUAGE.test(segments[0] ?? '') ? segments.shift() : undefined;
  const [folder, id, ...rest] = segments;
  const leavesFolder = segments.some((segment) => /(^|[/\\])\.\.?($|[/\\])|\0/.test(segment));
  if (folder !== 'datasets' || !id || /[/\\]/.test(id) || leavesFolder) return undefined;
  // A version such as `1.0+b2` is typed with its plus sign, which in a query would mean a space.
  const version = new URLSearchParams(query?.replaceAll('+', '%2B')).get('version');
  return { language, id, rest, version, anchor };
}

function named({ versions }: LocatorIndex, name: string): IndexedVersion | undefined {
  const bySpelling = (spelling: string): IndexedVersion | undefined =>
    versions.find(({ version }) => version === spelling) ?? versions.find(({ slug }) => slug === spelling);
  return bySpelling(name) ?? bySpelling(name.replaceAll('+', ' '));
}

function inForce({ versions }: LocatorIndex, end: number | undefined): IndexedVersion | undefined {
  return versions.findLast(({ from }) => from && end !== undefined && Date.parse(from) < end);
}

/** A part's address ends when renumbering changes its slug. The document's first page finds the anchor. */
function fromLostPart(
  { addresses }: IndexedSite,
  index: LocatorIndex,
  { rest, anchor }: Request,
): SitePath | undefined {
  const version = rest[0] === 'v' ? named(index, rest[1] ?? '') : undefined;
  const [kind, name, part] = rest.slice(version ? 2 : 0);
  if (kind !== 'docs' || !name || !part || !anchor) return undefined;
  const start = version ? addresses.pinnedDocument(index.id, version.slug, name) : addresses.document(index.id, name);
  return withAnchor(start, anchor);
}

function anchored(path: SitePath | undefined, anchor: string): SitePath | undefined {
  return path && anchor ? withAnchor(path, anchor) : path;
}

/** A part is found by its beginning, since renumbering changes its slug. The page itself finds an anchor in another part. */
async function inDocument(
  { site: { addresses, read }, index, version }: Scope,
  document: string,
  part: string | undefined,
): Promise<SitePath | undefined> {
  const holder = holdersOf(index, version).find(({ documents }) => documents.some(({ id }) => id === document));
  if (!holder) return undefined;
  const pinned = (slug: string | undefined): SitePath =>
    addresses.pinnedDocument(index.id, version.slug, document, slug);
  if (!part || holder === index.docs) return pinned(part);
  const key = partKey(document, part);
  const shard = await read<LabelShard>(addresses.labelShard(index.id, holder.folder, shardOf(key, holder.shards)));
  return pinned(own(shard?.parts, key));
}
