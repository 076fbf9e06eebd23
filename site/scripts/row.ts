import { KEY_SEPARATOR, type RowsIndex } from '../../src/model/table.ts';

type Row = Record<string, string | boolean | object | null>;

const form = document.querySelector<HTMLFormElement>('[data-rows]');
const key = new URLSearchParams(location.search).getAll('key');

if (form && key.length > 0) {
  for (const [at, input] of form.querySelectorAll('input').entries()) input.value = key[at] ?? '';
  showRow(form.dataset['rows'] ?? '').catch(() => reveal('row-failed'));
  const present = document.querySelector<HTMLElement>('[data-present]')?.dataset['present'];
  if (present) void offerPresentRow(present);
}

async function showRow(address: string): Promise<void> {
  const index = await load<RowsIndex>(address);
  const row = await findTyped(index);
  const card = reveal(row ? 'row' : 'no-row');
  if (!row || !card) return;
  for (const [at, cell] of card.querySelectorAll('dd').entries()) {
    const value = row[index.columns[at]?.name ?? ''] ?? '';
    cell.textContent = typeof value === 'string' ? value : JSON.stringify(value);
  }
  const citation = card.querySelector('#row-citation');
  citation?.append(`, ${index.key?.map((column, at) => `${column} = ${key[at]}`).join(', ')}`);
  card.querySelector('[data-copy-link]')?.setAttribute('data-copy-link', location.href);
  card.querySelector('[data-copy]')?.setAttribute('data-copy', `${citation?.textContent.trim()}. ${location.href}`);
}

/** Where the latest version cannot be asked, its own page will tell whether it has the row. */
async function offerPresentRow(address: string): Promise<void> {
  const exists = await load<RowsIndex>(address)
    .then(findTyped)
    .then(Boolean, () => true);
  const link = reveal(exists ? 'present-row' : 'no-present-row')?.querySelector('a');
  if (link) link.search = new URLSearchParams(key.map((cell) => ['key', cell])).toString();
}

async function findTyped(index: RowsIndex): Promise<Row | undefined> {
  const tidied = key.map((cell) => cell.trim().normalize());
  return (await findRow(index, key)) ?? (await findRow(index, tidied));
}

async function findRow({ keyPages, pages, pageSize }: RowsIndex, cells: string[]): Promise<Row | undefined> {
  const wanted = cells.join(KEY_SEPARATOR);
  const keyPage = keyPages.findLast(({ first }) => byCodePoint(first) <= byCodePoint(wanted));
  const listed = keyPage && (await load<{ keys: [string, number][] }>(keyPage.url));
  const number = listed?.keys.find(([text]) => text === wanted)?.[1];
  if (!number) return undefined;
  const { rows } = await load<{ rows: Row[] }>(pages[Math.floor((number - 1) / pageSize)] ?? '', numbersAsWritten);
  return rows[(number - 1) % pageSize];
}

/** A text that sorts by code point, as the keys do. JavaScript alone would sort by UTF-16 unit. */
function byCodePoint(text: string): string {
  return Array.from(text, (letter) => letter.codePointAt(0)?.toString(16).padStart(6, '0')).join('');
}

function numbersAsWritten(_: string, value: unknown, context?: { source?: string }): unknown {
  return typeof value === 'number' ? (context?.source ?? String(value)) : value;
}

async function load<T>(address: string, reviver?: typeof numbersAsWritten): Promise<T> {
  const response = await fetch(address);
  if (!response.ok) throw new Error(`${address} answered ${response.status}`);
  return JSON.parse(await response.text(), reviver) as T;
}

function reveal(id: string): HTMLElement | null {
  const element = document.getElementById(id);
  element?.removeAttribute('hidden');
  return element;
}
