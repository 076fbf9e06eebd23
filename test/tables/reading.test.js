import fs from 'node:fs';
import { join } from 'node:path';
import fc from 'fast-check';
import iconv from 'iconv-lite';
import { describe, expect, test } from 'vitest';
import { withRun } from '../../src/build/open-run.ts';
import { InputError } from '../../src/input/findings.ts';
import { engineOf } from '../../src/tables/engine.ts';
import { literal } from '../../src/tables/sql.ts';
import { CORPUS } from '../support/project.js';
import { csv, inFolder, read, readFile, workbook } from './support.js';

const CLEAN = 'id,name,amount\n1,Zoë,1234.5\n2,"a, b",-2.25\n3,NA,10\n';
const TABLE = {
  names: ['id', 'name', 'amount'],
  types: ['integer', 'string', 'number'],
  rows: [
    ['1', 'Zoë', '1234.5'],
    ['2', 'a, b', '-2.25'],
    ['3', 'NA', '10'],
  ],
};
const SEMICOLONS = 'id;name;amount\n1;Zoë;1.234,5\n2;a, b;-2,25\n3;NA;10\n';

describe('a table as people save it', () => {
  test.each([
    ['a byte-order mark', `\uFEFF${CLEAN}`],
    ['UTF-16', iconv.encode(CLEAN, 'utf-16le', { addBOM: true })],
    ['semicolons and decimal commas', SEMICOLONS],
    ['a sep= line', `sep=;\n${SEMICOLONS}`],
    ['tabs', csv([TABLE.names, ...TABLE.rows], '\t')],
    ['mixed line ends', CLEAN.replace('\n', '\r\n').replace('\n3', '\r3').trimEnd()],
    ['empty rows', `\n${CLEAN.replace('\n2', '\n  \n,,\n2')}\n,,\n`],
    ['spaces after separators', 'id, name, amount\n1, Zoë , 1234.5\n2, "a, b", -2.25\n3, NA, 10\n'],
    ['a separator at each end of line', CLEAN.replaceAll('\n', ',\n')],
    ['loose accents', CLEAN.normalize('NFD')],
  ])('with %s is the clean table', async (_, content) => {
    expect(await read(content)).toMatchObject({ table: TABLE, codes: [] });
  });

  test.each([
    ['a code page', iconv.encode(CLEAN, 'cp1252'), 2, { encoding: 'windows-1252' }],
    ['a title', `Made-up report, 2024\n\n${CLEAN}`, 3, { headerRow: 3 }],
    ['a padded title', `Made-up report;;\n${SEMICOLONS}`, 2, { headerRow: 2 }],
    ['notes below', `${CLEAN}\nSource: made up\nNot for use\n`, 6, { footerRows: 2 }],
  ])(
    'with %s is the clean table, with a finding that names the key which settles it',
    async (_, content, line, dialect) => {
      const fix = expect.stringContaining(Object.entries(dialect)[0].join(': '));
      expect(await read(content)).toMatchObject({ table: TABLE, remarks: [{ place: { line }, fix }] });
      expect(await read(content, { dialect })).toMatchObject({ table: TABLE, codes: [] });
    },
  );

  test('keeps titles and notes, and a total as a row', async () => {
    const { profiles, codes } = await read(`Made-up report\n${CLEAN}Total,,1242.25\n\nSource: made up\n`);
    expect(profiles[0]).toMatchObject({ rows: 4, notes: ['Made-up report', 'Source: made up'] });
    expect(codes.filter((code) => code === 'table-footer')).toHaveLength(2);
  });

  test('loses no cell of a wide, short or broken row, and counts lines inside cells', async () => {
    const { table, remarks } = await read('a,a,,b\n1,"x\r\ny",2,3\n4,5\n6,"7,8,9\nw,x,y,z,extra\n');
    expect(table.names).toEqual(['a', 'a_2', 'column_3', 'b', 'column_5']);
    expect(table.rows).toEqual([
      ['1', 'x\ny', '2', '3', ''],
      ['4', '5', '', '', ''],
      ['6', '"7', '8', '9', ''],
      ['w', 'x', 'y', 'z', 'extra'],
    ]);
    const warnings = remarks
      .filter(({ severity }) => severity === 'warning')
      .map(({ code, place }) => `${code} ${place.line}`);
    expect(warnings).toEqual(['table-short-row 4', 'table-stray-quote 5', 'table-column-name 1', 'table-wide-row 6']);
  });

  test('reads letters, quotes and line ends that straddle the pieces of a large file', async () => {
    const rows = Array.from({ length: 30_000 }, (_, n) => [String(n), n % 7 ? '框境暗硅'.repeat(5) : 'a\n"b"']);
    rows.push(['-1', 'x'.repeat(3_000_000)]);
    const { table, codes } = await read(csv([['id', 'text'], ...rows]).replaceAll('\n', '\r\n'));
    expect(codes).toEqual([]);
    expect(JSON.stringify(table.rows) === JSON.stringify(rows)).toBe(true);
  });

  test('that is not a table at all says so', async () => {
    await expect(read('<!DOCTYPE html><p>Not found')).rejects.toThrow(/a web page/);
    await expect(read('PK\u0003\u0004' + 'an archive of something else '.repeat(20))).rejects.toThrow(/not text/);
    await expect(read('PAR1', { extension: 'parquet' })).rejects.toThrow(/not a Parquet file/);
    await expect(read('a,b', { extension: 'xlsx' })).rejects.toThrow(/not an Excel workbook/);
    expect((await read('')).codes).toEqual(['table-empty']);
  });
});

