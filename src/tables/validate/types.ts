import { message, separated, type Words } from '../../model/message.ts';
import type { Shape } from '../../model/shape.ts';
import { fullMatch, isOneOf, literal } from '../sql.ts';

/** How the cells of a field are read. The functions take and give SQL. */
export interface CellType {
  /** What a cell must be, in words that follow "is not". */
  expected: Words;
  isValid(cell: string): string;
  /** The value to compare with bounds and codes. */
  parse?(cell: string): string;
  /** The value of a bound or code that is written in the type's standard form. */
  parseStandard?(text: string): string;
}

const ZONE = String.raw`(Z|[-+]\d\d(:?\d\d)?)?`;
const DATE = String.raw`\d{4}-\d\d-\d\d`;
const TIME = String.raw`([01]\d|2[0-4]):[0-5]\d:[0-5]\d(\.\d+)?`;
const DECIMAL = String.raw`[-+]?(\d+\.?\d*|\.\d+)([eE][-+]?\d+)?`;

const STRING_FORMATS: Record<string, [Words, RegExp]> = {
  email: [message('expected.email'), /[^\s@]+@[^\s@]+\.[^\s@]+/],
  uri: [message('expected.uri'), /[A-Za-z][A-Za-z\d+.-]*:\S+/],
  uuid: [message('expected.uuid'), /[\dA-Fa-f]{8}(-?[\dA-Fa-f]{4}){3}-?[\dA-Fa-f]{12}/],
  binary: ['base64', /([A-Za-z\d+/]{4})*([A-Za-z\d+/]{2}==|[A-Za-z\d+/]{3}=)?/],
};

const asDouble = (text: string): string => `try_cast(${text} AS DOUBLE)`;

export function cellType(shape: Shape): CellType | undefined {
  const { types: [type] = [], format = '' } = shape.value ?? {};
  switch (type) {
    case 'integer':
    case 'number':
      return numberType(type, shape);
    case 'boolean':
      return booleanType(shape);
    case 'date':
      return momentType(
        message('expected.date'),
        '2024-03-01',
        DATE + (shape.column?.datatype ? ZONE : ''),
        shape,
        (text) => `left(${text}, 10)`,
      );
    case 'datetime':
      return momentType(
        message('expected.dateTime'),
        '2024-03-01T12:00:00Z',
        `${DATE}[T ]${TIME}${ZONE}`,
        shape,
        (text) => text,
      );
    case 'time':
      return momentType(message('expected.time'), '12:00:00', TIME + ZONE, shape, (text) => `'1900-01-01 ' || ${text}`);
    case 'year':
      return { ...written(message('expected.year'), /-?\d{4,}/), parse: asDouble, parseStandard: asDouble };
    case 'yearmonth':
      return { ...written(message('expected.month'), /\d{4}-(0[1-9]|1[0-2])/), parse: String, parseStandard: String };
    case 'duration':
      return {
        expected: message('expected.duration'),
        isValid: (cell) =>
          `${fullMatch(cell, /-?P(\d+Y)?(\d+M)?(\d+W)?(\d+D)?(T(\d+H)?(\d+M)?(\d+(\.\d+)?S)?)?/)} AND right(${cell}, 1) NOT IN ('P', 'T')`,
      };
    case 'object':
    case 'array':
      return {
        expected: message(`expected.json.${type}`),
        isValid: (cell) => `try(json_type(${cell})) = '${type.toUpperCase()}'`,
      };
    case 'geojson':
      return { expected: 'GeoJSON', isValid: (cell) => `try(json_type(${cell}, '$.type')) = 'VARCHAR'` };
    case 'geopoint':
      return pointType(format);
    default: {
      const known = type === 'string' && Object.hasOwn(STRING_FORMATS, format) ? STRING_FORMATS[format] : undefined;
      return known && written(...known);
    }
  }
}

function written(expected: Words, pattern: RegExp): CellType {
  return { expected, isValid: (cell) => fullMatch(cell, pattern) };
}

