import { hash } from 'node:crypto';
import { type RecordSyntax, syntaxOf } from '../../formats/syntax.ts';
import { InputError } from '../../input/findings.ts';
import type { Source } from '../../input/source.ts';
import { isRecord, parseJson } from '../../input/structured.ts';
import { readXml, type XmlElement } from '../../input/xml.ts';
import { compareText } from '../../model/text.ts';

/** An XML element or attribute, or a JSON value. The order of children of different names means nothing. */
export interface Node {
  value?: string;
  /** By name. Repeated elements, and the items of a list, share one. */
  children: Map<string, Node[]>;
  /** The same for nodes that hold the same. */
  digest: string;
}

const READERS: Record<RecordSyntax, (source: Source, path: string) => Node> = {
  xml: (source, path) => {
    const { root } = readXml(source, path);
    return node(undefined, [[root.name, fromXml(root)]]);
  },
  json: readJson,
  'json-lines': readJsonLines,
};

export function readTree(source: Source, path: string): Node {
  return READERS[syntaxOf(source, path) ?? 'json'](source, path);
}

const NO_CHILDREN = new Map<string, Node[]>();

function node(value: string | undefined, named: [string, Node][] = []): Node {
  if (named.length === 0) return { value, children: NO_CHILDREN, digest: JSON.stringify(value ?? null) };
  const children = new Map<string, Node[]>();
  for (const [name, child] of named) if (!children.get(name)?.push(child)) children.set(name, [child]);
  const parts = [...children]
    .sort(([a], [b]) => compareText(a, b))
    .map(([name, nodes]) => [name, nodes.map(({ digest }) => digest)]);
  return { value, children, digest: hash('sha1', JSON.stringify([value, parts]), 'base64') };
}

function fromXml({ attributes, children }: XmlElement): Node {
  const words = children
    .filter((child) => typeof child === 'string')
    .join('')
    .replace(/\s+/g, ' ')
    .trim();
  return node(words || undefined, [
    ...Object.entries(attributes).map(([name, value]): [string, Node] => [`@${name}`, node(value)]),
    ...children.flatMap((child): [string, Node][] => (typeof child === 'string' ? [] : [[child.name, fromXml(child)]])),
  ]);
}

function readJson(source: Source, path: string): Node {
  return fromJson(parseExactly(source.text(path), source, path), source, path);
}

function readJsonLines(source: Source, path: string): Node {
  const lines = source.text(path).split('\n');
  return fromJson(
    lines.flatMap((line, index) => (line.trim() ? [parseExactly(line, source, path, index)] : [])),
    source,
    path,
  );
}

/** Whole numbers too long for a double keep their digits. */
function parseExactly(text: string, source: Source, path: string, linesBefore = 0): unknown {
  try {
    if (!/\d{16}/.test(text)) return JSON.parse(text);
    return JSON.parse(text, (_, value: unknown, context?: { source?: string }) =>
      typeof value === 'number' && /^-?\d{16,}$/.test(context?.source ?? '') ? BigInt(context?.source ?? '') : value,
    );
  } catch {
    return parseJson('\n'.repeat(linesBefore) + text, path, source.limits).value;
  }
}

function fromJson(value: unknown, source: Source, path: string, depth = 0): Node {
  if (depth > source.limits.nesting) {
    throw new InputError({
      code: 'nesting-too-deep',
      place: { file: path },
      cause: `Values are nested more than ${source.limits.nesting} deep.`,
      fix: 'Flatten the file, or raise limits.nesting in catalog.yaml.',
    });
  }
  if (typeof value !== 'object' || value === null)
    return node(typeof value === 'string' ? JSON.stringify(value) : String(value));
  // The items of a list have no name of their own.
  const entries = isRecord(value)
    ? Object.entries(value)
    : (value as unknown[]).map((item): [string, unknown] => ['', item]);
  return node(
    undefined,
    entries.map(([name, item]) => [name, fromJson(item, source, path, depth + 1)]),
  );
}
