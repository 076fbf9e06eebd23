import type { SitePath } from './output.ts';

export interface Redirect {
  /** Matches with or without a closing `/`. */
  from: SitePath;
  /** A path of the site, or a full address. */
  to: string;
  status: 301 | 302;
  /** `from` and `to` are folders, and whatever follows the one is put after the other. */
  below?: boolean;
}

/** A folder whose content was withdrawn, and the page that says why. */
export interface Gone {
  /** Without a slash at its end, one file. */
  folder: SitePath;
  page: SitePath;
}

/** The versions that a dataset's date locators lead to. */
export interface Timeline {
  id: string;
  formerIds: string[];
  /** Newest first. `from` is the instant at which it came into force. */
  releases: { slug: string; from: string }[];
}

/** What a server must do beyond sending files. Every host's rule file, and `datafolio serve`, is made from this. */
export interface Rules {
  base: string;
  /** The home page in each language. */
  homes: SitePath[];
  /** Aliases come first, for hosts that take only so many. */
  redirects: Redirect[];
  gone: Gone[];
  timelines: Timeline[];
  /** The locators of the releases' own dates, for hosts that have no patterns to resolve the others by. */
  releaseDates: Redirect[];
  /** Media types by extension. */
  types: Record<string, string>;
  /** The files whose stated media type is not that of their extension. */
  statedTypes: Record<string, string>;
}
