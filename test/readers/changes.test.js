import { describe, expect, it } from 'vitest';
import { diff } from '../../src/build/diff.ts';
import { sentence } from '../history/support.js';
import { folderWith } from '../support/project.js';

const ONE = 'Boats leave hourly between dawn and dusk, weather allowing.';
const TWO = 'Dogs stay on a short lead while the vessel is under way.';
const THREE = 'Oily waste goes into the marked drums and never into the water.';

async function compared(extension, old, next) {
  const folder = folderWith({ [`old.${extension}`]: old, [`new.${extension}`]: next });
  return (await diff(`${folder.root}/old.${extension}`, `${folder.root}/new.${extension}`)).document;
}

const page = (body) => `<!doctype html><html><head><title>Rules</title></head><body>${body}</body></html>`;

describe('a comparison of two documents', () => {
  it.each([
    ['a title', `# May\n\n${ONE}`, `# Must not\n\n${ONE}`, [{ kind: 'title', from: 'May', to: 'Must not' }]],
    [
      'a heading that comes or goes',
      `# R\n\n## Hours\n\n${ONE}\n\n## Dogs\n\n${TWO}`,
      `# R\n\n## Hours\n\n${ONE}\n\n${TWO}`,
      [{ kind: 'heading', from: 'Dogs' }],
    ],
    [
      'two links that swap their targets',
      `${ONE} [Yes](https://a.example/) or [no](https://b.example/).`,
      `${ONE} [Yes](https://b.example/) or [no](https://a.example/).`,
      [
        { kind: 'link', name: 'Yes', from: 'https://a.example/', to: 'https://b.example/' },
        { kind: 'link', name: 'no', from: 'https://b.example/', to: 'https://a.example/' },
      ],
    ],
    ['words that are struck out', `${ONE} Not on Sundays.`, `${ONE} ~~Not~~ on Sundays.`, [{ kind: 'formatting' }]],
    ['no link that comes with new words', ONE, `${ONE} See [the map](https://a.example/).`, []],
  ])('reports %s', async (_, old, next, details) => {
    expect((await compared('md', old, next)).details).toMatchObject(details);
  });

  it('calls a paragraph moved that stands under the next heading, though its order and its number are the same', async () => {
    const item = (label, text) => `<paragraph><num>${label}</num><p>${text}</p></paragraph>`;
    const act = (may, mustNot) =>
      `<act><section><heading>You may</heading>${may}</section><section><heading>You must not</heading>${mustNot}</section></act>`;
    const [a, b, c, d, e] = [1, 2, 3, 4, 5].map((number) => item(number, sentence(number, 30)));
    const { paragraphs } = await compared('xml', act(a + b + c, d + e), act(a + b, c + d + e));
    expect(paragraphs.map(({ kind }) => kind)).toEqual(['unchanged', 'unchanged', 'moved', 'unchanged', 'unchanged']);
  });

  it('reports an attribute of a paragraph that is reworded, and none of one that only has a new neighbour', async () => {
    const { details } = await compared(
      'html',
      page(`<p class="valid">${ONE}</p><p class="note">${TWO}</p>`),
      page(
        `<p class="new">${THREE}</p><p class="repealed">${ONE.replace('hourly', 'daily')}</p><p class="note">${TWO}</p>`,
      ),
    );
    expect(details).toMatchObject([
      { kind: 'attribute', name: 'p/@class', from: 'valid', to: 'repealed', label: '¶2' },
    ]);
  });

  it('fails the command with --fail-on any where only a heading has changed', async () => {
    const text = (heading) => `# Rules\n\n## ${heading}\n\n${ONE}\n\n## Dogs\n\n${TWO}\n`;
    const folder = folderWith({ 'a.md': text('Things you may do'), 'b.md': text('Things you must not do') });
    const { code, stdout } = await folder.run('diff', 'a.md', 'b.md', '--fail-on', 'any');
    expect([code, stdout]).toEqual([1, expect.stringContaining('Things you may do → Things you must not do')]);
  });
});