function numberType(type: 'integer' | 'number', { column = {} }: Shape): CellType {
  const { decimalChar = '.', groupChar, bareNumber } = column;
  const plain = (cell: string): string => {
    let text = cell;
    if (bareNumber === false) text = `regexp_replace(${text}, '^[^0-9+.,-]+|[^0-9]+$', '', 'g')`;
    if (groupChar) text = `replace(${text}, ${literal(groupChar)}, '')`;
    return decimalChar === '.' ? text : `replace(replace(${text}, '.', '?'), ${literal(decimalChar)}, '.')`;
  };
  const pattern = type === 'integer' ? String.raw`[-+]?\d+` : `${DECIMAL}|(?i:nan|[-+]?inf)`;
  const parseStandard = (text: string): string => `try_cast(${text} AS ${type === 'integer' ? 'HUGEINT' : 'DOUBLE'})`;
  return {
    expected:
      type === 'integer'
        ? message('expected.integer')
        : message('expected.number', { mark: JSON.stringify(decimalChar) }),
    isValid: (cell) => fullMatch(plain(cell), pattern),
    parse: (cell) => parseStandard(plain(cell)),
    parseStandard,
  };
}

function booleanType({ column = {} }: Shape): CellType {
  const { trueValues = ['true', 'True', 'TRUE', '1'], falseValues = ['false', 'False', 'FALSE', '0'] } = column;
  return {
    expected: message('list.oneOf', { names: separated([...trueValues, ...falseValues]) }),
    isValid: (cell) => isOneOf(cell, [...trueValues, ...falseValues]),
    parse: (cell) => `(${isOneOf(cell, trueValues)})`,
    parseStandard: (text) => `(${isOneOf(text, ['true', ...trueValues])})`,
  };
}

/** `complete` makes a value of the type into a text that the engine reads as a moment. */
function momentType(
  what: Words,
  example: string,
  pattern: string,
  { value, column }: Shape,
  complete: (text: string) => string,
): CellType | undefined {
  // The format "any" leaves it to each reader what a date is.
  if (value?.format === 'any') return undefined;
  const parseStandard = (text: string): string => `try_cast(${complete(text)} AS TIMESTAMPTZ)`;
  // These two mean what they do in the C locale, which the engine does not follow.
  const format = column?.strptime?.replace('%x', '%m/%d/%y').replace('%X', '%H:%M:%S');
  const parse = format
    ? (cell: string): string => `try_strptime(${withOffset(cell, format)}, ${literal(format)})::TIMESTAMPTZ`
    : parseStandard;
  return {
    expected: format
      ? message('expected.inFormat', { what, format: value?.format ?? format })
      : message('expected.suchAs', { what, example }),
    isValid: (cell) =>
      `${parse(cell)} IS NOT NULL AND ${format ? hasFullYear(cell, format) : fullMatch(cell, pattern)}`,
    parse,
    parseStandard,
  };
}

/** The engine's `%z` does not take `Z`. */
function withOffset(cell: string, format: string): string {
  return format.endsWith('%z') ? `regexp_replace(${cell}, 'Z$', '+00')` : cell;
}

/** The engine's `%Y` takes `24` for the year 24. */
function hasFullYear(cell: string, format: string): string {
  return format.includes('%Y') ? `regexp_matches(${cell}, '\\d{4}')` : 'true';
}

function pointType(format: string): CellType {
  const pair = String.raw`\s*${DECIMAL}\s*,\s*${DECIMAL}\s*`;
  const coordinate = (cell: string, index: 1 | 2): string =>
    asDouble(
      format === 'object'
        ? `try(json_extract_string(${cell}, '${index === 1 ? 'lon' : 'lat'}'))`
        : `split_part(trim(${cell}, '[]'), ',', ${index})`,
    );
  const syntax = (cell: string): string =>
    format === 'object' ? 'true' : fullMatch(cell, format === 'array' ? String.raw`\[${pair}\]` : pair);
  return {
    expected: message('expected.point'),
    isValid: (cell) => `${syntax(cell)} AND abs(${coordinate(cell, 1)}) <= 180 AND abs(${coordinate(cell, 2)}) <= 90`,
  };
}
