import type { Catalog } from '../../model/catalog.ts';
import { type Dataset, isRelease } from '../../model/dataset.ts';
import { message } from '../../model/message.ts';
import type { OutputFile, Piece, SitePath } from '../../model/output.ts';
import { rememberingLast, rememberingWeakly } from '../../model/remembering.ts';
import type { Schema } from '../../model/schema.ts';
import { compareText, plainText, type Text } from '../../model/text.ts';
import type { ExportContext, Exporter } from '../context.ts';
import { atom, type Entry, NEVER } from './atom.ts';
import { datasetEvents, type Event, idOf, noticeEvents, schemaEntry } from './entries.ts';
import { feedWords } from './wording.ts';

const MOST_ENTRIES = 100;

interface Subject {
  title: string;
  page: SitePath;
  publisher?: Text;
}

/** A dataset's newest entries, oldest first. They serve its own feed and the catalogue's. */
const entriesOf = rememberingWeakly((context: ExportContext) =>
  rememberingLast((dataset: Dataset) => newestEntries(datasetEvents(dataset, context)).reverse()),
);

const ENTRIES: Piece<Entry[], ExportContext> = {
  name: 'feed entries',
  make: (dataset, context) => entriesOf(context)(dataset),
};

export const feeds: Exporter = {
  pieces: [ENTRIES],

  *catalog(context) {
    const { catalog, addresses, piecesOf } = context;
    const title = plainText(catalog.title, catalog.languages);
    yield feed(addresses.catalogFeed(), { title, page: addresses.home() }, context, async () => {
      const entries = await piecesOf(ENTRIES);
      // Only the dates are held, and the few entries that have room are read again.
      const eventsOf = (dataset: Dataset): Event[] =>
        entries(dataset).map(({ date }, index) => ({ date, entry: () => entries(dataset)[index] as Entry }));
      return [
        ...catalog.datasets.flatMap(eventsOf),
        ...noticeEvents(catalog.notices, title, addresses.home(), context),
      ];
    });
    for (const [name, versions] of Map.groupBy(catalog.schemas, (schema) => schema.name)) {
      const page = addresses.schemaHistory(name);
      const subject = feedWords(catalog)(message('feed.schema', { name }));
      yield feed(addresses.schemaFeed(name), { title: subject, page }, context, function* () {
        let date = NEVER;
        for (const schema of versions)
          yield { date: (date = firstUse(schema, catalog) ?? date), entry: () => schemaEntry(schema, context) };
        const notices = [catalog, ...catalog.datasets].flatMap(
          (owner) => owner.notices?.filter(({ schema }) => schema === name) ?? [],
        );
        yield* noticeEvents(notices, subject, page, context);
      });
    }
  },
  *dataset(dataset, context) {
    const { catalog, addresses } = context;
    const subject = {
      title: plainText(dataset.title, catalog.languages),
      page: addresses.dataset(dataset.id),
      publisher: dataset.publisher?.name,
    };
    yield feed(addresses.datasetFeed(dataset.id), subject, context, () =>
      entriesOf(context)(dataset).map((entry) => ({ date: entry.date, entry: () => entry })),
    );
  },
};

function feed(
  path: SitePath,
  { title, page, publisher }: Subject,
  context: ExportContext,
  events: () => Iterable<Event> | Promise<Iterable<Event>>,
): OutputFile {
  const { catalog, addresses } = context;
  return {
    path,
    async content() {
      return atom({
        id: idOf(path, context),
        title,
        author: plainText(publisher ?? catalog.publisher?.name ?? catalog.title, catalog.languages),
        language: catalog.languages[0],
        link: addresses.absolute(page),
        self: addresses.absolute(path),
        entries: newestEntries(await events()),
      });
    },
  };
}

/** Newest first. Of two on one day, the later in the list counts as the newer. */
function newestEntries(events: Iterable<Event>): Entry[] {
  return [...events]
    .reverse()
    .sort((a, b) => compareText(b.date, a.date))
    .slice(0, MOST_ENTRIES)
    .map((event) => ({ ...event.entry(), date: event.date }));
}

/** A schema has no date of its own: it counts as out when the first release uses it. */
function firstUse({ usedBy }: Schema, { datasets }: Catalog): string | undefined {
  const uses = Map.groupBy(usedBy, ({ dataset }) => dataset);
  const releases = datasets.flatMap(({ id, versions }) =>
    versions.filter((version) => isRelease(version) && uses.get(id)?.some((use) => use.version === version.slug)),
  );
  return releases.flatMap(({ issued, recorded }) => issued?.iso ?? recorded ?? []).sort(compareText)[0];
}
