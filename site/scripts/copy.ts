import { withoutScriptMarks } from '../translations/script-marks.ts';

const labels = new WeakMap<HTMLElement, Node[]>();

document.addEventListener('click', ({ target }) => {
  const button = target instanceof Element ? target.closest<HTMLElement>('[data-copy], [data-copy-link]') : null;
  if (button) void copy(button);
});

async function copy(button: HTMLElement): Promise<void> {
  const { copy: text, copyLink = '', done = '' } = button.dataset;
  const value = withoutScriptMarks(text ?? new URL(copyLink, location.href).href);
  const label = labels.get(button) ?? [...button.childNodes];
  labels.set(button, label);
  try {
    await navigator.clipboard.writeText(value);
  } catch {
    // There is no clipboard on plain HTTP, or where the reader has refused it.
    prompt(button.textContent, value);
    return;
  }
  button.ariaLive = 'polite';
  button.textContent = done;
  setTimeout(() => button.replaceChildren(...label), 1500);
}
