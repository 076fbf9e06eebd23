import type { Period, StatedDate } from '../model/metadata.ts';

const ISO_DATE =
  /^(\d{4})(?:-(\d\d)(?:-(\d\d)(?:[T ](\d\d:\d\d(?::\d\d(?:\.\d+)?)?) ?(Z|[+-]\d\d:?\d\d)?|Z|[+-]\d\d:\d\d)?)?)?$/;

const MONTHS = 'january february march april may june july august september october november december'.split(' ');

/** Gives `iso` only for ISO 8601. A time without a zone is in UTC. */
export function parseDate(typed: string): StatedDate {
  const [, year, month = '01', day = '01', time, zone = 'Z'] = ISO_DATE.exec(typed) ?? [];
  const midnight = new Date(`${year}-${month}-${day}T00:00Z`);
  if (midnight.getUTCDate() !== Number(day)) return { typed };
  if (!time) return { typed, iso: typed.slice(0, 10) };
  const instant = new Date(`${year}-${month}-${day}T${time}${zone}`);
  return Number.isNaN(instant.getTime()) ? { typed } : { typed, iso: instant.toISOString().replace('.000', '') };
}

/** As `parseDate`, and other forms that have only one meaning: `25/12/2009` and `March 2024`, but not `06/05/2009`. */
export function parseLooseDate(typed: string): StatedDate {
  const strict = parseDate(typed);
  const parts = strict.iso ? undefined : looseParts(typed);
  const iso = parts && parseDate(parts.flatMap((part) => (part ? String(part).padStart(2, '0') : [])).join('-')).iso;
  return iso ? { typed, iso } : strict;
}

/** `start/end`, where either may be `..` or left out. Anything else is one date, which is the whole period. */
export function parsePeriod(typed: string): Period {
  const [, start, end] = /^(\d{4}[^/]*|\.\.)?\/(\d{4}[^/]*|\.\.)?$/.exec(typed) ??
    /^(\d{4}) ?(?:[-–]|to) ?(?:(\d{4})|present|current)$/i.exec(typed) ?? [typed, typed, typed];
  const read = (date = '..'): StatedDate | undefined => (date === '..' ? undefined : parseLooseDate(date.trim()));
  return { start: read(start), end: read(end) };
}

/** Year, month and maybe day. */
function looseParts(typed: string): number[] | undefined {
  const yearFirst = /^(\d{4})[/.-](\d\d?)[/.-](\d\d?)$/.exec(typed) ?? /^(\d{4})(\d\d)(\d\d)$/.exec(typed);
  if (yearFirst)
    return yearFirst
      .slice(1)
      .map(Number)
      .filter((part, _, parts) => part && !parts.includes(0));
  const [, a = 0, b = 0, year] = /^(\d\d?)[/.-](\d\d?)[/.-](\d{4})$/.exec(typed)?.map(Number) ?? [];
  if (year) return a && b && (a === b || Math.max(a, b) > 12) ? [year, Math.min(a, b), Math.max(a, b)] : undefined;
  const [, before, name = '', after, inYear] =
    /^(?:(\d\d?) )?([a-z]{3,9})\.? (?:(\d\d?),? )?(\d{4})$/i.exec(typed) ?? [];
  const month = MONTHS.findIndex((full) => full.startsWith(name.toLowerCase())) + 1;
  return inYear && month ? [Number(inYear), month, Number(before ?? after ?? 0)] : undefined;
}
