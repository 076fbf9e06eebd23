import { ENGLISH_END, ENGLISH_START, withoutScriptMarks } from '../translations/script-marks.ts';

// Gives their language to the English words that other scripts put on the page.

const ENGLISH = new RegExp(`${ENGLISH_START}([^]*?)${ENGLISH_END}`);

function label(root: Node): void {
  if (!root.textContent?.includes(ENGLISH_START)) return;
  if (!(root instanceof Text)) return [...root.childNodes].forEach(label);
  const pieces = root.data.split(ENGLISH).map(withoutScriptMarks);
  root.replaceWith(
    ...pieces.map((textContent, index) =>
      index % 2 ? Object.assign(document.createElement('bdi'), { lang: 'en', dir: 'ltr', textContent }) : textContent,
    ),
  );
}

label(document.body);
new MutationObserver((changes) => {
  for (const { addedNodes } of changes) addedNodes.forEach(label);
}).observe(document.body, { childList: true, subtree: true });
