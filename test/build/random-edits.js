import { sentence } from '../history/support.js';

const SVG = (colour) => `<svg xmlns="http://www.w3.org/2000/svg"><rect width="9" height="9" fill="${colour}"/></svg>`;

/** A small catalogue as plain data, which the edits change and `filesOf` writes out. */
export function initialState() {
  const rows = (seed) => [1, 2, 3].map((id) => [id, `Stop ${id + seed}`]);
  const texts = (seed) => [1, 2, 3, 4].map((number) => sentence(seed + number));
  const table = (seed) => ({ title: `Stops ${seed}`, versions: [{ rows: rows(seed), schema: 1, draft: true }] });
  return {
    day: 0,
    settings: { title: 'Made-up catalogue', url: 'https://example.org/', license: 'CC0-1.0', publisher: 'An office' },
    // The last version of each is used by no release, so it may change.
    schemas: { stops: [{ description: 'A name.' }], notes: [{ description: 'A note.' }] },
    datasets: {
      north: { ...table(0), accrualPeriodicity: 'daily', issued: '2026-01-15' },
      south: { ...table(10), derivedFrom: ['north'] },
      rules: {
        title: 'Rules',
        versions: [{ acts: [texts(100), texts(200)] }, { acts: [texts(100), texts(200)], draft: true }],
        guide: texts(300),
        method: texts(400),
        colour: 'red',
      },
    },
    records: ['whole', 'part'].map((identifier) => ({ identifier, title: `The ${identifier}`, accessLevel: 'public' })),
  };
}

export function filesOf({ settings, schemas, datasets, records }) {
  const json = (value) => JSON.stringify(value, null, 1);
  const files = {
    'content/catalog.yaml': json(settings),
    'content/data.json': json({ dataset: records.map((one, index) => (index ? { ...one, isPartOf: 'whole' } : one)) }),
  };
  for (const [name, versions] of Object.entries(schemas)) {
    for (const [index, { description }] of versions.entries()) {
      const fields = [
        { name: 'id', type: 'integer' },
        { name: 'name', description },
      ];
      files[`schemas/${name}/${index + 1}/schema.json`] = json({ fields, primaryKey: 'id' });
    }
  }
  for (const [id, { versions, guide, method, colour, feedback, ...metadata }] of Object.entries(datasets)) {
    const add = (path, text) => ((files[`content/datasets/${id}/${path}`] = text), path);
    const listed = versions.map(({ rows, schema, acts, ...version }, index) => {
      const csv = () => add(`${index + 1}/stops.csv`, ['id,name', ...rows, ''].join('\n'));
      const act = (texts, number) => add(`${index + 1}/act-${number}.md`, `# Act ${number}\n\n${texts.join('\n\n')}\n`);
      const distributions = acts?.map(act) ?? [{ path: csv(), schema: `stops/${schema}/schema.json` }];
      return { version: String(index + 1), issued: `${2010 + index}-01-01`, ...version, distributions };
    });
    add('dataset.json', json({ ...metadata, versions: listed }));
    if (feedback) add('feedback.yaml', json({ answers: [{ question: 'Why?', answer: feedback }] }));
    if (!guide) continue;
    const links = '[How](method.md#steps), [east](../east/), [schema](/schemas/notes), ![A square](square.svg)';
    add('guide.mdx', `# Guide\n\n${[...guide, links].join('\n\n')}\n\n<Fields schema="notes" />\n`);
    add('method.md', `# Method\n\n${method[0]}\n\n## Steps\n\n${method.slice(1).join('\n\n')}\n`);
    add('square.svg', SVG(colour));
  }
  return files;
}

/** The dataset's draft, which is added if it has none. */
function draftOf({ versions }) {
  const { withdrawn, ...last } = versions.at(-1);
  if (!last.draft) versions.push({ ...structuredClone(last), draft: true });
  return versions.at(-1);
}

