/** Where a value of a JSON text starts, and where its key does if it has one. */
export interface JsonOffsets {
  key?: number;
  value: number;
}

interface Member extends JsonOffsets {
  members?: Map<string | number, Member>;
}

const [QUOTE, COMMA, COLON, OPEN_LIST, CLOSE_LIST, OPEN_OBJECT, CLOSE_OBJECT] = Array.from('",:[]{}', (mark) =>
  mark.charCodeAt(0),
);
const SPACE = 32;

/**
 * Finds a value in valid JSON by its path, or for one that is absent the nearest that holds it. Only
 * what lies on the way is indexed, where `jsonc-parser` would make the whole syntax tree.
 */
export function offsetFinder(text: string): (path: readonly (string | number)[]) => JsonOffsets {
  const root: Member = { value: text.search(/\S/) };
  return (path) => {
    let found = root;
    for (const step of path) {
      const member = (found.members ??= membersAt(text, found.value)).get(step);
      if (!member) break;
      found = member;
    }
    return found;
  };
}

function membersAt(text: string, start: number): Map<string | number, Member> {
  const members = new Map<string | number, Member>();
  const isObject = text.charCodeAt(start) === OPEN_OBJECT;
  if (!isObject && text.charCodeAt(start) !== OPEN_LIST) return members;
  let key: { name: string; offset: number } | undefined;
  let isNext = true;
  for (let at = start + 1, depth = 1; depth > 0 && at < text.length; at++) {
    const code = text.charCodeAt(at);
    if (code <= SPACE) continue;
    const end = code === QUOTE ? endOfString(text, at) : at;
    if (code === CLOSE_LIST || code === CLOSE_OBJECT) depth--;
    else if (depth === 1 && (code === COMMA || code === COLON)) isNext = true;
    else if (isNext) {
      isNext = false;
      if (!isObject) members.set(members.size, { value: at });
      else if (!key) key = { name: nameIn(text.slice(at, end + 1)), offset: at };
      else {
        members.set(key.name, { key: key.offset, value: at });
        key = undefined;
      }
    }
    if (code === OPEN_LIST || code === OPEN_OBJECT) depth++;
    at = end;
  }
  return members;
}

function nameIn(quoted: string): string {
  return quoted.includes('\\') ? (JSON.parse(quoted) as string) : quoted.slice(1, -1);
}

/** The offset of the quote that closes the string which opens at `start`. */
export function endOfString(text: string, start: number): number {
  for (let end = text.indexOf('"', start + 1); end !== -1; end = text.indexOf('"', end + 1)) {
    let backslashes = 0;
    while (text[end - backslashes - 1] === '\\') backslashes++;
    if (backslashes % 2 === 0) return end;
  }
  return text.length;
}
