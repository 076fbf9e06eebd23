import { hash } from 'node:crypto';
import type { Place } from '../../model/finding.ts';

/**
 * Hashes plain data by its value. The bytes of `v8.serialize` will not do: they also tell how each
 * string and array is held in memory, which differs between a fresh result and a cached one.
 * With `places`, each `place` counts only by its file, and is added to that list.
 */
export function digestOf(data: unknown, places?: Place[]): string {
  return hash('sha1', textOf(data, places), 'base64');
}

function textOf(value: unknown, places: Place[] | undefined): string {
  if (typeof value === 'string') return `"${value.length}:${value}`;
  if (typeof value !== 'object' || value === null) return `${String(value)};`;
  if (value instanceof Date) return `@${value.getTime()};`;
  let text = '';
  if (Array.isArray(value) || Symbol.iterator in value) {
    for (const item of value as Iterable<unknown>) text += textOf(item, places);
    return `[${text}]`;
  }
  for (const key in value) {
    const item: unknown = value[key as keyof object];
    if (item === undefined) continue;
    const isPlace = places && key === 'place' && typeof item === 'object' && item !== null && 'file' in item;
    if (isPlace) places.push(item as Place);
    text += `${key}=${textOf(isPlace ? item.file : item, places)}`;
  }
  return `{${text}}`;
}
