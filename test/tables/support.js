import { strToU8, zipSync } from 'fflate';
import { withRun } from '../../src/build/open-run.ts';
import { describeFile } from '../../src/tables/describe-file.ts';
import { diffTables } from '../../src/tables/diff/index.ts';
import { tableFormatOf } from '../../src/tables/read/formats.ts';
import { textList } from '../../src/tables/sql.ts';
import { TableFile } from '../../src/tables/table-file.ts';
import { folderWith } from '../support/project.js';

/** Does some work in one run on a new folder, so that many cases share one engine. */
export function inFolder(work) {
  const folder = folderWith();
  let number = 0;
  const put = (content, extension = 'csv') => {
    const path = `${++number}.${extension}`;
    folder.write({ [path]: content });
    return path;
  };
  return withRun('check', { source: folder.root }, (run) =>
    work({
      run,
      read: (content, { extension, dialect } = {}) => readFile(run, put(content, extension), dialect),
      async diff(old, next, { extension, ...options } = {}) {
        const patch = `${folder.root}/patch.jsonl`;
        const diff = await diffTables(run, put(old, extension), put(next, extension), { ...options, patch });
        return { ...diff, lines: folder.read('patch.jsonl').trim().split('\n').map(JSON.parse) };
      },
    }),
  );
}

/** The first table of a file, with all its rows. */
export async function readFile(run, path, dialect) {
  const file = new TableFile(run, path, tableFormatOf(run.source, path), dialect);
  const { profiles, remarks } = await describeFile(run, file);
  const [open] = await file.open();
  const query = open && `SELECT ${textList(open.columns.map(({ value }) => value))} FROM ${open.table} ORDER BY rowid`;
  const rows = open && (await open.engine.rows(query)).map(([cells]) => cells);
  await file.close();
  const { columns = [] } = profiles[0] ?? {};
  const table = { names: columns.map(({ name }) => name), types: columns.map(({ type }) => type), rows };
  return { table, profiles, remarks, codes: remarks.map(({ code }) => code) };
}

export const read = (content, options) => inFolder((folder) => folder.read(content, options));

export const diff = (old, next, options) => inFolder((folder) => folder.diff(old, next, options));

export function csv(rows, delimiter = ',') {
  const cell = (text) => (/[",;|\t\n]|^ | $/.test(text) ? `"${text.replaceAll('"', '""')}"` : text);
  return rows.map((cells) => `${cells.map(cell).join(delimiter)}\n`).join('');
}

/** A workbook, from rows by sheet name. A cell is a text, a number, null, `{ day }` or `{ formula, result, type }`. */
export function workbook(sheets) {
  const cell = (value, at) => {
    if (value === null) return '';
    if (typeof value === 'string') return `<c r="${at}" t="inlineStr"><is><t>${value}</t></is></c>`;
    if (typeof value === 'number') return `<c r="${at}"><v>${value}</v></c>`;
    if ('day' in value) return `<c r="${at}" s="1"><v>${value.day}</v></c>`;
    return `<c r="${at}" t="${value.type ?? 'n'}"><f>${value.formula}</f><v>${value.result}</v></c>`;
  };
  const row = (cells, index) =>
    `<row r="${index + 1}">${cells.map((value, at) => cell(value, String.fromCharCode(65 + at) + (index + 1))).join('')}</row>`;
  const main = 'xmlns="http://schemas.openxmlformats.org/spreadsheetml/2006/main"';
  const kinds = 'http://schemas.openxmlformats.org/officeDocument/2006/relationships';
  const each = (write) => Object.keys(sheets).map(write).join('');
  const files = {
    'xl/workbook.xml': `<workbook ${main} xmlns:r="${kinds}"><sheets>${each((name, n) => `<sheet name="${name}" sheetId="${n + 1}" r:id="r${n}"/>`)}</sheets></workbook>`,
    'xl/_rels/workbook.xml.rels': `<Relationships>${each((_, n) => `<Relationship Id="r${n}" Type="${kinds}/worksheet" Target="worksheets/sheet${n}.xml"/>`)}<Relationship Id="s" Type="${kinds}/styles" Target="styles.xml"/></Relationships>`,
    'xl/styles.xml': `<styleSheet ${main}><cellXfs><xf numFmtId="0"/><xf numFmtId="14"/></cellXfs></styleSheet>`,
  };
  for (const [n, rows] of Object.values(sheets).entries())
    files[`xl/worksheets/sheet${n}.xml`] =
      `<worksheet ${main}><sheetData>${rows.map(row).join('')}</sheetData></worksheet>`;
  return zipSync(Object.fromEntries(Object.entries(files).map(([path, text]) => [path, strToU8(text)])));
}
