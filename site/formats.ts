import type { StatedDate } from '../src/model/metadata.ts';
import { remembering } from '../src/model/remembering.ts';
import { directionOf } from '../src/model/text.ts';

/** Values as a reader of one language writes them, whatever the machine's locale and time zone. */
export interface Formats {
  number(value: number): string;
  percent(share: number): string;
  bytes(size: number): string;
  /** As precise as it was stated, and as typed where its meaning is not certain. */
  date(date: StatedDate | string): string;
  list(items: string[]): string;
  /** From what was to what is, in the direction of reading, with a space on each side. */
  arrow: string;
}

const BYTE_UNITS = ['byte', 'kilobyte', 'megabyte', 'gigabyte', 'terabyte'];

export function createFormats(language: string): Formats {
  const locales = [language === 'en' ? 'en-GB' : language, 'en-GB'];
  const dates = (options: Intl.DateTimeFormatOptions): Intl.DateTimeFormat =>
    new Intl.DateTimeFormat(locales, { ...options, timeZone: 'UTC' });
  const day = dates({ dateStyle: 'long' });
  const month = dates({ year: 'numeric', month: 'long' });
  const isRightToLeft = directionOf(language) === 'rtl';
  // Without the mark, the day's digits would join any Latin letters before them.
  const start = isRightToLeft ? '\u200F' : '';
  const dateInWords = remembering((iso: string) => start + (iso.length === 7 ? month : day).format(new Date(iso)));
  const numbers = new Intl.NumberFormat(locales);
  const percents = new Intl.NumberFormat(locales, { style: 'percent', maximumFractionDigits: 1 });
  const sizes = BYTE_UNITS.map(
    (unit) =>
      new Intl.NumberFormat(locales, {
        style: 'unit',
        unit,
        unitDisplay: unit === 'byte' ? 'long' : 'short',
        maximumFractionDigits: 1,
      }),
  );
  const lists = new Intl.ListFormat(locales);
  return {
    number: remembering((value) => numbers.format(value)),
    percent: (share) => percents.format(share),
    bytes(size) {
      const step = Math.min(Math.floor(Math.log10(Math.max(size, 1)) / 3), sizes.length - 1);
      return (sizes[step] ?? numbers).format(size / 1000 ** step);
    },
    date(date) {
      const { iso, typed } = typeof date === 'string' ? { iso: date, typed: date } : date;
      if (!iso || iso.length === 4) return iso ?? typed;
      return dateInWords(iso);
    },
    list: (items) => lists.format(items),
    // The marks keep names in Latin letters on their own sides of the arrow.
    arrow: isRightToLeft ? ' \u200F←\u200F ' : ' → ',
  };
}
