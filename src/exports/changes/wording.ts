import type { Catalog } from '../../model/catalog.ts';
import type { Say } from '../../model/message.ts';
import { createPhrasebook, createSay, shippedFor } from '../../model/phrasebook.ts';
import { rememberingWeakly } from '../../model/remembering.ts';
import { directionOf } from '../../model/text.ts';
import { SHIPPED } from '../../translations/shipped.ts';

/** A site has one set of feeds, in its first language. */
export const feedWords = rememberingWeakly(({ languages: [language], translations }: Catalog): Say => {
  const shipped = shippedFor(language, (tag) => SHIPPED[tag]);
  // A feed's titles hold no markup, so Unicode's isolates stand in for `bdi`.
  const isolated = directionOf(language) === 'rtl' ? (text: string): string => `\u2068${text}\u2069` : String;
  return createSay(language, createPhrasebook(language, shipped, translations?.[language]), {
    name: isolated,
    untranslated: isolated,
  });
});
