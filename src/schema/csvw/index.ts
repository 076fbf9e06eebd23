import { isRecord, readStructured, type Structured } from '../../input/structured.ts';
import type { Place } from '../../model/finding.ts';
import type { SchemaContent } from '../../model/schema.ts';
import { componentKey } from '../../model/shape.ts';
import { compact } from '../compact.ts';
import { listOf, peek, recordOf, textsOf } from '../json-schema/keywords.ts';
import type { SchemaReader } from '../reader.ts';
import { nameApart, tableComponents } from '../table-schema/table.ts';
import { unresolvedReference } from '../unresolved.ts';
import { commonDocumentation, commonText } from './properties.ts';
import { type CsvwTable, linkKeys, type Located, readTable } from './table.ts';

/** The properties whose value may be the address of another file. */
const LINKS = ['tableSchema', 'dialect'];

export const csvwReader: SchemaReader = {
  language: 'csvw',

  confirms(source, path) {
    const top = peek(source, path);
    if (!top) return false;
    const isCsvw = textsOf(top['@context']).some((address) => address.includes('/ns/csvw'));
    const hasSchema = [top, ...listOf(top.tables)].some((table) => 'tableSchema' in recordOf(table));
    const isBareSchema = listOf(top.columns).some((column) => 'titles' in recordOf(column));
    return isBareSchema || (hasSchema && (isCsvw || 'url' in top || 'tables' in top)) || (isCsvw && 'columns' in top);
  },

  references(source, path) {
    const top = topOf(path, readStructured(source, path));
    return [...new Set([top, ...tablesOf(top)])].flatMap((holder) => LINKS.flatMap((key) => linkOf(holder, key) ?? []));
  },

  async read(entries, { run, resolve }) {
    const files = new Map<string, Located>();
    const open = (path: string): Located =>
      files.get(path) ?? (files.set(path, topOf(path, readStructured(run.source, path))).get(path) as Located);
    const found: Pick<SchemaContent, 'resolved' | 'unresolved'> = { resolved: [], unresolved: [] };
    const follow = (holder: Located, key: string): Located | undefined => {
      const value = holder.value[key];
      if (isRecord(value)) return { ...holder, at: [...holder.at, key], value };
      const link = linkOf(holder, key);
      if (!link) return undefined;
      const to = resolve(link, holder.path);
      if (to) found.resolved.push({ from: holder.path, address: link.address, to });
      else {
        found.unresolved.push(link.address);
        run.findings.add(unresolvedReference(link.address, link.place));
      }
      return to ? open(to) : undefined;
    };
    const tops = entries.map(open);
    const tables = tops.flatMap((group) =>
      tablesOf(group).flatMap((table): CsvwTable[] => {
        const nearest = (key: string): Located | undefined => follow(key in table.value ? table : group, key);
        const schema = 'columns' in table.value ? table : nearest('tableSchema');
        return schema ? [readTable(group, table, schema, nearest('dialect'))] : [];
      }),
    );
    nameApart(tables);
    linkKeys(tables);
    const top = tops.length === 1 ? recordOf(tops[0]?.value) : {};
    return compact({
      language: 'csvw',
      dialect: 'CSVW',
      title: commonText(top, 'title', 'label', 'name'),
      documentation: commonDocumentation(top),
      statedVersion: commonText(top, 'version', 'versionInfo'),
      paths: [...files.keys()],
      components: tableComponents(tables.map(({ aliases, ...table }) => table)),
      roots: tables.map(({ name }) => componentKey('table', name)),
      prefixes: {},
      ...found,
    });
  },

  async addExamples(content) {
    const { addTableExamples } = await import('../examples/table.ts');
    addTableExamples(content);
  },
};

function topOf(path: string, file: Structured): Located {
  return { path, file, at: [], value: recordOf(file.value) };
}

/** The tables of a group. Any other file is one table, or the schema of one. */
function tablesOf(top: Located): Located[] {
  const { tables } = top.value;
  return Array.isArray(tables)
    ? tables.map((table, index) => ({ ...top, at: ['tables', index], value: recordOf(table) }))
    : [top];
}

function linkOf({ file, at, value }: Located, key: string): { address: string; place: Place } | undefined {
  const address = value[key];
  return typeof address === 'string' ? { address, place: file.place([...at, key]) } : undefined;
}
