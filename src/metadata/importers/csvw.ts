import { posix } from 'node:path';
import { CSVW_NAME_END } from '../../formats/known/csvw.ts';
import type { Run } from '../../input/run.ts';
import { resolvePath } from '../../input/source.ts';
import { isRecord, parseJson } from '../../input/structured.ts';
import { webUrl } from '../../markup/html.ts';
import type { Distribution } from '../../model/dataset.ts';
import { NAMESPACES } from '../../model/namespaces.ts';
import { currentVersion } from '../../model/blank.ts';
import type { Importer } from './importer.ts';
import { listIn, textIn, wordIn } from './loose-values.ts';
import { readFields } from './rdf/dataset.ts';
import { Graph } from './rdf/graph.ts';
import { addJsonLd } from './rdf/json-ld.ts';
import { ImportedRecord } from './record.ts';

/** CSVW's own context is fixed by its specification, and there `dc:` is DCMI Terms. */
const CONTEXT = { ...NAMESPACES, dc: NAMESPACES.dct, dcterms: NAMESPACES.dct, dc11: NAMESPACES.dc };

/** CSVW metadata. The file is also the schema of its tables; where none of them is at hand, it is only that. */
export const csvw: Importer = async ({ path }, run) => {
  const text = run.source.text(path);
  const file = parseJson(text, path, run.source.limits);
  if (!isRecord(file.value)) return undefined;
  const top = file.value;
  if (!('tables' in top || 'tableSchema' in top || JSON.stringify(top['@context'] ?? '').includes('csvw')))
    return undefined;
  const record = new ImportedRecord(run, file.place([]), (key) => file.place([key]));
  const language = wordIn(listIn(top['@context']).find(isRecord)?.['@language']);
  const distributions = listIn(top['tables'] ?? top).flatMap((table, index): Distribution[] => {
    const address = isRecord(table) ? wordIn(table['url']) : undefined;
    if (!isRecord(table) || !address) return [];
    const own: Record<string, unknown> = table === top ? {} : table;
    return [
      {
        id: '',
        place: file.place(table === top ? ['url'] : ['tables', index, 'url']),
        ...locate(address, record, run),
        title: textIn(own['dc:title'], language),
        description: textIn(own['dc:description'], language),
        statedSchema: (table['tableSchema'] ?? top['tableSchema']) ? posix.basename(path) : undefined,
        schemaBase: posix.dirname(path),
      },
    ];
  });
  if (!distributions.some(({ path, url }) => url ?? (path && run.source.has(path)))) return undefined;

  const graph = new Graph(path, text, run);
  const id = URL.parse(wordIn(top['@id']) ?? '#table', graph.base)?.href ?? '_:table';
  const common = Object.fromEntries(Object.entries(top).filter(([key]) => key.includes(':')));
  await run.findings.attempt(
    () => addJsonLd(graph, { '@context': { ...CONTEXT, '@language': language ?? null }, ...common, '@id': id }, run),
    { severity: 'warning' },
  );
  const node = graph.open({ id });
  const fields = readFields(node, record);
  const name = posix.basename(path).replace(CSVW_NAME_END, '');
  const standIn = name === 'csv' ? posix.basename(posix.dirname(`${run.source.root}/${path}`)) : name;
  return {
    datasets: [
      record.dataset(
        { ...fields, more: node.rest(), versions: [currentVersion(record.place, distributions)] },
        standIn,
      ),
    ],
  };
};

/** A table that is named by a full address is read from a copy beside its metadata, if there is one. */
function locate(address: string, record: ImportedRecord, { source }: Run): Pick<Distribution, 'path' | 'url'> {
  const url = webUrl(address);
  const reference = URL.parse(url ?? '')?.pathname.replace(/.*\//, '') ?? address;
  const names = [
    reference,
    reference.replace(/(%[\da-f]{2})+/gi, (escaped) => Buffer.from(escaped.replaceAll('%', ''), 'hex').toString()),
  ];
  const present = names.find((name) => source.has(resolvePath(posix.dirname(record.place.file), name)));
  return url && !present ? { url } : { path: record.file('url', present ?? reference) };
}