describe('values', () => {
  test('keep their zeros and digits', async () => {
    const { table } = await read('a,b,c,d\n007,12345678901234567891,+4912,NA\n8,1,+33,ZA\n');
    expect(table.types).toEqual(['string', 'string', 'string', 'string']);
    expect(table.rows[0]).toEqual(['007', '12345678901234567891', '+4912', 'NA']);
  });

  test.each([
    ['01/02/2024', '03/04/2024', { dateOrder: 'month-first' }, '2024-01-02'],
    ['1,234', '5', { decimalChar: '.' }, '1234'],
  ])('such as %s stay text until a key settles them', async (value, other, dialect, settled) => {
    const content = `id;x\n1;${value}\n2;${other}\n`;
    const doubted = await read(content);
    expect(doubted.table).toMatchObject({
      types: ['integer', 'string'],
      rows: [
        ['1', value],
        ['2', other],
      ],
    });
    expect(doubted.remarks).toMatchObject([
      { place: { line: 2 }, fix: expect.stringContaining(Object.keys(dialect)[0]) },
    ]);
    expect((await read(content, { dialect })).table.rows[0]).toEqual(['1', settled]);
  });

  test('with commas, in a file separated by commas, are numbers only where that is the rule', async () => {
    const { table, codes } = await read('a,b\n"1,5",1\n"2,25",2\n3,"2,2"\n"4,5",3\n');
    expect(table.types).toEqual(['number', 'string']);
    expect(codes).toEqual(['table-decimal-comma', 'table-decimal-comma']);
  });

  test('are typed by every row, not by the first ones', async () => {
    const { table } = await read(`a,b\n${'1,01/02/2024\n'.repeat(500)}1.5,13/02/2024\n`);
    expect(table.types).toEqual(['number', 'date']);
    expect(table.rows[0]).toEqual(['1', '2024-02-01']);
  });

  test('are summed up, with ties in the order of the file', async () => {
    const { profiles } = await read(
      csv([['n', 'word'], ...['10', '9', '8', '7', '5', '4', '4', ''].map((n, at) => [n, 'bacab'[at] ?? 'c'])]),
    );
    const [n, word] = profiles[0].columns;
    expect(n).toMatchObject({
      missing: 1,
      distinct: 6,
      range: { min: '4', max: '10' },
      histogram: [2, 1, 0, 1, 1, 1, 1],
    });
    expect(word.commonest).toEqual([
      { value: 'c', count: 4 },
      { value: 'b', count: 2 },
      { value: 'a', count: 2 },
    ]);
  });
});

describe('JSON', () => {
  test.each([
    ['json', '[\n{"b": "7", "2024": 12345678901234567891},\n{"b": "\\u00e9\\n", "late": true, "2024": null}\n]'],
    ['jsonl', '{"b":"7","2024":12345678901234567891}\n\n{"b":"é\\n","late":true}'],
  ])('of flat records is a table (.%s)', async (extension, content) => {
    expect((await read(content, { extension })).table).toEqual({
      names: ['b', '2024', 'late'],
      types: ['string', 'string', 'boolean'],
      rows: [
        ['7', '12345678901234567891', ''],
        ['é\n', '', 'true'],
      ],
    });
  });

  test.each(['{"a":1}', '[{"a":1},{"a":[2]}]', '[{"a":1},2]', '[{"a":1},"b"]', '[]', '[{}]'])(
    '%s is no table and no fault',
    async (content) => {
      expect(await read(content, { extension: 'json' })).toMatchObject({ profiles: [], codes: [] });
    },
  );
});

test('a broken record is named by its line', async () => {
  const { remarks } = await read('{"a":1}\n\n{"a":NaN}\n', { extension: 'jsonl' });
  expect(remarks).toMatchObject([{ code: 'table-unreadable', severity: 'warning', place: { line: 3 } }]);
});

