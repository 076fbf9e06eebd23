import { versionAnchor } from '../../../src/addresses/documents.ts';

/** The wording that an anchor of a paragraph's page pins. */
export interface ShownWording {
  card: HTMLElement;
  /** What has its citation and its standing, where those are not the page's own. */
  holder?: HTMLElement;
  /** Whether the anchor leads to a reason instead of words. */
  isWithheld: boolean;
}

export function isPin(anchor: string): boolean {
  return /^(v-.|r-\d+$)/.test(anchor);
}

/** Without a pin, the present wording. Undefined where the paragraph lacks that version or wording. */
export function shownWording(page: Document, anchor = ''): ShownWording | undefined {
  const target = isPin(anchor) ? page.getElementById(anchor) : page.querySelector('.wording');
  const around = target?.closest<HTMLElement>('.wording');
  const card = around ?? target?.querySelector<HTMLElement>('.wording');
  if (!card) return undefined;
  const isWithheld = 'withheld' in card.dataset || Boolean(around && around !== target);
  const uses = [...card.querySelectorAll<HTMLElement>('[data-version]')];
  if (target !== card)
    return {
      card,
      isWithheld,
      holder: uses.find(({ dataset }) => versionAnchor(dataset['version'] ?? '') === anchor) ?? ownPin(card),
    };
  if (card === page.querySelector('.wording')) return { card, isWithheld };
  return { card, isWithheld, holder: uses.find(({ dataset }) => !('draft' in dataset)) ?? uses[0] ?? ownPin(card) };
}

function ownPin(card: HTMLElement): HTMLElement | undefined {
  return 'pin' in card.dataset ? card : undefined;
}
