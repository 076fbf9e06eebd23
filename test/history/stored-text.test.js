import fs from 'node:fs';
import { join } from 'node:path';
import fc from 'fast-check';
import { Parser } from 'htmlparser2';
import { describe, expect, it } from 'vitest';
import { seededRandom } from '../../bench/matching/edits.js';
import { withRun } from '../../src/build/open-run.ts';
import { readWholeRecord } from '../../src/ledger/read.ts';
import { writeLedger } from '../../src/ledger/store.ts';
import { htmlOf, marksOf } from '../../src/ledger/text/marks.ts';
import { writesOfRecord } from '../../src/ledger/writes.ts';
import { renderWords } from '../../src/markup/blocks.ts';
import { safeMarkup } from '../../src/markup/stored-markup.ts';
import { filesBelow } from '../support/links.js';
import { CORPUS, project } from '../support/project.js';
import { ledgerFiles, seal } from './seal.js';
import { codesOf, FOLDER, LEDGER, noticeFiles, notices, sentence, V1 } from './support.js';

const sizeOf = (folder) => Object.values(ledgerFiles(folder)).reduce((sum, text) => sum + Buffer.byteLength(text), 0);
const documentsOf = ({ catalog }) =>
  catalog.datasets[0].versions.flatMap(({ distributions }) => distributions[0].document ?? []);

/** What pages are made from, and are kept by. */
const shownOf = ({ prints, blocks, ...document }) => ({
  ...document,
  blocks: blocks.map(({ line, ...block }) => block),
});

/** Changes the first block with words of version 1.0 in the ledger, as someone might who can commit to it. */
const tamper = (folder, attributes) =>
  withRun('check', { source: folder.root }, (run) => {
    const { record, text } = readWholeRecord(run, LEDGER);
    const { blocks } = text.releases.get('1.0')[0].files.get('notice');
    blocks[1] = { ...blocks[1], attributes: { ...blocks[1].attributes, ...attributes } };
    writeLedger(run, new Map(writesOfRecord(record, text, LEDGER, run)));
  });

describe('the size of a ledger', () => {
  it('is at most 3 times the text, for 2,000 paragraphs in 50 versions with 1% changing in each', async () => {
    const random = seededRandom(1);
    const texts = Array.from({ length: 2000 }, (_, index) => sentence(index, 42));
    const textBytes = texts.join('').length;
    const versions = Array.from({ length: 50 }, (_, number) => {
      // One section numbers them all, so that an insertion or a removal gives each later one a new label.
      for (let edit = 0; number > 0 && edit < 20; edit++) {
        const [at, added] = [Math.floor(random() * texts.length), sentence(2000 + number * 20 + edit, 42)];
        if (edit === 0) texts.splice(at, 0, added);
        else if (edit === 1) texts.splice(at, 1);
        else texts[at] = added.slice(0, 35) + texts[at].slice(35);
      }
      return { version: `${number + 1}`, sections: [['Rules', ...texts]] };
    });
    const folder = notices(versions);
    expect(codesOf(await seal(folder))).toEqual([]);
    expect(sizeOf(folder) / textBytes).toBeLessThan(3);
  }, 300_000);

  it('grows by a few lines, and no file changes but the head, for a release with the same text', async () => {
    const large = {
      version: '1',
      sections: [['Rules', ...Array.from({ length: 300 }, (_, index) => sentence(index))]],
    };
    const folder = notices([large]);
    await seal(folder);
    const before = sizeOf(folder);
    const { written } = await seal(folder.write(noticeFiles([large, { ...large, version: '2' }])));
    expect(written).toEqual(['content/ledger/notices.text/v-2.txt', LEDGER]);
    expect(sizeOf(folder) - before).toBeLessThan(600);
  });
});

