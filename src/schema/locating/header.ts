import type { Source } from '../../input/source.ts';
import { isRecord, readStructured } from '../../input/structured.ts';
import { childElements, readXml } from '../../input/xml.ts';
import type { SchemaLanguage } from '../../model/schema.ts';

/** What one schema file says of itself. */
export interface SchemaHeader {
  /** Its target namespace or its `$id`. */
  identity?: string;
  /** In XSD, its global declarations, as `kind name`. */
  declares: string[];
}

export function readHeader(source: Source, path: string, language: SchemaLanguage): SchemaHeader {
  if (language === 'dtd') return { declares: [] };
  if (language === 'xsd') {
    const { root } = readXml(source, path);
    return {
      identity: root.attributes['targetNamespace'],
      declares: childElements(root).flatMap(({ name, attributes }) =>
        attributes['name'] ? [`${name.replace(/^(simple|complex)Type$/, 'type')} ${attributes['name']}`] : [],
      ),
    };
  }
  const { value } = readStructured(source, path);
  const id = isRecord(value) ? (value['$id'] ?? value['id'] ?? value['@id']) : undefined;
  return { identity: typeof id === 'string' ? id : undefined, declares: [] };
}
