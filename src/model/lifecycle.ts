import type { Agent, StatedDate } from './metadata.ts';
import type { Text } from './text.ts';

/** Why data is not on the site, and what a reader can do about it. */
export interface Withdrawal {
  /** Markdown. */
  reason: Text;
  /** The data still exists, but is given only to those who may have it. */
  restricted?: boolean;
  date?: StatedDate;
  /** Where to ask for it: an email address or a web address. */
  ask?: string;
  /** The address of an archived copy. */
  archive?: string;
}

/** When and why some words were taken down. */
export interface Erasure {
  date: string;
  /** Plain text. */
  reason: string;
}

/** An old name or address keeps working to the end of `until`, or for good. */
export interface Expiring {
  until?: StatedDate;
}

/** Word of a change that is to come. */
export interface Notice {
  /** Markdown. */
  text: Text;
  /** When the change takes effect. */
  date: StatedDate;
  /** When it was made known: the date of its feed entry. */
  announced: StatedDate;
  /** The name of the schema that will change. */
  schema?: string;
  /** Where to read more, or the address to come. */
  url?: string;
  /** Set once `date` is over: the banner goes, and the feed entry stays. */
  past?: boolean;
}

export interface KnownProblem {
  title: Text;
  /** Markdown. */
  description?: Text;
  reported?: StatedDate;
  /** The version that put it right. */
  fixedIn?: string;
  url?: string;
}

export interface Answer {
  question: Text;
  /** Markdown. */
  answer: Text;
}

export interface Reuse {
  title: Text;
  url?: string;
  by?: Text;
  description?: Text;
}

/** What users have said and made, from `feedback.yaml`. */
export interface PublishedFeedback {
  problems?: KnownProblem[];
  answers?: Answer[];
  reuses?: Reuse[];
}

interface Withdrawable {
  withdrawn?: Withdrawal;
  restricted?: Withdrawal;
}

/** How a publisher and the users reach each other. A dataset's own come before the catalogue's. */
interface Channels {
  /** Where problems are reported: an email address, a form or an issue tracker. */
  feedback?: string;
  /** Where to join a list that announces changes: an email address or a web address. */
  mailingList?: string;
  notices?: Notice[];
}

export interface DistributionLifecycle {
  /** Names that the file had before. */
  aliases?: ({ name: string } & Expiring)[];
  /** Stands in for a file that holds erased words, and is therefore not on the site. */
  withheld?: Erasure & { name: string; sha256: string };
}

export type VersionLifecycle = Withdrawable;

export interface DatasetLifecycle extends Withdrawable, Channels {
  /** Ids that the dataset had before. */
  aliases?: ({ id: string } & Expiring)[];
  /** Its paths on a former site, from the base path. */
  formerAddresses?: ({ path: string } & Expiring)[];
  publishedFeedback?: PublishedFeedback;
  /** Its own notices, and those of the catalogue that concern it, while the change is still to come. */
  banners?: Notice[];
}

export const HOSTS = ['nginx', 'apache', 'netlify', 'cloudflare', 'github-pages', 'static'] as const;

export type Host = (typeof HOSTS)[number];

export interface CatalogLifecycle extends Channels {
  /** Where the site is hosted, which decides the rule files that are written. */
  host?: Host;
  /** The notices of changes to schemas that are still to come, wherever they were given. */
  schemaBanners?: Notice[];
  /** Former names of schemas. */
  schemaAliases?: ({ from: string; to: string } & Expiring)[];
  /** `from` is a path from the base path; `to` is another, or a full address. */
  redirects?: ({ from: string; to: string } & Expiring)[];
}

/** Why a version's content is not on the site; without `version`, why the whole dataset's is not. */
export function withdrawalOf(dataset: Withdrawable, version?: Withdrawable): Withdrawal | undefined {
  return version?.withdrawn ?? version?.restricted ?? dataset.withdrawn ?? dataset.restricted;
}

/** Where problems with a dataset are reported: an email address or a web address. */
export function feedbackChannel(catalog: Channels, dataset: Channels & { contact?: Agent }): string | undefined {
  return dataset.feedback ?? catalog.feedback ?? dataset.contact?.email ?? dataset.contact?.url;
}

export function isWebAddress(channel: string): boolean {
  return /^https?:\/\//i.test(channel);
}

/** What a link to an email address or a web address leads to. */
export function channelLink(channel: string): string {
  return isWebAddress(channel)
    ? channel
    : `mailto:${channel.toWellFormed().split('@').map(encodeURIComponent).join('@')}`;
}
