const PERIOD =
  /^(\d{4})(?:-?(\d\d)(?:-?(\d\d)(?:T(\d\d)(?::?(\d\d)(?::?(\d\d))?)?(?:Z|([+-])(\d\d)(?::?(\d\d))?)?)?)?)?$/i;
const DATE_SUFFIX = /^(.+)-((?:\d{4}-\d\d-\d\d|\d{8})(?:T[\d:Z+-]+)?)$/i;

/** Its first instant and the first after it, in milliseconds. */
export interface Period {
  start: number;
  end: number;
}

export function endOfPeriod(segment: string): number | undefined {
  return periodOf(segment)?.end;
}

/** The year, month, day or time that a segment names. A time without an offset is in UTC. Undefined for any other segment. */
export function periodOf(segment: string): Period | undefined {
  const match = PERIOD.exec(segment);
  if (!match) return undefined;
  const stated = match.slice(1, 7).filter(Boolean).map(Number);
  const instant = ([year = 0, month = 1, day = 1, hour = 0, minute = 0, second = 0]: number[]): Date => {
    const date = new Date(0);
    date.setUTCFullYear(year, month - 1, day);
    date.setUTCHours(hour, minute, second);
    return date;
  };
  // A part that is out of range, such as 30 February, carries over and so comes back changed.
  const parts = instant(stated).toISOString().split(/\D/).map(Number);
  if (stated.some((part, index) => part !== parts[index])) return undefined;
  const [sign, hours = '0', minutes = '0'] = match.slice(7);
  const offset = (sign === '-' ? -1 : 1) * (Number(hours) * 60 + Number(minutes)) * 60_000;
  const next = stated.with(-1, (stated.at(-1) ?? 0) + 1);
  return { start: instant(stated).getTime() - offset, end: instant(next).getTime() - offset };
}

/** Reads `<id>-<date>`, which needs a full date. */
export function splitDateSuffix(segment: string): { id: string; end: number } | undefined {
  const [, id, date = ''] = DATE_SUFFIX.exec(segment) ?? [];
  const end = endOfPeriod(date);
  return id && end !== undefined ? { id, end } : undefined;
}
