import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { expect, test } from 'vitest';
import { compileComponents } from '../../src/astro/compile-components.ts';
import { filesBelow } from '../support/links.js';
import { CHECKOUT, folderWith } from '../support/project.js';
import { mentionsIn } from './mentions.js';
import { SAMPLES } from './samples.js';

/** What names an extension without being about the formats of a publisher's data. Each is matched against "path: code". */
const ALLOWED = {
  "Datafolio's own settings, which are YAML or JSON": [
    /: \/.*(catalog|dataset|translations).*\\\.\(?(ya\?ml|json)/,
    /^src\/(build\/open-run|metadata\/add\/dataset-draft)\.ts: (\['yaml', 'yml', 'json'\]|this\.path\.endsWith\('\.json'\))$/,
    /^src\/metadata\/datafolio\/layout\.ts: \/\\\.\(ya\?ml\|json\)\$\/i$/,
  ],
  "a project's own docs and pages, and the modules that they import": [
    /^src\/(documents\/read-documents|metadata\/free-pages)\.ts: \/.*\\\.mdx\?\$\/i$/,
    /^src\/astro\/bundle-mdx\.ts: \['', '\.js'/,
  ],
  'the files that Datafolio writes or ships': [
    /: \/.*index\\\.html/,
    /^src\/(ledger|build\/published)\/[\w/-]+\.ts: .*\.txt/,
    /^src\/build\/output\/first-sites\.ts: \/\\\.html\?\$\/$/,
    /^src\/hosting\/(negotiation\.ts: |(apache|nginx)\.ts: extension === 'html'$)/,
    /^src\/(hosting|search|translations|build\/output)\/[\w-]+\.ts: (\/[^|]*\\\.json\$\/|\w+\.endsWith\('\.json'\))$/,
  ],
  'the addresses of web pages': [
    /^src\/(documents\/links|exports\/hosting\/stand-ins|metadata\/licenses\/known-licenses)\.ts: \/.*html\?/,
  ],
  'a table by syntax, schema language or prefix, whose keys happen to be extensions too': [
    /^src\/(changes\/records\/tree|model\/namespaces|schema\/(diff\/side|rules-checksum)|practices\/advice\/undocumented-schema)\.ts: \{/,
  ],
};

const isAllowed = (line) => Object.values(ALLOWED).some((patterns) => patterns.some((pattern) => pattern.test(line)));

test('only src/formats knows extensions and media types', () => {
  const paths = ['src', 'site']
    .flatMap((folder) => filesBelow(join(CHECKOUT, folder)).map((name) => `${folder}/${name}`))
    .filter((path) => /\.(ts|astro)$/.test(path) && !path.startsWith('src/formats/'));
  const found = paths.flatMap((path) =>
    mentionsIn(fs.readFileSync(join(CHECKOUT, path), 'utf8'), path).map((code) => `${path}: ${code}`),
  );
  expect(
    found.filter((line) => !isAllowed(line)),
    'Ask src/formats instead',
  ).toEqual([]);
});

test.for([
  "const DATA = new Set(['csv', 'tsv', 'xlsx']);",
  "const READERS = new Map([['akn', readXml], ['md', readMarkdown]]);",
  'const READERS = { geojson: readJson, ndjson: readLines };',
  "const KNOWN = 'json yaml ttl'.split(' ');",
  "if (extensionOf(path) === 'tab') read();",
  "if (path.endsWith('.xls')) read();",
  "if (file.mediaType !== 'text/csv') read();",
  "switch (extname(path)) { case '.parquet': read(); }",
  'if (/\\.zip$/i.test(path)) read();',
  'if (/^(md|markdown)$/.test(word)) read();',
  "---\nconst { file } = Astro.props;\n---\n<p>{file.name.endsWith('.pdf') && 'PDF'}</p>",
])('that check fails on %j', (code) => {
  const path = code.startsWith('---') ? 'site/components/New.astro' : 'src/tables/new.ts';
  const found = mentionsIn(code, path).map((mention) => `${path}: ${mention}`);
  expect(found.filter((line) => !isAllowed(line))).toHaveLength(1);
});

/** Which readers a new process loads to check a loose folder, or to compare its first two files. */
function readersLoaded(command, files) {
  const { root } = folderWith(files);
  const call = command === 'check' ? '"."' : `...${JSON.stringify(Object.keys(files))}`;
  const script = `
    import { registerHooks } from 'node:module';
    const loaded = [];
    registerHooks({ load: (url, context, next) => (loaded.push(url), next(url, context)) });
    await (await import(${JSON.stringify(pathToFileURL(join(CHECKOUT, 'src/build/api.ts')))})).${command}(${call});
    console.log(JSON.stringify(loaded));`;
  const loaded = JSON.parse(execFileSync(process.execPath, ['--input-type=module', '-e', script], { cwd: root }));
  const readers = fs
    .readdirSync(join(CHECKOUT, 'src/formats/known'))
    .flatMap((name) => [
      ...fs.readFileSync(join(CHECKOUT, 'src/formats/known', name), 'utf8').matchAll(/import\('\.\.\/\.\.\/(.*?)'\)/g),
    ]);
  return [...new Set(readers.map(([, path]) => path))].filter((path) =>
    loaded.some((url) => url.endsWith(`/src/${path}`)),
  );
}

test('a reader is loaded only when a file needs it', () => {
  const [oak, elm] = ['oak', 'elm'].map(SAMPLES.CSV.make);
  expect(readersLoaded('diff', { 'a.csv': oak, 'b.csv': elm })).toEqual(['tables/read/csv.ts']);
  expect(readersLoaded('check', { 'a.csv': oak })).toEqual(['tables/read/csv.ts']);
  expect(readersLoaded('check', { 'a.txt': SAMPLES.TXT.make('oak') })).toEqual(['documents/plain-text.ts']);
});

test('the module that renders pages holds no reader', async () => {
  const overrides = { originals: new Map(), replacements: new Map() };
  const site = join(CHECKOUT, 'site');
  const { code } = await compileComponents({ site, sourceRoot: CHECKOUT, overrides, constants: {} });
  expect(code).not.toMatch(/function (readCsv|readXmlOutline)\b/);
});
