const names = new Map<string, string>();

/** A language's name for itself. */
export function ownName(language: string): string {
  let name = names.get(language);
  if (!name) {
    const found = new Intl.DisplayNames([language, 'en'], { type: 'language' }).of(language) ?? language;
    names.set(language, (name = found.charAt(0).toUpperCase() + found.slice(1)));
  }
  return name;
}
