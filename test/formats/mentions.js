import ts from 'typescript';
import { formatKindOfWord } from '../../src/formats/kinds.ts';
import { FORMATS } from '../../src/formats/list.ts';
import { extensionsOf } from '../../src/formats/names.ts';

const LISTED = new Set(FORMATS.flatMap(extensionsOf));
const MEDIA_TYPES = new Set(FORMATS.flatMap(({ mediaTypes = [] }) => mediaTypes));

/** Formats that are only known by name, such as `.xls`, count too. */
function isExtension(text) {
  const word = text.replace(/^\./, '');
  return LISTED.has(word) || (/^\w{2,8}$/.test(word) && ![undefined, 'api'].includes(formatKindOfWord(word)));
}

const isKnown = (text) => text !== undefined && (isExtension(text) || MEDIA_TYPES.has(text));
const textOf = (node) => (node && ts.isStringLiteralLike(node) ? node.text : undefined);
const several = (words) => words.filter(isKnown).length > 1;

/** `\.csv`, `\.(csv|tsv)` or `(csv|tsv)`, with optional letters as in `ya?ml`. */
function inPattern(pattern) {
  const plain = pattern.replace(/(\w)\?/g, '$1');
  const alternatives = Array.from(plain.matchAll(/(\\\.)?\((?:\?:)?([\w|-]+)\)/g));
  return (
    Array.from(plain.matchAll(/\\\.(\w+)(?:\$|\\b|\))/g)).some(([, word]) => isExtension(word)) ||
    alternatives.some(([, dot, words]) => (dot ? words.split('|').some(isExtension) : several(words.split('|'))))
  );
}

function isMention(node) {
  if (ts.isRegularExpressionLiteral(node)) return inPattern(node.text);
  if (ts.isStringLiteralLike(node))
    return /^[\w .-]+$/.test(node.text) && node.text.split(' ').filter(isExtension).length > 2;
  if (ts.isArrayLiteralExpression(node))
    return several(node.elements.map((item) => textOf(ts.isArrayLiteralExpression(item) ? item.elements[0] : item)));
  if (ts.isObjectLiteralExpression(node)) {
    const stated = node.properties.filter(ts.isPropertyAssignment);
    return several(stated.map(({ name }) => name.text));
  }
  const isAboutFile = (side) => /ext(name|ension)|\bext\b|mediaType/i.test(side.getText());
  if (ts.isBinaryExpression(node) && /^[=!]==$/.test(node.operatorToken.getText()))
    return (
      (isKnown(textOf(node.right)) && isAboutFile(node.left)) || (isKnown(textOf(node.left)) && isAboutFile(node.right))
    );
  if (ts.isSwitchStatement(node))
    return isAboutFile(node.expression) && node.caseBlock.clauses.some(({ expression }) => isKnown(textOf(expression)));
  if (ts.isCallExpression(node) && /\.(endsWith|includes)$/.test(node.expression.getText())) {
    const text = textOf(node.arguments[0]) ?? '';
    return (text.startsWith('.') || isAboutFile(node.expression)) && isKnown(text);
  }
  return false;
}

/** The pieces of a source file that list extensions or media types, or tell files apart by one. */
export function mentionsIn(code, name = 'code.ts') {
  const found = [];
  const visit = (node) => {
    if (isMention(node)) found.push(node.getText().replace(/\s+/g, ' '));
    else ts.forEachChild(node, visit);
  };
  // An Astro component is a script, and then markup that reads as JSX.
  const [, script, markup] = name.endsWith('.astro') ? /^(?:---\n([^]*?)\n---)?([^]*)$/.exec(code) : [0, code];
  for (const [text, ending] of [
    [script ?? '', 'ts'],
    [markup ? `<>${markup}</>` : '', 'tsx'],
  ])
    visit(ts.createSourceFile(`code.${ending}`, text, ts.ScriptTarget.Latest, true));
  return found;
}
