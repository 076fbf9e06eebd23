import { type Period, periodOf } from '../addresses/periods.ts';
import { remembering } from '../model/remembering.ts';

/** A citation without the date that ended it. */
export interface DatedCitation {
  citation: string;
  period?: Period;
  /** Whether the date could as well be a number, as in "Section 1983" or "Notice 2024-06". */
  mayBeLabel?: boolean;
}

const LANGUAGES = ['en', 'de', 'es', 'fr', 'pl', 'ar'];
const YEAR = String.raw`(?<year>1[5-9]\d\d|2[01]\d\d)`;
const DAY = String.raw`(?<day>\d\d?)(?:\.|st|nd|rd|th|er)?`;
const MONTH = String.raw`(?<month>\p{L}{3,})\.?`;

/** The longest forms come first. */
const FORMS = [
  String.raw`${YEAR}[-/.](?<month>\d\d?)[-/.](?<day>\d\d?)`,
  String.raw`(?<day>\d\d?)\. ?(?<month>\d\d?)\. ?${YEAR}`,
  String.raw`(?<first>\d\d?)[-/](?<second>\d\d?)[-/]${YEAR}`,
  String.raw`${MONTH} ${DAY},? ${YEAR}`,
  String.raw`${DAY} (?:de )?${MONTH},? (?:de )?${YEAR}`,
  String.raw`${MONTH},? (?:de )?${YEAR}`,
  String.raw`${YEAR}-(?<month>\d\d)`,
  YEAR,
].map((form) => new RegExp(String.raw`(?<=[\s,;(\[@])${form}(?: r\.)?[\s.)\]]*$`, 'iu'));

/** What leads up to a date, in the languages that we ship. */
const LEAD =
  /(?:[\s,;:([@]+(?:as|of|at|on|in|force|dated|stand|vom|am|im|du|au|le|en|vigueur|de|del|al|el|z|dnia|na|stan))*[\s,;:([@]*$/iu;

/** A number after one of these is a label before it is a day. */
const WANTS_NUMBER = /(?:[§¶]|\p{Ll}{2}\.?)\s*$/u;

const monthsIn = remembering((language: string | undefined) => {
  const months = new Map<string, number>();
  for (const locale of [...LANGUAGES, ...(language ? [language] : [])]) {
    for (const options of [{ month: 'long' }, { month: 'short' }, { month: 'long', day: 'numeric' }] as const) {
      const format = new Intl.DateTimeFormat(locale, { ...options, timeZone: 'UTC', calendar: 'gregory' });
      for (let month = 1; month <= 12; month++) {
        const name = format.formatToParts(Date.UTC(2000, month - 1)).find(({ type }) => type === 'month')?.value;
        if (name) months.set(name.toLowerCase().replace(/\.$/, ''), month);
      }
    }
  }
  return months;
});

/** The ways in which a citation may end in a date, likeliest first. */
export function datedReadings(typed: string, language?: string): DatedCitation[] {
  const text = typed.replace(/\s+/g, ' ');
  const [first, ...others] = FORMS.flatMap((form) => {
    const match = form.exec(text);
    const period = match && periodIn(match.groups ?? {}, language);
    if (!match || !period) return [];
    const before = text.slice(0, match.index);
    const citation = before.replace(LEAD, '');
    const startsWithLabel = /^\d\d? \p{L}/u.test(match[0]) && before.trim() === citation && WANTS_NUMBER.test(before);
    return [{ citation, period, mayBeLabel: /^\d{4}(-\d\d)?\W*$/.test(match[0]), startsWithLabel }];
  });
  if (!first) return [];
  // In "paragraph 1 June 2024" the date is a month.
  return first.startsWithLabel && others[0] ? [others[0], first] : [first];
}

function periodIn(parts: Record<string, string | undefined>, language: string | undefined): Period | undefined {
  const { year = '', first, second } = parts;
  let { month, day } = parts;
  // 3/4/2024 is read in two ways, and both are in its year.
  if (Number(first) > 12 || first === second) [day, month] = [first ?? day, second ?? month];
  else if (Number(second) > 12) [day, month] = [second, first];
  if (month && !/^\d/.test(month)) month = String(monthsIn(language).get(month.toLowerCase()) ?? 0);
  return periodOf([year, month, day].flatMap((part) => part?.padStart(2, '0') ?? []).join('-'));
}