describe('a stored document', () => {
  const MARKDOWN = `# Rules\n\nA *first* "rule" & a [link](#more)[^1] <b>here</b>.\n\n1. One\n2. Two\n   - (a) Inner\n\n> Quoted\n
## More\n\n| A | B |\n| - | - |\n| 1 | x < y |\n\n\`\`\`js\nconst a = "<b>" && 'c';\n\`\`\`\n\n[^1]: A note.\n`;

  it('is what was read', async () => {
    const folder = project({
      [`${FOLDER}/dataset.yaml`]: 'title: A\nversions: [{ version: 1, distributions: [1/r.md] }]\n',
      [`${FOLDER}/1/r.md`]:
        MARKDOWN + Array.from({ length: 900 }, (_, index) => `\n## H${index}\n\n${sentence(index)}\n`).join(''),
    });
    const read = documentsOf(await seal(folder)).map(shownOf);
    expect([read[0].parts.length > 1, read[0].links.size]).toEqual([true, 2]);
    expect(documentsOf(await seal(folder)).map(shownOf)).toEqual(read);
  });

  it
    .skipIf(!CORPUS)
    .each([
      'gii/versions/gg',
      'cfpb-regml/versions/1013',
      'bill-dtd/versions/116hr1500',
      'akoma-ntoso/csprd02/examples',
    ])('is what was read, for %s', async (name) => {
    const source = join(CORPUS, 'xml', name);
    const files = filesBelow(source).filter((path) => path.endsWith('.xml'));
    const versions = files.map((path, index) => ({
      version: `${index}`,
      distributions: [{ path, id: 'text', knownFaults: 'No schema' }],
    }));
    const folder = project({
      ...Object.fromEntries(files.map((path) => [`${FOLDER}/${path}`, fs.readFileSync(join(source, path))])),
      [`${FOLDER}/dataset.json`]: JSON.stringify({ title: 'A', versions }),
    });
    const read = documentsOf(await seal(folder)).map(shownOf);
    const again = await seal(folder);
    expect([read.length > 1, again.written, again.catalog.datasets[0].versions[0].sealed]).toEqual([true, [], true]);
    expect(documentsOf(again).map(shownOf)).toEqual(read);
  });

  it('keeps attributes that this Datafolio does not know', async () => {
    const folder = notices([V1]);
    await seal(folder);
    await tamper(folder, { page: 7 });
    const result = await seal(folder);
    expect([documentsOf(result)[0].blocks[1].page, result.written]).toEqual([7, []]);
  });

  it('has its markup as steps through its text', () => {
    const piece = fc.constantFrom('<em>', '</em>', '<', '&amp;', '&', '"', '&quot;', ' ', 'a', 'word', '😀');
    const text = fc.array(piece).map((pieces) => pieces.join(''));
    fc.assert(
      fc.property(text, text, (html, words) => htmlOf(marksOf(html, words), words) === html),
      { seed: 1, numRuns: 3000 },
    );
    expect(marksOf('Say <em>&quot;no&quot;</em> now', 'Say "no" now')).toEqual([4, '<em>', 4, '</em>', 4]);
  });
});

describe('markup from the ledger', () => {
  const HOSTILE = [
    '<script>alert(1)</script>',
    '<img src="x" onerror="alert(1)">',
    '<a href="javascript:alert(1)">x</a>',
    '<a href="https://example.org/" onclick="alert(1)">x</a>',
    '<iframe srcdoc="<script>alert(1)</script>"></iframe>',
    '<svg><a xlink:href="javascript:alert(1)">x</a><animate attributeName="href" to="javascript:alert(1)"/></svg>',
    '<span alt="a data-to=" class=" onclick=alert(1) ">x</span>',
    '<style>p{display:none}</style><base href="https://example.org/"><meta http-equiv="refresh" content="0">',
    '</div></main><!-- ',
  ];

  it.each(HOSTILE.flatMap((html) => [false, true].map((withWidgets) => [html, withWidgets])))(
    'runs nothing: %s, widgets %s',
    (html, withWidgets) => {
      const view = { addressOf: () => '/there/', words: {} };
      const shown = renderWords({ kind: 'text', text: 'x', html: safeMarkup(html, withWidgets) }, view).html;
      const found = [];
      new Parser({
        onopentagname: (name) => /^(script|style|base|meta|animate)$/.test(name) && found.push(name),
        onattribute: (name, value) => (/^(on|srcdoc)/.test(name) || value.startsWith('javascript')) && found.push(name),
      }).end(shown);
      expect([found, /<\/main|<!--/.test(shown)]).toEqual([[], false]);
    },
  );

  it('reaches no page unchecked', async () => {
    const folder = notices([V1]);
    await seal(folder);
    await tamper(folder, { html: `<em>Kept</em>${HOSTILE.join('')}`, label: '<script>alert(1)</script>' });
    await folder.build();
    const pages = filesBelow(folder.out)
      .filter((path) => path.endsWith('.html'))
      .map((path) => folder.read(`dist/${path}`));
    expect(pages.filter((html) => html.includes('<em>Kept</em>')).length).toBeGreaterThan(1);
    expect(pages.filter((html) => /<script>alert|onerror=|javascript:|<iframe/.test(html))).toEqual([]);
  });

  it('publishes no file that a link in it names outside the project, or a hidden one', async () => {
    const folder = notices([V1], { '.env': 'secret' });
    await seal(folder);
    const links = ['.env', 'content/../.env', '../.env'].map((path, index) => [
      `${index}`,
      { kind: 'attachment', name: '2bb80d53-env', path },
    ]);
    await tamper(folder, { html: links.map(([to]) => `<a data-to="${to}">x</a>`).join(''), links });
    await folder.build();
    expect(folder.has('dist/datasets/notices/attachments')).toBe(false);
  });

  it("keeps the widgets of a release's own MDX", async () => {
    const widget =
      '<details open class="card"><summary>More</summary><svg viewBox="0 0 2 2"><circle r="1"></circle></svg></details>';
    const folder = notices([V1], { [`${FOLDER}/guide.mdx`]: `Intro.\n\n${widget}\n` });
    await seal(folder);
    const [{ docs, versions }] = (await seal(folder)).catalog.datasets;
    expect(docs[0].blocks[1].html).toContain('<circle');
    expect(versions[0].docs[0].blocks[1].html.replace(' open ', ' open="" ')).toBe(docs[0].blocks[1].html);
  });
});
