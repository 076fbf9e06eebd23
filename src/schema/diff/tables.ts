import { message } from '../../model/message.ts';
import type { Field, Shape } from '../../model/shape.ts';
import type { ColumnRules, TableDialect } from '../../model/tabular.ts';
import { BOTH, NARROWER, NEITHER, type Pair, UNDECIDED, WIDER } from './comparison.ts';
import { named, noLongerHas, nowHas, without } from './wording.ts';

const DIALECT: Required<TableDialect> = {
  delimiter: ',',
  quoteChar: '"',
  doubleQuote: true,
  encoding: 'utf-8',
  commentPrefix: '#',
  headerRows: 1,
  skipRows: 0,
  skipColumns: 0,
  skipBlankRows: false,
  trim: true,
};

const WORDS = { trueValues: ['true', 'True', 'TRUE', '1'], falseValues: ['false', 'False', 'FALSE', '0'] };

const NOTATION: Pick<ColumnRules, 'decimalChar' | 'groupChar' | 'separator' | 'bareNumber' | 'virtual'> = {
  decimalChar: '.',
  groupChar: '',
  separator: '',
  bareNumber: true,
  virtual: false,
};

/** What only Table Schema and CSVW state, for a table or for a column. */
export function compareTabular(pair: Pair): void {
  const [old = {}, next = {}] = [pair.old, pair.next].map(({ parts }) => parts[0]?.shape);
  if (next.content) compareTable(pair, old, next);
  else compareColumn(pair, old, next);
}

function compareTable(pair: Pair, old: Shape, next: Shape): void {
  const { spot } = pair.next;
  compareSettings(pair, DIALECT, old.dialect, next.dialect);
  const [match, nextMatch] = [old, next].map(({ fieldsMatch = 'exact' }) => fieldsMatch);
  if (match !== nextMatch)
    pair.report(
      'notation-changed',
      spot,
      nowHas(`"fieldsMatch" ${nextMatch}`, match),
      match === 'exact' ? WIDER : nextMatch === 'exact' ? NARROWER : UNDECIDED,
    );
  const [columns, nextColumns] = [columnsOf(old), columnsOf(next)];
  const shared = [...nextColumns.keys()].filter((name) => columns.has(name));
  if (
    nextMatch === 'exact' &&
    [...columns.keys()].filter((name) => nextColumns.has(name)).some((name, index) => name !== shared[index])
  )
    pair.report('order-changed', spot, message('change.columnOrder'), BOTH);

  // Missing values are mostly set for the whole table, so columns with the same change share a sentence.
  const missing = (field?: Field): string[] => field?.shape.value?.missing ?? [];
  for (const [isGain, from, to] of [
    [true, nextColumns, columns],
    [false, columns, nextColumns],
  ] as const) {
    const textsOf = (name: string): string[] => without(missing(from.get(name)), missing(to.get(name)));
    for (const names of Map.groupBy(
      shared.filter((name) => textsOf(name).length > 0),
      (name) => JSON.stringify(textsOf(name)),
    ).values()) {
      const fields = names.flatMap((name) => nextColumns.get(name) ?? []);
      const isFreeText = ({ shape: { value } }: Field): boolean =>
        value?.types[0] === 'string' && !value.codes && !value.facets && !value.format;
      const writers = isGain ? fields.some(({ min }) => min > 0) : !fields.every(isFreeText) || next.keys !== undefined;
      const predicate = message(isGain ? 'change.missing' : 'change.notMissing', {
        texts: named('text', textsOf(names[0] ?? '')),
      });
      pair.report(
        'missing-changed',
        spot,
        names.length < shared.length
          ? message('change.inColumns', { predicate, columns: named('column', names) })
          : predicate,
        { readers: isGain, writers },
      );
    }
  }
}

function columnsOf({ content }: Shape): Map<string, Field> {
  const fields = content?.items.filter((item) => item.particle === 'field') ?? [];
  return new Map(fields.filter(({ shape }) => !shape.column?.virtual).map((field) => [field.name, field]));
}

function compareColumn(pair: Pair, old: Shape, next: Shape): void {
  const { spot } = pair.next;
  compareSettings(pair, NOTATION, old.column, next.column);
  const sameType = old.value?.types[0] === next.value?.types[0];
  const [datatype, nextDatatype] = [old, next].map(({ column }) =>
    column?.datatype?.replace(/^number$/, 'double').replace('datetime', 'dateTime'),
  );
  // The ranges of whole numbers are among their facets.
  if (sameType && datatype && nextDatatype && datatype !== nextDatatype && next.value?.types[0] !== 'integer')
    pair.report('type-changed', spot, message('change.type', { before: datatype, after: nextDatatype }), {
      readers: true,
      writers: ['string', 'double', 'dateTime', 'duration'].includes(nextDatatype) ? false : null,
    });
  for (const key of sameType && next.value?.types[0] === 'boolean' ? (['trueValues', 'falseValues'] as const) : []) {
    const [before = [], after = []] = [old, next].map(({ column }) => column?.[key] ?? WORDS[key]);
    const [lost, gained] = [without(before, after), without(after, before)];
    const meaning = key.replace('Values', '');
    if (lost.length > 0)
      pair.report(
        'codes-removed',
        spot,
        message('change.noLongerReads', { texts: named('text', lost), meaning }),
        NARROWER,
        lost,
      );
    if (gained.length > 0)
      pair.report(
        'codes-added',
        spot,
        message('change.alsoReads', { texts: named('text', gained), meaning }),
        WIDER,
        gained,
      );
  }
  const name = spot.path.slice(-1);
  const [titles = [], nextTitles = []] = [old, next].map(({ column }) => [...name, ...(column?.titles ?? [])]);
  const [lost, gained] = [without(titles, nextTitles), without(nextTitles, titles)];
  if (lost.length > 0)
    pair.report('header-changed', spot, noLongerHas(named('header', lost)), gained.length > 0 ? BOTH : NARROWER);
  if (gained.length > 0)
    pair.report(
      'header-changed',
      spot,
      message('change.mayHave', { what: named('header', gained) }),
      lost.length > 0 ? WIDER : NEITHER,
    );
}

function compareSettings<T extends object>(pair: Pair, defaults: T, old: Partial<T> = {}, next: Partial<T> = {}): void {
  for (const key of Object.keys(defaults) as (keyof T & string)[]) {
    const [before, after] = [old, next].map((settings) => JSON.stringify(settings[key] ?? defaults[key]));
    const widens = (key === 'groupChar' && before === '""') || (key === 'bareNumber' && after === 'false');
    if (before !== after)
      pair.report('notation-changed', pair.next.spot, nowHas(`"${key}" ${after}`, before), widens ? WIDER : BOTH);
  }
}
