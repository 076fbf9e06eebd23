import type { ErrorObject } from 'ajv';
import type { KeyPath } from '../../input/structured.ts';
import { message, separated, some, type Words } from '../../model/message.ts';

const LISTED_CODES = 8;
const LONGEST_VALUE = 80;

/** A path as a program would write it, with `[]` for any position: repeats in a list then read the same. */
export function fieldName(at: KeyPath): string {
  return at
    .map((step) => (typeof step === 'number' ? '[]' : `.${step}`))
    .join('')
    .replace(/^(\[\])?\./, '');
}

/** A string, number, boolean or null as text, cut short. */
export function shownValue(value: unknown): string | undefined {
  if (typeof value === 'object' && value) return undefined;
  const text = String(value);
  return text.length > LONGEST_VALUE ? `${text.slice(0, LONGEST_VALUE).toWellFormed()}…` : text;
}

/** The property that an error is about, where Ajv points at the object that holds it. */
export function offendingKey({ params }: ErrorObject): string | undefined {
  return params.additionalProperty ?? params.unevaluatedProperty ?? params.propertyName;
}

export function messageOf(error: ErrorObject, at: KeyPath): Words {
  const name = fieldName(at);
  const subject = name === '' ? message('json.record') : name === '[]' ? message('json.item') : `"${name}"`;
  return message('json.sentence', { subject, predicate: complaint(error) });
}

function complaint(error: ErrorObject): Words {
  const { keyword, params } = error;
  switch (keyword) {
    case 'required':
      return message('json.required', { name: `"${params.missingProperty}"` });
    case 'additionalProperties':
    case 'unevaluatedProperties':
    case 'propertyNames':
      return message('json.refused', { name: `"${offendingKey(error)}"` });
    case 'type':
      return message('json.otherType', {
        expected: separated([params.type].flat().map(typeInWords), 'or'),
        found: typeInWords(typeOf(error.data)),
      });
    case 'enum': {
      const codes = params.allowedValues as unknown[];
      // Only those that are shown need writing out.
      const names = some(
        codes.map((code, index) => (index < LISTED_CODES ? JSON.stringify(code) : '')),
        LISTED_CODES,
      );
      return message('json.mustBe', { expected: codes.length > 1 ? message('list.oneOf', { names }) : names });
    }
    case 'anyOf':
    case 'oneOf':
      return params.passingSchemas
        ? message('json.severalForms')
        : message('json.noForm', { count: (error.schema as unknown[]).length });
    case 'not':
      return message(Object.keys(error.schema as object).length === 0 ? 'json.notAllowed' : 'json.ruledOut');
    case 'uniqueItems':
      return message('json.twice');
    case 'minimum':
    case 'maximum':
    case 'exclusiveMinimum':
    case 'exclusiveMaximum':
    case 'minLength':
    case 'maxLength':
    case 'minItems':
    case 'maxItems':
    case 'minProperties':
    case 'maxProperties':
      return message(`json.limit.${keyword}`, { limit: params.limit });
    case 'multipleOf':
      return message('json.multiple', { step: params.multipleOf });
    case 'pattern':
      return message('json.pattern', { pattern: `"${params.pattern}"` });
    case 'format':
      return message('json.format', { format: `"${params.format}"` });
    default:
      return { english: (error.message ?? 'is not valid').replace('NOT', 'not') };
  }
}

type JsonType = 'null' | 'string' | 'number' | 'integer' | 'boolean' | 'object' | 'array';

function typeOf(value: unknown): JsonType {
  return value === null ? 'null' : Array.isArray(value) ? 'array' : (typeof value as JsonType);
}

function typeInWords(type: JsonType): Words {
  return message(`json.type.${type}`);
}
