import fs from 'node:fs';
import { join } from 'node:path';
import { amend } from '../../src/build/amend.ts';
import { project } from '../support/project.js';

// A made-up catalogue, as it is first published and as it is after each thing that may later happen to a text.

export const TEXT = {
  scope: 'These rules apply to every vessel that enters the inner harbour by day or by night.',
  fee: 'A berth costs two crowns for each night, paid to the harbour master on arrival.',
  newFee: 'A berth costs three crowns for each night, paid to the harbour master on arrival.',
  draftFee: 'A berth costs nine crowns for each night, paid to the harbour master on arrival.',
  dogs: 'Dogs stay on a short lead while they are on any pontoon or slipway.',
  hours: 'The lock opens hourly between dawn and dusk, weather allowing.',
  fuel: 'Fuel is taken on only at the eastern quay, with all engines stopped.',
  flares: 'Expired flares are handed in at the coastguard hut behind the boatyard.',
  waste: 'Oily waste goes into the marked drums and never into the water.',
  swim: 'Swim between the yellow buoys when the green flag is flying.',
  forms: 'Applications for a season berth are made on the printed form.',
  tides: 'Spring tides may cover the causeway for up to three hours.',
  ticket: 'A ticket for the ferry is good for one crossing on the day of issue.',
  bikes: 'Bicycles travel free on the lower deck when there is room for them.',
  wrongBikes: 'Bicycles travel free on the upper deck when there is room for them.',
  prams: 'Folded prams are stowed beside the wheelhouse during the crossing.',
  rope: 'Mooring ropes are checked every evening by the crew on watch.',
  fenders: 'Fenders hang on both sides of a vessel that lies in the basin.',
  method: 'Depths were taken with a lead line from the dinghy at low water.',
  newMethod: 'Depths were taken with an echo sounder from the dinghy at low water.',
  aside: 'The survey was paid for by the friends of the harbour.',
  secret: 'The keeper of the northern light lives at the old customs house.',
};

const PADDING = 'The board heard the report and the accounts, and thanked the outgoing treasurer. '.repeat(5);
export const MINUTE = `${PADDING}The grant was fifty crowns.`;
export const AMENDED_MINUTE = `${PADDING}The grant was sixty crowns.`;
export const REASON = 'It named a private person.';

const paragraph = (label, text, attributes = '') =>
  `<paragraph${attributes}><num>${label}</num><p>${text}</p></paragraph>`;
const section = (label, heading, ...paragraphs) =>
  `<section><num>${label}</num><heading>${heading}</heading>${paragraphs.join('\n')}</section>`;
const act = (title, ...sections) => `<act><title>${title}</title>\n${sections.join('\n')}</act>\n`;

function rules(edition) {
  const isFirst = edition === 1;
  const pick = (first, later) => (isFirst ? first : later);
  const forms = TEXT.forms.replace('printed form', `<ref href="https://example.org/${pick('old', 'new')}">$&</ref>`);
  return act(
    'Harbour rules',
    section('I', 'Scope', paragraph(1, TEXT.scope)),
    pick('', section('II', 'Hours', paragraph(1, TEXT.hours))),
    section(
      pick('II', 'III'),
      'Fees',
      paragraph(1, [TEXT.fee, TEXT.newFee, TEXT.draftFee][edition - 1]),
      pick(paragraph(2, TEXT.dogs), ''),
    ),
    section('V', 'Fuel', paragraph(pick('a', 'b'), TEXT.fuel), paragraph(pick('4a', '4b'), TEXT.flares)),
    section('VI', pick('Things you may do', 'Things you must not do'), paragraph(1, TEXT.swim)),
    section('VII', 'Forms', paragraph(1, forms), paragraph(3, TEXT.tides, ` status="${pick('valid', 'repealed')}"`)),
    section(pick('Appendix A', 'Appendix B'), 'Waste', paragraph(7, TEXT.waste)),
  );
}

function dataset(id, keys, versions) {
  const folder = `content/datasets/${id}`;
  const listed = versions.map(({ files, ...version }, index) => ({
    version: `${index + 1}.0`,
    issued: ['2021-03-01', '2022-06-15', '2023-01-01'][index],
    ...version,
    distributions: Object.keys(files).map((name) => ({
      path: `${index + 1}/${name}`,
      ...(name.endsWith('.csv') ? { primaryKey: ['berth'] } : { reading: { prose: true } }),
    })),
  }));
  const files = versions.flatMap(({ files }, index) =>
    Object.entries(files).map(([name, text]) => [`${folder}/${index + 1}/${name}`, text]),
  );
  return { [`${folder}/dataset.json`]: JSON.stringify({ ...keys, versions: listed }), ...Object.fromEntries(files) };
}

