import { posix } from 'node:path';
import { xml } from '../../formats/known/xml.ts';
import { formatByName } from '../../formats/names.ts';
import { resolvePath, type Source } from '../../input/source.ts';
import { childElements, readXml, type XmlElement } from '../../input/xml.ts';
import { addressKey } from '../../remote/vendored.ts';
import { unlessFaulty } from '../recognise.ts';

const CATALOG_NAMESPACE = 'urn:oasis:names:tc:entity:xmlns:xml:catalog';

export const CATALOG_NAMES = ['catalog.xml', 'xml-catalog.xml', 'catalog-v001.xml'];

/** `to` is a source path; for a rewrite, the start of one. */
export interface CatalogRule {
  match: 'exact' | 'prefix' | 'suffix';
  name: string;
  to: string;
}

/** For each kind of entry: how it matches, and the attributes that hold its name and its target. */
const ENTRIES = new Map<string, [CatalogRule['match'], string, string]>([
  ['system', ['exact', 'systemId', 'uri']],
  ['public', ['exact', 'publicId', 'uri']],
  ['uri', ['exact', 'name', 'uri']],
  ['rewriteSystem', ['prefix', 'systemIdStartString', 'rewritePrefix']],
  ['rewriteURI', ['prefix', 'uriStartString', 'rewritePrefix']],
  ['systemSuffix', ['suffix', 'systemIdSuffix', 'uri']],
  ['uriSuffix', ['suffix', 'uriSuffix', 'uri']],
]);

function isXmlCatalog(source: Source, path: string): boolean {
  return formatByName(path) === xml && unlessFaulty(() => source.head(path).includes(CATALOG_NAMESPACE)) === true;
}

/** The rules of an OASIS XML catalog and of those that it passes on to. */
export function readXmlCatalog(source: Source, path: string, seen = new Set<string>()): CatalogRule[] {
  if (seen.has(path) || !source.has(path) || !isXmlCatalog(source, path)) return [];
  seen.add(path);
  const rulesOf = (element: XmlElement, outer: string): CatalogRule[] => {
    const { attributes } = element;
    const folder = resolvePath(outer, attributes['xml:base']?.replace(/[^/]*$/, '') ?? '');
    if (attributes['catalog']) return readXmlCatalog(source, resolvePath(folder, attributes['catalog']), seen);
    const entry = ENTRIES.get(element.name);
    if (!entry) return childElements(element).flatMap((child) => rulesOf(child, folder));
    const [name, to] = [attributes[entry[1]], attributes[entry[2]]];
    return name && to !== undefined ? [{ match: entry[0], name: addressKey(name), to: resolvePath(folder, to) }] : [];
  };
  return rulesOf(readXml(source, path).root, posix.dirname(path));
}

/** Where the rules send an identifier, in the standard's order: exact matches, then the longest rewrite or suffix. */
export function catalogTargets(rules: readonly CatalogRule[], identifier: string): string[] {
  const key = addressKey(identifier);
  const matching = (match: CatalogRule['match'], test: (name: string) => boolean): CatalogRule[] =>
    rules.filter((rule) => rule.match === match && test(rule.name)).sort((a, b) => b.name.length - a.name.length);
  return [
    ...matching('exact', (name) => name === key).map(({ to }) => to),
    ...matching('prefix', (name) => key.startsWith(name)).map(({ name, to }) =>
      posix.normalize(to + key.slice(name.length)),
    ),
    ...matching('suffix', (name) => key.endsWith(name)).map(({ to }) => to),
  ];
}
