import type { Source } from '../../input/source.ts';
import type { XmlHandler } from '../../input/xml-events.ts';
import { splitName, XSI_NAMESPACE } from '../../input/xsd.ts';
import type { EngineError } from './engines/engine.ts';
import { hideNamespace } from './escape.ts';
import { streamXml } from './stream.ts';

/** An element of the publisher's file. */
export interface FoundElement {
  name: string;
  namespace: string;
  /** Its `xsi:type`. */
  type?: { name: string; namespace: string };
  line: number;
  column: number;
  parent?: FoundElement;
}

type At = EngineError['at'];

interface Open {
  spot: FoundElement;
  prefixes: Record<string, string>;
  /** Undefined where no error lies at or below it. */
  path?: string;
  /** Its children so far, by name, and all of them under `*`. */
  seen?: Map<string, number>;
}

/** Finds, in one more pass over the file, the elements that an engine named in its plain copy. */
export function locate(
  source: Source,
  file: string,
  wanted: At[],
  { load, forDtd }: { load: XmlHandler['load']; forDtd: boolean },
): (at: At) => FoundElement | undefined {
  const targets = new Set(wanted.map(canonical));
  const ways = new Set(
    [...targets].flatMap((at) =>
      typeof at === 'string' ? at.split('/').map((_, index, steps) => steps.slice(0, index + 1).join('/')) : [],
    ),
  );
  const found = new Map<At, FoundElement>();
  const open: Open[] = [];
  let tags = 0;
  streamXml(
    source,
    file,
    {
      load,
      text: () => undefined,
      open(tag, line, column) {
        const parent = open.at(-1);
        const prefixes = Object.keys(tag.ns).length > 0 ? { ...parent?.prefixes, ...tag.ns } : (parent?.prefixes ?? {});
        const spot: FoundElement = {
          name: forDtd ? tag.name : tag.local,
          namespace: forDtd ? '' : tag.uri,
          line,
          column,
          parent: parent?.spot,
        };
        const stated = Object.values(tag.attributes).find(
          ({ uri, local }) => uri === XSI_NAMESPACE && local === 'type',
        );
        const type = stated && splitName(stated.value);
        if (type) spot.type = { name: type.local, namespace: prefixes[type.prefix] ?? '' };

        // libxml2 names an element of a default namespace `*`, and numbers it among all its siblings.
        const name = forDtd ? hideNamespace(tag.name) : tag.uri && !tag.prefix ? '*' : tag.name;
        const seen = parent?.seen;
        for (const key of seen ? new Set(['*', name]) : []) seen?.set(key, (seen.get(key) ?? 0) + 1);
        const path = parent && !seen ? undefined : `${parent?.path ?? ''}/${name}[${seen?.get(name) ?? 1}]`;
        open.push({ spot, prefixes, path, seen: path && ways.has(path) ? new Map() : undefined });
        for (const at of [path, ++tags]) if (at && targets.has(at)) found.set(at, spot);
      },
      close() {
        const closed = open.pop();
        if (targets.has(++tags) && closed) found.set(tags, closed.spot);
      },
    },
    () => found.size === targets.size,
  );
  return (at) => found.get(canonical(at));
}

/** The path of the element itself, with a position at every step. */
function canonical(at: At): At {
  return typeof at === 'string' ? at.replace(/\/(@|text\(\)).*/, '').replace(/(?<=[^\]])(?=\/|$)/g, '[1]') : at;
}