const note = (before = '') => `${before}${act('Notes', section('I', 'Tides', paragraph(9, 'Neap tides are weak.')))}`;
const RULES = [
  { files: { 'rules.xml': rules(1), 'notes.xml': note(), 'berths.csv': 'berth,depth\nA1,2\nA2,3\n' } },
  { files: { 'rules.xml': rules(2), 'notes.xml': note('<!-- Checked. -->'), 'berths.csv': 'berth,depth\nA1,4\n' } },
  { files: { 'rules.xml': rules(3) }, draft: true },
];

const ferry = (...sections) => ({ 'ferry.xml': act('Ferry orders', ...sections) });
const ORDERS = [
  {
    files: {
      ...ferry(section('I', 'Travel', paragraph(1, TEXT.ticket), paragraph(2, TEXT.bikes), paragraph(3, TEXT.prams))),
    },
  },
  {
    files: {
      ...ferry(
        section('I', 'Lights', paragraph(1, TEXT.secret)),
        section('II', 'Travel', paragraph(1, TEXT.ticket), paragraph(2, TEXT.wrongBikes)),
      ),
      'berths.csv': 'berth,depth\nF1,5\n',
    },
  },
];

const minutes = (text) => [{ files: { 'minutes.xml': act('Minutes', section('I', 'Grants', paragraph(1, text))) } }];
const GUIDE = [{ files: { 'guide.xml': act('Guide', section('I', 'Walks', paragraph(1, TEXT.tides))) } }];

const METHOD = 'content/datasets/rules/method.md';

/** Read first with each `line` as a paragraph, and later with each `part` as one. */
function moorings(reading) {
  const part = (...lines) => `<part>${lines.map((line) => `<line>${line}</line>`).join(' ')}</part>`;
  const versions = [{ version: '1.0', issued: '2021-03-01', distributions: ['moorings.xml'] }];
  return {
    'content/datasets/moorings/dataset.json': JSON.stringify({
      title: 'Moorings',
      reading: { prose: true, ...reading },
      versions,
    }),
    'content/datasets/moorings/moorings.xml': `<rules>${part(TEXT.rope, TEXT.fenders)}${part(TEXT.fuel, TEXT.waste)}</rules>`,
  };
}

export function harbour(catalogKeys) {
  return project({
    'content/catalog.yaml': `title: Made-up harbour\nurl: https://example.org/a/\npublisher: { name: Harbour Board }\n${catalogKeys}`,
    ...dataset('rules', { title: 'Port by-laws' }, RULES.slice(0, 1)),
    ...dataset('orders', { title: 'Crossing orders' }, ORDERS),
    ...dataset('minutes', { title: 'Board minutes' }, minutes(MINUTE)),
    [METHOD]: `# Survey method\n\n## Soundings\n\n${TEXT.method}\n\n${TEXT.aside}\n`,
    ...moorings({ paragraphs: ['line'] }),
    ...dataset('guide', { title: 'Visitor guide' }, GUIDE),
  });
}

/** A new release and a draft, a withdrawal of the latest version, an amendment, a new reading, an edited doc and a dataset's new id. */
export async function later(site) {
  fs.renameSync(join(site.root, 'content/datasets/guide'), join(site.root, 'content/datasets/walks'));
  site.write({
    ...dataset('rules', { title: 'Port by-laws' }, RULES),
    ...dataset('orders', { title: 'Crossing orders' }, [ORDERS[0], { ...ORDERS[1], withdrawn: { reason: REASON } }]),
    ...dataset('minutes', { title: 'Board minutes' }, minutes(AMENDED_MINUTE)),
    [METHOD]: `# Survey method\n\n## Soundings\n\n${TEXT.newMethod}\n`,
    ...moorings({ paragraphs: ['part'], inline: ['line'] }),
    ...dataset('walks', { title: 'Visitor guide', aliases: ['guide'] }, GUIDE),
  });
  await amend('minutes', '1.0', 'The sum was wrong.', { source: site.root });
  await amend('moorings', '1.0', 'A part is one rule.', { source: site.root, reread: true });
}

/** The path of each paragraph of a published version, by its text. */
export function paragraphsOf(site, id, version) {
  const { paragraphs } = site.json(`dist/api/v1/datasets/${id}/${version}/paragraphs.json`);
  return Object.fromEntries(
    paragraphs.map((entry) => [entry.text, { id: entry.id, path: `datasets/${id}/p/${entry.id}/` }]),
  );
}
