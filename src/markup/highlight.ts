import type { Grammar, HighlighterCore } from 'shiki/core';
import { GRAMMARS } from '../formats/served.ts';
import type { SafeHtml } from '../model/text.ts';

type State = Parameters<Grammar['tokenizeLine']>[1];

/** The class of a token, by the first pattern that its innermost scopes match. `styles/schemas.css` colours them. */
const CLASSES: [RegExp, string][] = [
  [/^comment/, 'c'],
  [/^(entity\.other\.attribute-name|support\.type\.property-name|variable\.(language|parameter))/, 'a'],
  [/^(entity\.name|punctuation\.definition\.tag|keyword(?!\.operator)|storage|support\.function)/, 't'],
  [/^string/, 's'],
  [/^constant/, 'n'],
];

/** Grammars can take very long on minified text, so a longer line is left plain. */
const LONGEST_LINE = 2000;

let highlighter: Promise<HighlighterCore> | undefined;

/** Code as a `pre` element. A language that Shiki does not know is left plain. */
export async function highlight(code: string, language: string): Promise<SafeHtml> {
  const lines = await highlightLines(code.replace(/\n$/, ''), language);
  return `<pre class="code" tabindex="0"><code>${lines.join('\n')}</code></pre>` as SafeHtml;
}

/** One piece of markup a line, each complete in itself, to be set in an element of class `code`. */
export async function highlightLines(code: string, language: string): Promise<SafeHtml[]> {
  const grammar = await loadGrammar(language.toLowerCase());
  const lines = code.split('\n');
  if (!grammar) return lines.map(escapeContent);
  // Schemas repeat most of their lines, and a line reads the same wherever no construct is open around it.
  const known = new Map<string, string>();
  let state: State = null;
  return lines.map((line) => {
    if (line.length > LONGEST_LINE) return escapeContent(line);
    const atTop = state?.depth === 1;
    const kept = atTop ? known.get(line) : undefined;
    if (kept !== undefined) return kept as SafeHtml;
    const { tokens, ruleStack } = grammar.tokenizeLine(line, state);
    state = ruleStack;
    const html = markUp(line, tokens);
    if (atTop && ruleStack.depth === 1) known.set(line, html);
    return html;
  });
}

async function loadGrammar(language: string): Promise<Grammar | undefined> {
  const name = Object.hasOwn(GRAMMARS, language) ? (GRAMMARS[language] ?? language) : language;
  const { bundledLanguages } = await import('shiki/langs');
  if (!Object.hasOwn(bundledLanguages, name)) return undefined;
  const shiki = await (highlighter ??= createHighlighter());
  if (!shiki.getLoadedLanguages().includes(name))
    await shiki.loadLanguage(bundledLanguages[name as keyof typeof bundledLanguages]);
  return shiki.getLanguage(name);
}

async function createHighlighter(): Promise<HighlighterCore> {
  const [{ createHighlighterCore }, { createOnigurumaEngine }] = await Promise.all([
    import('shiki/core'),
    import('shiki/engine/oniguruma'),
  ]);
  return createHighlighterCore({ engine: createOnigurumaEngine(import('shiki/wasm')), warnings: false });
}

/** Neighbouring tokens of one class share a `span`. */
function markUp(line: string, tokens: { startIndex: number; endIndex: number; scopes: string[] }[]): SafeHtml {
  let html = '';
  let open = '';
  for (const { startIndex, endIndex, scopes } of tokens) {
    const text = line.slice(startIndex, endIndex);
    const name = text.trim() ? classOf(scopes) : open;
    if (name !== open) html += (open && '</span>') + (name && `<span class="${name}">`);
    open = name;
    html += escapeContent(text);
  }
  return (html + (open && '</span>')) as SafeHtml;
}

function classOf(scopes: string[]): string {
  for (const scope of scopes.toReversed()) for (const [pattern, name] of CLASSES) if (pattern.test(scope)) return name;
  return '';
}

/** Quotes and `>` need no escape between tags, and code is full of them. */
function escapeContent(text: string): SafeHtml {
  return text.replaceAll('&', '&amp;').replaceAll('<', '&lt;') as SafeHtml;
}
