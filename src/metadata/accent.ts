import type { Findings } from '../input/findings.ts';
import type { Appearance } from '../model/appearance.ts';
import type { Place } from '../model/finding.ts';

/** The `--surface` colours of the two themes: the least contrast that a link meets. */
const SURFACES = { accent: '#f5f6f8', accentDark: '#1d2229' };

/** What WCAG 2.2 asks of text at level AA. */
const LEAST_CONTRAST = 4.5;

/** The style sheet that sets the publisher's colours. One that is hard to read is reported. */
export function accentStyles(
  colors: NonNullable<Appearance['colors']>,
  findings: Findings,
  placeOf: (typed: string) => Place,
): string {
  for (const key of ['accent', 'accentDark'] as const) {
    const colour = colors[key];
    const ratio = colour && contrast(colour, SURFACES[key]);
    if (!ratio || ratio >= LEAST_CONTRAST) continue;
    findings.add({
      code: 'low-contrast',
      severity: 'warning',
      place: placeOf(colour),
      cause: `Links in ${colour} have a contrast of ${ratio.toFixed(1)}, and many readers need ${LEAST_CONTRAST}.`,
      fix: `Choose a ${key === 'accent' ? 'darker' : 'lighter'} colour.`,
    });
  }
  const light = colors.accent ?? '#14569e';
  return `:root{--accent-light:${light};--accent-dark:${colors.accentDark ?? `color-mix(in srgb,${light} 40%,#fff)`}}\n`;
}

function contrast(first: string, second: string): number {
  const levels = [luminance(first) + 0.05, luminance(second) + 0.05];
  return Math.max(...levels) / Math.min(...levels);
}

function luminance(colour: string): number {
  const digits = colour.length === 4 ? colour.replace(/\w/g, '$&$&') : colour;
  return [0.2126, 0.7152, 0.0722].reduce((sum, weight, index) => {
    const level = Number.parseInt(digits.slice(1 + index * 2, 3 + index * 2), 16) / 255;
    return sum + weight * (level <= 0.04045 ? level / 12.92 : ((level + 0.055) / 1.055) ** 2.4);
  }, 0);
}
