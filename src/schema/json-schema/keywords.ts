import { syntaxByName } from '../../formats/names.ts';
import { type KeyPath, isRecord, readStructured, type Structured } from '../../input/structured.ts';
import { InputError } from '../../input/findings.ts';
import type { Source } from '../../input/source.ts';
import { describeInHtml } from '../../markup/description.ts';
import type { Component, Documentation } from '../../model/shape.ts';
import { untagged } from '../../model/text.ts';
import { compact } from '../compact.ts';

/** Schemas are far smaller than this, so a larger file is data and need not be parsed to tell. */
const LARGEST_SCHEMA = 16 * 2 ** 20;

/** The top object of a JSON or YAML file. Nothing is reported: it may be any file. */
export function peek(source: Source, path: string): Record<string, unknown> | undefined {
  try {
    if (source.size(path) > LARGEST_SCHEMA) return undefined;
    const { value } = readStructured(source, path);
    return isRecord(value) ? value : undefined;
  } catch (error) {
    if (error instanceof InputError) return undefined;
    throw error;
  }
}

/** A string, number or boolean as text. */
export function textOf(value: unknown): string | undefined {
  return ['string', 'number', 'boolean'].includes(typeof value) ? String(value) : undefined;
}

export function countOf(value: unknown): number | undefined {
  const count = typeof value === 'string' && value ? Number(value) : value;
  return typeof count === 'number' && Number.isFinite(count) ? count : undefined;
}

export function flagOf(value: unknown): boolean | undefined {
  return typeof value === 'boolean' ? value : undefined;
}

/** One value or several, as a list. */
export function listOf(value: unknown): unknown[] {
  return Array.isArray(value) ? value : value === undefined ? [] : [value];
}

export function textsOf(value: unknown): string[] {
  return listOf(value).flatMap((item) => textOf(item) ?? []);
}

export function recordOf(value: unknown): Record<string, unknown> {
  return isRecord(value) ? value : {};
}

export function documentationOf(value: unknown): Documentation | undefined {
  return typeof value === 'string' && value.trim() ? (untagged(describeInHtml(value)) as Documentation) : undefined;
}

/** `compact`, and undefined if nothing is left. */
export function stated<T extends object>(record: T): T | undefined {
  const rest = compact(record);
  return Object.keys(rest).length > 0 ? rest : undefined;
}

/** The lines that a value takes up: from its key to its last scalar, and the brackets that close after that. */
export function linesOf(file: Structured, path: string, at: KeyPath): Component['source'] {
  const last = [...at];
  let value = at.reduce((holder, step) => (holder as Record<string, unknown> | undefined)?.[step], file.value);
  const line = file.place(at, 'key').line ?? 1;
  const lines = [line];
  for (const seen = new Set(); typeof value === 'object' && value && !seen.has(value);) {
    seen.add(value);
    const step = Array.isArray(value) ? value.length - 1 : Object.keys(value).at(-1);
    if (step === undefined || step === -1) break;
    last.push(step);
    lines.push(file.place(last, 'key').line ?? line);
    value = (value as Record<string, unknown>)[step];
  }
  const closing = syntaxByName(path) === 'yaml' ? 0 : new Set(lines).size - 1;
  return { path, line, endLine: Math.max(...lines) + closing };
}
