import type { SitePath } from '../model/output.ts';

/** Builds paths from segments, which it percent-encodes. */
export interface Root {
  /** A page in the current language. */
  page(...segments: string[]): SitePath;
  /** A file that all languages share. A segment may hold `/`. */
  file(...segments: string[]): SitePath;
}

export function createRoot(base: string, languagePrefix?: string): Root {
  const pages = languagePrefix ? `${base}${encode(languagePrefix)}/` : base;
  return {
    page(...segments) {
      let path = pages;
      for (const segment of segments) if (segment) path += `${encode(segment)}/`;
      return path as SitePath;
    },
    file: (...segments) => (base + segments.map(encode).join('/')) as SitePath,
  };
}

export function withAnchor(path: SitePath, anchor: string): SitePath {
  return `${path}#${encode(anchor)}` as SitePath;
}

/** A path with a stray `%` is taken as it is. */
export function decodePath(path: string): string {
  try {
    return decodeURIComponent(path);
  } catch {
    return path;
  }
}

const PLAIN = Uint8Array.from({ length: 128 }, (_, code) => Number(/[\w./-]/.test(String.fromCharCode(code))));

function encode(segment: string): string {
  // Every link of every page comes through here, and for a few characters a loop is quicker than a pattern.
  for (let at = 0; at < segment.length; at++)
    if (!PLAIN[segment.charCodeAt(at)]) return segment.toWellFormed().split('/').map(encodeURIComponent).join('/');
  return segment;
}
