import type { CitedBlock } from '../../../src/locators/cited-block.ts';
import { element, formatNumber } from '../search/view.ts';
import { type CitedWords, contextOf, openingOf, titleOf } from './cited-hits.ts';

const LISTED = 200;

/** Makes the 404 page into a list of the blocks that an address may mean. */
export function showChoices(blocks: CitedBlock[]): void {
  const template = document.querySelector<HTMLTemplateElement>('[data-choices]');
  if (!template) return;
  const words = JSON.parse(template.dataset['choices'] ?? '') as CitedWords;
  const content = document.importNode(template.content, true);
  const items = blocks.slice(0, LISTED).map((block) => {
    const opening = element('p', { dir: 'auto' });
    whenSeen(opening, () => void openingOf(block, words).then((text) => opening.append(text)));
    const link = element('a', { href: block.url, dir: 'auto' }, titleOf(block, words));
    return element('li', {}, link, opening, element('p', { className: 'small muted' }, contextOf(block, words)));
  });
  content.querySelector('ol')?.append(...items);
  const more = template.dataset['more']?.replace('{count}', formatNumber(blocks.length - LISTED)) ?? '';
  if (blocks.length > LISTED) content.append(element('p', { className: 'muted' }, more));
  document.title = content.querySelector('h1')?.textContent ?? '';
  document.querySelector('main')?.replaceChildren(content);
}

/** The first words of each choice cost a request. */
function whenSeen(target: Element, act: () => void): void {
  const observer = new IntersectionObserver((entries) => {
    if (!entries.some(({ isIntersecting }) => isIntersecting)) return;
    observer.disconnect();
    act();
  });
  observer.observe(target);
}
