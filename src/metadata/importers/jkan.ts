import { posix } from 'node:path';
import { parseDocument } from 'yaml';
import { fileType } from '../../formats/file-types.ts';
import { lineFinder } from '../../input/lines.ts';
import type { Run } from '../../input/run.ts';
import { resolvePath } from '../../input/source.ts';
import { isRecord, parseYaml, readStructured } from '../../input/structured.ts';
import type { Dataset, Distribution } from '../../model/dataset.ts';
import { untagged } from '../../model/text.ts';
import { importedLicense } from '../licenses/known-licenses.ts';
import { knownFrequency } from '../vocabularies/frequencies.ts';
import { conceptOf } from '../vocabularies/terms.ts';
import type { Importer } from './importer.ts';
import { agentFrom, listIn, referenceTo, someOf, statementsIn, textIn, wordIn, wordsIn } from './loose-values.ts';
import { ImportedRecord } from './record.ts';

type Keys = Record<string, unknown>;

/** What a JKAN site keeps beside its `_datasets/`. */
interface Settings {
  config: Keys;
  licenses: Map<string | undefined, string | undefined>;
}

const FRONT_MATTER = /^(\s*---[ \t]*\n[\s\S]*?)(?:^(?:---|\.\.\.)[ \t]*$([\s\S]*)|(?![\s\S]))/m;
const QUOTED_VALUE = /^([ \t-]*[\w-]+:[ \t]+|[ \t]*- +)("(?:[^"\\]|\\[\s\S])*"|'(?:[^']|'')*')/gm;

const settingsByRun = new WeakMap<Run, Map<string, Settings>>();

/** A record of JKAN, the Jekyll data portal: one Markdown file with front matter. */
export const jkan: Importer = async ({ path }, run) => {
  const site = posix.dirname(path).replace(/(^|\/)_datasets(\/.*)?$/i, '');
  const settings = await settingsOf(site, run);
  const dataset = await run.findings.attempt(() => readDataset(path, site, settings, run), { severity: 'warning' });
  const catalog = { title: textIn(settings.config['title']), description: textIn(settings.config['description']) };
  return { datasets: dataset ? [dataset] : [], catalog };
};

function readDataset(path: string, site: string, { licenses }: Settings, run: Run): Dataset | undefined {
  const text = run.source.text(path);
  const [, frontMatter = '', body] = FRONT_MATTER.exec(text) ?? [];
  const placeAt = lineFinder(text, path);
  const record = new ImportedRecord(run, placeAt(0), (key, typed) =>
    placeAt(Math.max(0, typed ? text.indexOf(typed) : -1, text.indexOf(`\n${key}:`) + 1)),
  );
  const { title, notes, organization, category, categories, tags, license, resources, created, modified, ...others } =
    readFrontMatter(frontMatter, path, run);
  const {
    maintainer,
    maintainer_email,
    maintainer_link,
    maintainer_phone,
    area_of_interest,
    time_period,
    source,
    schema,
    layout,
    published,
    ...rest
  } = others;
  if (/^(false|no)$/i.test(wordIn(published) ?? '')) {
    record.warn('published', {
      code: 'record-unpublished',
      cause: 'The record says "published: false", so it is left out, as Jekyll leaves it out.',
      fix: 'Take out that line to publish it, or remove the file.',
    });
    return undefined;
  }
  const more = statementsIn(rest);
  const frequency = knownFrequency(wordIn(modified) ?? '');
  const origin = wordIn(source);
  return record.dataset(
    {
      title: textIn(title),
      description: textIn([notes, body]),
      publisher: agentFrom({ name: organization }),
      contact: agentFrom({
        name: maintainer,
        email: maintainer_email,
        url: record.url('maintainer_link', wordIn(maintainer_link), 'foaf:page', more),
        more: statementsIn({ phone: maintainer_phone }),
      }),
      themes: wordsIn([category, categories].flat()).map(conceptOf),
      keywords: wordsIn(tags).map(untagged),
      license: importedLicense({ name: wordIn(license), url: licenses.get(wordIn(license)) }),
      issued: record.date('created', wordIn(created)),
      modified: frequency ? undefined : record.date('modified', wordIn(modified)),
      frequency,
      spatial: wordsIn(area_of_interest).map(conceptOf),
      temporal: record.period('time_period', wordIn(time_period)),
      sources: origin ? [referenceTo(origin)] : [],
      distributions: listIn(resources).map((keys) =>
        readResource(isRecord(keys) ? keys : { url: keys }, record, site, run),
      ),
      more: someOf(more),
    },
    posix.parse(path).name,
  );
}

function readResource(
  { name, description, url, format, ...rest }: Keys,
  record: ImportedRecord,
  site: string,
  run: Run,
): Distribution {
  const more = statementsIn(rest);
  const address = wordIn(url);
  const inSite = address?.replace(/^\/+/, '');
  const path =
    inSite && !inSite.includes(':') && run.source.has(resolvePath(site, inSite))
      ? record.file('url', inSite, site)
      : undefined;
  const link = path ? undefined : record.url('url', address, 'dcat:downloadURL', more);
  const isPage =
    /^(html?|api|app(lication)?|web.*)?$/i.test(wordIn(format) ?? '') &&
    !/\.(?!html?$)\w{2,7}$/i.test(URL.parse(link ?? '')?.pathname ?? '');
  return {
    id: '',
    place: record.place,
    title: textIn(name),
    description: textIn(description),
    path,
    ...(isPage ? { accessUrl: link } : { url: link }),
    ...fileType(undefined, wordIn(format)),
    more: someOf(more),
  };
}

/** Jekyll takes a repeated key, and quoted text whose later lines are not indented. */
function readFrontMatter(text: string, path: string, run: Run): Keys {
  const indented = text.replace(
    QUOTED_VALUE,
    (_, key: string, quoted: string) => key + quoted.replaceAll('\n', `\n${' '.repeat(key.length)}`),
  );
  for (const candidate of [text, indented]) {
    const document = parseDocument(candidate, {
      uniqueKeys: false,
      prettyErrors: false,
      logLevel: 'silent',
      schema: 'failsafe',
      customTags: ['null'],
    });
    try {
      if (document.errors.length === 0) return Object(document.toJS({ maxAliasCount: 0 })) as Keys;
    } catch {
      // It has an alias, which is left to the strict reading and its bounds.
    }
  }
  return Object(parseYaml(indented, path, run.source.limits, { numbersAsText: true }).value) as Keys;
}

async function settingsOf(site: string, run: Run): Promise<Settings> {
  const known = settingsByRun.get(run) ?? new Map<string, Settings>();
  settingsByRun.set(run, known);
  const read = async (name: string): Promise<unknown> => {
    const path = posix.join(site, name);
    return run.source.has(path)
      ? run.findings.attempt(() => readStructured(run.source, path).value, { severity: 'warning' })
      : undefined;
  };
  let settings = known.get(site);
  if (!settings) {
    const listed = await read('_data/licenses.yml');
    const licenses = listIn(isRecord(listed) ? listed['items'] : listed).filter(isRecord);
    settings = {
      config: Object(await read('_config.yml')) as Keys,
      licenses: new Map(licenses.map(({ name, url }) => [wordIn(name), wordIn(url)])),
    };
    known.set(site, settings);
  }
  return settings;
}