describe('a workbook', () => {
  const sheets = {
    Fares: [
      [null, 'Made-up fares'],
      [],
      [null, 'code', 'from', 'price'],
      [null, '007', { day: 45352 }, { formula: '0.1+0.2', result: 0.1 + 0.2 }],
      [null, '8', { day: 45353 }, { formula: '1/0', result: '#DIV/0!', type: 'e' }],
    ],
    Empty: [],
    Times: [
      ['at', 'time'],
      [{ day: 45352.5 }, { day: 0.354166666666 }],
    ],
  };

  test('gives every sheet, with dates and the results of formulas', async () => {
    const { table, profiles, codes } = await read(workbook(sheets), { extension: 'xlsx' });
    expect(table.rows).toEqual([
      ['007', '2024-03-01', '0.3'],
      ['8', '2024-03-02', ''],
    ]);
    expect(profiles[1]).toMatchObject({ sheet: 'Times', preview: [['2024-03-01T12:00:00', '08:30:00']] });
    expect(codes).toEqual(['table-formula', 'table-header']);
  });

  test('is refused beyond the limit on what it unpacks to', () =>
    inFolder(async ({ run, read }) => {
      run.source.limits = { ...run.source.limits, archiveSize: 100_000 };
      await expect(read(workbook({ A: [['x'.repeat(200_000)]] }), { extension: 'xlsx' })).rejects.toThrow(
        /limits.archiveSize/,
      );
    }));
});

test('the engine reaches no file that it was not given, and loads no extension', () =>
  inFolder(async ({ run }) => {
    const outside = join(run.source.root, 'outside.csv');
    fs.writeFileSync(outside, 'a\n1\n');
    const engine = engineOf(run);
    await expect(engine.rows(`FROM read_csv(${literal(outside)})`)).rejects.toThrow(/Permission/);
    const settings =
      "SELECT current_setting('autoinstall_known_extensions'), current_setting('autoload_known_extensions')";
    expect(await engine.row(settings)).toEqual([false, false]);
  }));

describe('the sniffer', () => {
  test('gives a table or a finding for any text', () =>
    inFolder(({ read }) => {
      const piece = fc.constantFrom(
        ',',
        ';',
        '\t',
        '|',
        '"',
        '""',
        '\n',
        '\n',
        '\r',
        ' ',
        'a',
        "'",
        '1',
        '1,5',
        '\0',
        '\uFEFF',
        'sep=',
        '#',
        '\\',
      );
      const property = fc.asyncProperty(fc.array(piece, { maxLength: 40, size: 'max' }), async (pieces) => {
        const result = await read(pieces.join('')).catch((error) =>
          error instanceof InputError ? undefined : Promise.reject(error),
        );
        if (result?.profiles.length) expect(result.table.rows).toHaveLength(result.profiles[0].rows);
      });
      return fc.assert(property, { seed: 1, numRuns: Number(process.env.FUZZ_RUNS ?? 50) });
    }));

  test('gives back the cells that were written, with any delimiter', () =>
    inFolder(({ read }) => {
      const cell = fc.string({
        unit: fc.constantFrom('x', 'é', ',', ';', '|', '\t', '"', '\n', ' ', '\\'),
        maxLength: 4,
      });
      const rows = fc.array(
        fc.tuple(
          cell,
          cell.map((text) => `y${text}`),
          cell,
        ),
        { maxLength: 6 },
      );
      const property = fc.asyncProperty(rows, fc.constantFrom(',', ';', '\t', '|'), async (rows, delimiter) => {
        expect((await read(csv([['a', 'b', 'c'], ...rows], delimiter))).table.rows).toEqual(rows);
      });
      return fc.assert(property, { seed: 1, numRuns: Number(process.env.FUZZ_RUNS ?? 40) });
    }));
});

test.skipIf(!CORPUS)('every table of the corpus has the rows that its manifest gives', () =>
  withRun('check', { source: CORPUS }, async (run) => {
    const [header, ...entries] = run.source
      .text('MANIFEST.tsv')
      .split('\n')
      .map((line) => line.split('\t'));
    const tables = entries.filter((entry) => entry[header.indexOf('unit')]?.startsWith('rows'));
    const found = {};
    for (const [path] of tables) found[path] = (await readFile(run, path)).profiles[0].rows;
    expect(tables.length).toBeGreaterThan(50);
    expect(found).toEqual(
      Object.fromEntries(tables.map((entry) => [entry[0], Number(entry[header.indexOf('count')])])),
    );
  }),
);
