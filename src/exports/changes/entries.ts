import { hash } from 'node:crypto';
import { describeSchema, describeVerdicts, summariseVersion } from '../../changes/sentences.ts';
import { describeInHtml } from '../../markup/description.ts';
import { escapeHtml } from '../../markup/html.ts';
import { CURRENT, type Dataset, isRelease, lastUpdated, type Version } from '../../model/dataset.ts';
import { type Notice, withdrawalOf } from '../../model/lifecycle.ts';
import { message, type Say, type Words } from '../../model/message.ts';
import type { SitePath } from '../../model/output.ts';
import type { Schema } from '../../model/schema.ts';
import { plainText, type SafeHtml, type Text } from '../../model/text.ts';
import type { ExportContext } from '../context.ts';
import type { Entry } from './atom.ts';
import { feedWords } from './wording.ts';

const MOST_LISTED = 20;

/** Something that happened on a known day. Its entry is made only if a feed has room for it. */
export interface Event {
  date: string;
  entry(): Omit<Entry, 'date'>;
}

/** Ids come from addresses, which never change. Without a site `url` they are URNs. */
export function idOf(path: SitePath, { catalog, addresses }: ExportContext, part = ''): string {
  return (
    (catalog.url ? addresses.absolute(path) : `urn:datafolio:${path.slice(catalog.base.length) || 'catalog'}`) +
    (part && `#${encodeURIComponent(part)}`)
  );
}

/** Releases, amendments, withdrawals and notices, oldest first. Drafts are not announced. */
export function* datasetEvents(dataset: Dataset, context: ExportContext): Generator<Event> {
  const { addresses, catalog } = context;
  const title = plainText(dataset.title, catalog.languages);
  const say = feedWords(catalog);
  const home = addresses.dataset(dataset.id);
  const simple = (date: string, path: SitePath, part: string, name: Words, html: () => SafeHtml): Event => ({
    date,
    entry: () => ({ id: idOf(path, context, part), title: say(name), link: addresses.absolute(path), html: html() }),
  });
  for (const version of dataset.versions) {
    const path = addresses.version(dataset.id, version.slug);
    const date =
      version.version === CURRENT
        ? lastUpdated(dataset)?.iso
        : isRelease(version)
          ? (version.issued?.iso ?? version.recorded)
          : undefined;
    if (date) yield { date, entry: () => releaseEntry(dataset, version, date, context) };
    for (const [index, amendment] of (version.amendments ?? []).entries())
      yield simple(
        amendment.date,
        path,
        `amendment-${index + 1}`,
        message('feed.amended', { title, version: version.version }),
        () => paragraph(amendment.reason),
      );
    const own = withdrawalOf(version);
    if (own?.date?.iso)
      yield simple(
        own.date.iso,
        path,
        'withdrawn',
        message('feed.versionGone', { title, version: version.version }),
        () => markdown(own.reason, context),
      );
  }
  const whole = withdrawalOf(dataset);
  if (whole?.date?.iso)
    yield simple(whole.date.iso, home, 'withdrawn', message('feed.gone', { title }), () =>
      markdown(whole.reason, context),
    );
  yield* noticeEvents(dataset.notices, title, home, context);
}

