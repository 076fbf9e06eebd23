document.addEventListener('click', ({ target }) => {
  const button = target instanceof Element ? target.closest<HTMLElement>('[data-copy], [data-copy-link]') : null;
  if (button) void copy(button);
});

async function copy(button: HTMLElement): Promise<void> {
  const { copy: text, copyLink = '', done = '' } = button.dataset;
  const value = text ?? new URL(copyLink, location.href).href;
  const label = (button.dataset['label'] ??= button.textContent);
  try {
    await navigator.clipboard.writeText(value);
  } catch {
    // There is no clipboard on plain HTTP, or where the reader has refused it.
    prompt(label, value);
    return;
  }
  button.ariaLive = 'polite';
  button.textContent = done;
  setTimeout(() => (button.textContent = label), 1500);
}

export {};