function toggle(holder, key, value) {
  holder[key] = holder[key] === undefined ? value : undefined;
}

/** Each is given the state, a function that picks from a list, and a number that is new each time. */
export const EDITS = {
  'a cell': ({ datasets }, pick, number) => (pick(draftOf(datasets.north).rows)[1] = `Halt ${number}`),
  'a row': ({ datasets }, pick, number) => draftOf(pick([datasets.north, datasets.south])).rows.push([number, 'New']),
  'a release of a table'({ datasets, schemas }, pick) {
    const draft = draftOf(pick([datasets.north, datasets.south]));
    if (draft.schema === schemas.stops.length) schemas.stops.push({ ...schemas.stops.at(-1) });
    delete draft.draft;
  },
  'a release of a text': ({ datasets }) => delete draftOf(datasets.rules).draft,
  'a schema': ({ schemas }, _, number) => (schemas.stops.at(-1).description = `Name ${number}.`),
  'a version of a schema'({ schemas, datasets }, _, number) {
    draftOf(datasets.south).schema = schemas.stops.push({ description: `Name ${number}.` });
  },
  'an embedded schema': ({ schemas }, _, number) => (schemas.notes.at(-1).description = `Note ${number}.`),
  'a version of a linked schema': ({ schemas }) => schemas.notes.push({ description: 'Another note.' }),
  'a paragraph': ({ datasets }, pick, number) => (pick(draftOf(datasets.rules).acts)[1] += ` Also ${number}.`),
  'a new paragraph': ({ datasets }, pick, number) => pick(draftOf(datasets.rules).acts).unshift(sentence(number)),
  'a paragraph that moves to another document'({ datasets }) {
    const [longer, other] = draftOf(datasets.rules).acts.toSorted((a, b) => b.length - a.length);
    other.push(longer.pop());
  },
  'a doc': ({ datasets }, _, number) => (datasets.rules.guide[0] = sentence(number)),
  'a doc that another links to': ({ datasets }, _, number) => datasets.rules.method.unshift(sentence(number)),
  'an image': ({ datasets }, _, number) => (datasets.rules.colour = `#${number}`),
  'a title': ({ datasets }, pick, number) => (pick(Object.values(datasets)).title = `Title ${number}`),
  'a description': ({ datasets }, _, number) => (datasets.rules.description = sentence(number)),
  'a licence': ({ datasets }, pick) => toggle(pick(Object.values(datasets)), 'license', 'CC-BY-4.0'),
  'a DOI': ({ datasets }, _, number) => (datasets.rules.doi = `10.1234/made-up-${number}`),
  feedback: ({ datasets }, pick, number) => (pick(Object.values(datasets)).feedback = sentence(number)),
  'a dataset that a doc links to': ({ datasets }) => (datasets.east ??= structuredClone(datasets.south)),
  'a withdrawal': ({ datasets }) => (datasets.rules.versions[0].withdrawn = { reason: 'It was wrong.' }),
  'an imported record': ({ records }, pick, number) => (pick(records).keyword = ['a', `word ${number}`]),
  'a new record': ({ records }, _, number) => records.splice(1, 0, { identifier: `r${number}`, title: 'New' }),
  'the title of the site': ({ settings }, _, number) => (settings.title = `Catalogue ${number}`),
  'the address of the site': ({ settings }, _, number) => (settings.url = `https://example.org/${number}/`),
  languages: ({ settings }) => toggle(settings, 'languages', ['en', 'fr']),
  'compact mode': ({ settings }) => toggle(settings, 'compact', true),
  'the host': ({ settings }) => toggle(settings, 'host', 'nginx'),
  'a notice'(state) {
    const date = new Date(Date.UTC(2026, 0, 17 + state.day)).toISOString().slice(0, 10);
    state.settings.notices = [{ announced: '2026-01-01', date, text: 'A change is coming.', schema: 'stops' }];
  },
  'some days later': (state) => (state.day += 5),
  nothing: () => undefined,
};