function releaseEntry(dataset: Dataset, version: Version, date: string, context: ExportContext): Omit<Entry, 'date'> {
  const { addresses, catalog } = context;
  const title = plainText(dataset.title, catalog.languages);
  const say = feedWords(catalog);
  const numbered = version.version !== CURRENT;
  const path = numbered ? addresses.version(dataset.id, version.slug) : addresses.dataset(dataset.id);
  const related = version.changes && addresses.absolute(addresses.changes(dataset.id, version.slug));
  const files = version.distributions
    .slice(0, MOST_LISTED)
    .flatMap(({ id, title, file, url: remote, mediaType, byteSize }) => {
      const url = file ? addresses.absolute(addresses.dataFile(dataset.id, version.slug, file.name)) : remote;
      return url ? { url, mediaType, size: file?.size ?? byteSize, name: file?.name ?? (plainText(title) || id) } : [];
    });
  const html = [
    markdown(version.notes ?? (version.changes ? undefined : dataset.description), context),
    version.changes ? list(summariseVersion(version.changes, say), say) : '',
    related ? `<p>${link(related, say(message('feed.since', { version: version.changes?.from ?? '' })))}</p>` : '',
    `<p>${escapeHtml(say(message('feed.get')))} ${[link(addresses.absolute(path), title), ...files.map(({ url, name }) => link(url, name))].join(', ')}</p>`,
  ].join('') as SafeHtml;
  return {
    id: idOf(path, context, numbered ? '' : date),
    title: numbered ? say(message('feed.version', { title, version: version.version })) : title,
    link: addresses.absolute(path),
    html,
    related,
    files,
  };
}

export function* noticeEvents(
  notices: Notice[] = [],
  subject: string,
  path: SitePath,
  context: ExportContext,
): Generator<Event> {
  for (const { announced, date, text, url, schema = '' } of notices) {
    if (!announced.iso) continue;
    // Two notices of one day differ in their words; one that is alone keeps its id when they are edited.
    const twins = notices.filter((other) => other.announced.iso === announced.iso);
    const part = `notice-${announced.iso}${twins[0]?.text === text ? '' : `-${hash('sha1', JSON.stringify([schema, date.iso, text])).slice(0, 6)}`}`;
    yield {
      date: announced.iso,
      entry: () => ({
        id: idOf(path, context, part),
        title: feedWords(context.catalog)(message('feed.coming', { title: subject, date: date.typed })),
        link: url ?? context.addresses.absolute(path),
        html: markdown(text, context),
      }),
    };
  }
}

export function schemaEntry(schema: Schema, context: ExportContext): Omit<Entry, 'date'> {
  const { addresses } = context;
  const say = feedWords(context.catalog);
  const { name, version, changes } = schema;
  const path = addresses.schema(name, version);
  const related = changes && addresses.absolute(addresses.schemaHistory(name));
  const files = schema.files
    .filter((file) => schema.entries.includes(file.path))
    .map((file) => ({
      name: file.name,
      url: addresses.absolute(addresses.schemaFile(name, version, file.name)),
      size: file.size,
    }));
  const html = [
    changes
      ? paragraph(say(message('feed.against', { changes: describeSchema(changes) }))) +
        list(
          changes.changes.map(
            (change) =>
              `${say(change.translatable ?? { english: change.sentence })} (${describeVerdicts(change, say)})`,
          ),
          say,
        )
      : paragraph(say(message('feed.first'))),
    related ? `<p>${link(related, say(message('feed.all')))}</p>` : '',
    `<p>${escapeHtml(say(message('feed.get')))} ${files.map((file) => link(file.url, file.name)).join(', ')}</p>`,
  ].join('') as SafeHtml;
  return {
    id: idOf(path, context),
    title: say(message('feed.version', { title: message('feed.schema', { name }), version })),
    link: addresses.absolute(path),
    html,
    related,
    files,
  };
}

function markdown(text: Text | undefined, { catalog }: ExportContext): SafeHtml {
  return text ? describeInHtml(plainText(text, catalog.languages)) : escapeHtml('');
}

function paragraph(text: string): SafeHtml {
  return `<p>${escapeHtml(text)}</p>` as SafeHtml;
}

function list(lines: string[], say: Say): string {
  const shown =
    lines.length > MOST_LISTED
      ? [...lines.slice(0, MOST_LISTED), say(message('feed.more', { count: lines.length - MOST_LISTED }))]
      : lines;
  return shown.length > 0 ? `<ul>${shown.map((line) => `<li>${escapeHtml(line)}</li>`).join('')}</ul>` : '';
}

function link(url: string, words: string): string {
  return `<a href="${escapeHtml(url)}">${escapeHtml(words)}</a>`;
}
