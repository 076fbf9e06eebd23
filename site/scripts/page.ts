// What every page of a site with search loads. Without search, it is `copy.ts` alone.

import './copy.ts';

const searchForm = document.querySelector<HTMLFormElement>('form[data-search]');
const searchInput = searchForm?.querySelector('input');

if (searchForm && searchInput) {
  document.addEventListener('keydown', (event) => {
    const typing =
      event.target instanceof Element && event.target.closest('input, textarea, select, [contenteditable]');
    if (event.key !== '/' || typing || event.ctrlKey || event.metaKey) return;
    event.preventDefault();
    searchInput.focus();
  });
  // The catalogue page has its box in its body, and shows results there.
  if (searchForm.closest('header')) {
    const open = (): void =>
      void import('./search/suggestions.ts').then(({ suggest }) => suggest(searchForm, searchInput));
    if (document.activeElement === searchInput) open();
    else searchInput.addEventListener('focus', open, { once: true });
  }
}
