import type { Citation } from '../../../src/citations/citation.ts';
import { CITATION_FORMATS, toText } from '../../../src/citations/formats.ts';
import { type Inline, markup, trusted } from '../../../src/markup/template.ts';
import { rememberingWeakly } from '../../../src/model/remembering.ts';
import type { SafeHtml } from '../../../src/model/text.ts';
import type { Site } from '../../context.ts';

/** Quotes need no escape between tags, and JSON is full of them. */
function escapeContent(text: string): SafeHtml {
  return text.replaceAll('&', '&amp;').replaceAll('<', '&lt;') as SafeHtml;
}

/** JSON for an attribute in single quotes. */
export function attributeJson(value: unknown): Inline {
  return trusted(escapeContent(JSON.stringify(value)).replaceAll("'", '&#39;') as SafeHtml);
}

/** Makes the markup of a citation in every format. The script `cite.js` adds its buttons. */
export const citationBox = rememberingWeakly(({ t }: Site): ((citation: Citation) => Inline) => {
  const versionWords = t('dataset.version');
  const words = attributeJson([versionWords, t('documents.copyCitation'), t('copy'), t('copied'), t('file.download')]);
  return (citation) => {
    const formats = CITATION_FORMATS.map(
      ({ name, write }) =>
        markup`<details class="no-print"><summary>${name}</summary><pre>${trusted(escapeContent(write(citation)))}</pre></details>`,
    );
    return markup`<div class="citation" data-words='${words}' data-citation='${attributeJson(citation)}'><p class="address">${toText(citation, versionWords)}</p>${formats}</div>`;
  };
});
