/** Says, or with `false` stops saying, that the version in the address does not have what the page shows. */
export function sayVersionLacks(lacks = true): void {
  const notice = document.querySelector<HTMLElement>('[data-locator]');
  if (notice) notice.hidden = !lacks;
  if (lacks) notice?.scrollIntoView({ block: 'nearest' });
}
