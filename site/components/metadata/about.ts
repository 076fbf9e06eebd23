import { persistentLink } from '../../../src/citations/citation.ts';
import { excerpt } from '../../../src/markup/excerpt.ts';
import { webUrl } from '../../../src/markup/html.ts';
import { channelLink } from '../../../src/model/lifecycle.ts';
import type { Agent, GroupKind } from '../../../src/model/metadata.ts';
import { plainText, type Text, untagged } from '../../../src/model/text.ts';
import type { VersionProps } from '../../props.ts';
import type { MessageKey } from '../../translations/index.ts';
import {
  keywordsFor,
  type Mention,
  mentionAgent,
  mentionConcept,
  mentionPeriod,
  mentionReference,
  spoken,
} from './mention.ts';

/** An area may be given as a polygon of thousands of points. */
const LONGEST_PLACE = 160;

/** The facts that a dataset has, each under its label. */
export function factsAbout({ site, dataset, version }: VersionProps): { label: MessageKey; items: Mention[] }[] {
  const { addresses, format, t, language } = site;
  const { publisher, contact, frequency, accessRights, identifier, landingPage, asSeries } = dataset;
  const inGroup = (kind: GroupKind, text: Text, slug?: string): Mention => ({
    text,
    href: slug && addresses.group(kind, slug),
  });
  const address = (url: string | undefined): Mention | undefined =>
    url ? { text: untagged(url), href: webUrl(url) } : undefined;
  const persistent = [dataset.doi, dataset.handle].filter((name) => name !== undefined);
  const facts: [MessageKey, (Mention | undefined)[]][] = [
    ['metadata.versionTitle', [dataset.present ? undefined : version.title && { text: version.title }]],
    ['metadata.publisher', [publisher && inGroup('publishers', publisher.name, publisher.slug)]],
    ['metadata.creators', dataset.creators.map(mentionAgent)],
    ['metadata.contact', contact ? waysToReach(contact) : []],
    ['metadata.themes', dataset.themes.map(({ label, slug }) => inGroup('themes', label, slug))],
    ['metadata.keywords', keywordsFor(dataset.keywords, language).map((text) => ({ text }))],
    [
      'metadata.inSeries',
      dataset.series.map((series) => inGroup('series', mentionReference(series, site).text, series.slug)),
    ],
    [
      'metadata.members',
      [asSeries && inGroup('series', { [language]: t('catalog.count', { count: asSeries.size }) }, asSeries.slug)],
    ],
    [
      'metadata.spatial',
      dataset.spatial
        .map(mentionConcept)
        .map(({ text, href }) => ({ href, text: mapText(text, (words) => excerpt(words, LONGEST_PLACE)) })),
    ],
    ['metadata.temporal', dataset.temporal.map((period) => mentionPeriod(period, site))],
    ['metadata.frequency', [frequency && mentionConcept(frequency)]],
    ['metadata.issued', [dataset.issued && spoken(format.date(dataset.issued), language)]],
    ['metadata.modified', [dataset.modified && spoken(format.date(dataset.modified), language)]],
    ['metadata.languages', dataset.languages.map(mentionConcept)],
    ['metadata.access', [accessRights && mentionConcept(accessRights)]],
    ['metadata.conformsTo', dataset.conformsTo.map((standard) => mentionReference(standard, site))],
    ['metadata.landingPage', [address(landingPage)]],
    [
      'metadata.identifier',
      [
        address(persistentLink({ doi: dataset.doi })),
        address(persistentLink({ handle: dataset.handle })),
        persistent.some((name) => identifier?.includes(name)) ? undefined : address(identifier),
      ],
    ],
    ['metadata.versionIdentifier', [address(persistentLink(version))]],
  ];
  return facts
    .map(([label, items]) => ({ label, items: items.filter((item) => item !== undefined) }))
    .filter(({ items }) => items.length > 0);
}

function waysToReach(contact: Agent): Mention[] {
  const { name, email } = contact;
  if (!email || plainText(name) === email) return [mentionAgent(contact)];
  return [mentionAgent({ ...contact, email: undefined }), { text: untagged(email), href: channelLink(email) }];
}

function mapText(text: Text, change: (words: string) => string): Text {
  return Object.fromEntries(Object.entries(text).map(([language, words]) => [language, change(words)]));
}
