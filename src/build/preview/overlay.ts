import { markup } from '../../markup/template.ts';
import { type Finding, formatPlace } from '../../model/finding.ts';

const MOST_SHOWN = 30;

const STYLE =
  'position:fixed;z-index:9;inset:auto 1rem 1rem auto;max-width:min(44rem,90vw);max-height:60vh;overflow:auto;padding:.5rem 1rem;' +
  'border:2px solid;border-radius:6px;background:Canvas;color:CanvasText;font:14px/1.5 system-ui';

/** What a preview adds to each page: the findings, and a script that reloads it when `events` tells of another revision. */
export function overlay(findings: Finding[], events: string, revision: string): string {
  const { error: errors = [], warning: warnings = [] } = Object.groupBy(findings, ({ severity }) => severity);
  const items = [...errors, ...warnings]
    .slice(0, MOST_SHOWN)
    .map(
      ({ severity, place, cause, fix }) =>
        markup`<li><b>${severity}</b> <code>${formatPlace(place)}</code><br>${cause} ${fix}</li>`,
    );
  const summary = markup`<summary>Preview · errors: ${errors.length} · warnings: ${warnings.length}</summary>`;
  const panel =
    items.length > 0
      ? markup`<details lang="en" dir="ltr" style="${STYLE}"${errors.length > 0 ? markup` open` : ''}>${summary}<ul>${items}</ul></details>`
      : '';
  return markup`${panel}<script>new EventSource("${events}").onmessage = ({ data }) => data === "${revision}" || location.reload()</script>`
    .html;
}
