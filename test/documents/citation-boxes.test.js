import { expect, test } from 'vitest';
import { CITATION_FORMATS, toText } from '../../src/citations/formats.ts';
import { find, Reader, wordsOf } from '../takedown/reading.js';
import { project } from '../support/project.js';

test("each format on a paragraph's page is that of its own citation, whatever its heading", async () => {
  const headings = [
    'Fares',
    '§ 4(a), Zürich – 2/3',
    'Fees & 10% of $5_a',
    'Is "it" <so>?',
    'Ends. ',
    '第1条。',
    '{x}\\\\',
  ];
  const site = project({
    'content/datasets/é/dataset.yaml':
      "title: R & D\ncreators: [O'Neil]\nversions: [{ version: 1+b, issued: 2024-03-01, doi: 10.1234/x, distributions: [r.md] }]\n",
    'content/datasets/é/r.md': `# Rules\n\n${headings.map((heading, index) => `## ${heading}\n\nRule ${index} is made up.\n`).join('\n')}`,
  });
  const [{ id, versions }] = (await site.build()).catalog.datasets;
  const { paragraphs } = site.json(`dist/api/v1/datasets/${id}/${versions[0].slug}/paragraphs.json`);
  expect(paragraphs).toHaveLength(headings.length);
  for (const paragraph of paragraphs) {
    const [box] = find(new Reader(site).page(decodeURI(paragraph.url)), (attribs) => 'data-citation' in attribs);
    const citation = JSON.parse(box.attribs['data-citation']);
    expect(citation.url).toContain(paragraph.url);
    const expected = [toText(citation, 'Version {version}'), ...CITATION_FORMATS.map(({ write }) => write(citation))];
    expect(find(box, (_, name) => name === 'p' || name === 'pre').map(wordsOf)).toEqual(
      expected.map((text) => text.replace(/\s+/g, ' ').trim()),
    );
  }
});
