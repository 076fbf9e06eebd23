import { rememberingWeakly } from '../model/remembering.ts';
import type { Source } from './source.ts';
import { xmlEvents } from './xml-events.ts';

export interface XmlElement {
  /** The local name. */
  name: string;
  namespace: string;
  /** By name as written, such as `xml:lang`, without namespace declarations. */
  attributes: Record<string, string>;
  /** The namespace of each prefix in scope; the default one is under `''`. */
  prefixes: Record<string, string>;
  children: XmlNode[];
  line: number;
  column: number;
  endLine: number;
}

export type XmlNode = XmlElement | string;

export interface XmlDocument {
  root: XmlElement;
  /** What stands between `<!DOCTYPE` and its `>`. */
  doctype?: string;
}

/** The files of a source that were read as documents and have no DTD. They are well formed, so validation need not read them again. */
export const plainFiles = rememberingWeakly<Source, Set<string>>(() => new Set());

/**
 * Reads a whole XML file into a tree, with its entities replaced. XML that is not well formed, that
 * is past a limit or that uses an external entity is an `InputError`.
 */
export function readXml(source: Source, file: string): XmlDocument {
  const open: XmlElement[] = [];
  let root: XmlElement | undefined;
  let doctype: string | undefined;
  const parser = xmlEvents(source, file, {
    doctype: (text) => void (doctype = text),
    text: (text) => void open.at(-1)?.children.push(text),
    open(tag, line, column) {
      const parent = open.at(-1);
      const attributes: Record<string, string> = {};
      let prefixes = parent?.prefixes ?? {};
      for (const name in tag.attributes) {
        const attribute = tag.attributes[name];
        if (name === 'xmlns' || attribute?.prefix === 'xmlns') prefixes = { ...prefixes, ...tag.ns };
        else if (attribute) attributes[name] = attribute.value;
      }
      const element = {
        name: tag.local,
        namespace: tag.uri,
        attributes,
        prefixes,
        children: [],
        line,
        column,
        endLine: line,
      };
      parent?.children.push(element);
      root ??= element;
      open.push(element);
    },
    close(_, line) {
      const element = open.pop();
      if (element) element.endLine = line;
    },
  });
  parser.write(source.text(file));
  parser.close();
  if (!root) throw new Error('The parser passed a file with no element');
  return { root, doctype };
}

export function childElements(element: XmlElement): XmlElement[] {
  return element.children.filter((child) => typeof child !== 'string');
}

export function textContent(node: XmlNode): string {
  return typeof node === 'string' ? node : node.children.map(textContent).join('');
}
