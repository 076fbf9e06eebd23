import fs from 'node:fs';
import { join } from 'node:path';
import { writeFiles } from './files.js';
import { createWriter } from './words.js';

const ROWS = 40;
const SCHEMA = 'counts/1/schema.json';
const FIELDS = [
  { name: 'id', type: 'integer', description: 'The number of the count.' },
  { name: 'place', type: 'string', description: 'Where it was made.' },
  { name: 'day', type: 'date', description: 'When it was made.' },
  { name: 'count', type: 'integer', description: 'How many there were.' },
];

/** A project whose datasets each have a `dataset.yaml` and a small CSV file, and share one schema. With `links`, the files are elsewhere. */
export function tableDatasetProject(folder, count, { links = false } = {}) {
  const writer = createWriter(4);
  const home = (index) => `content/datasets/counts-${index}`;
  const csv = () => {
    const row = (_, id) => `${id + 1},${writer.word(300)},2024-01-${10 + writer.below(20)},${writer.below(1000)}\n`;
    return `id,place,day,count\n${Array.from({ length: ROWS }, row).join('')}`;
  };
  const version = (index, number) => {
    const file = links ? `url: https://files.example.org/${index}/${number}.csv` : `path: ${number}/counts.csv`;
    return `  - version: "${number}"\n    issued: 202${number}-01-01\n    distributions:\n      - ${file}\n        schema: ${SCHEMA}\n`;
  };
  const dataset = (_, index) => {
    const metadata = `title: ${writer.title(5)} ${index}\ndescription: ${writer.sentence(30)}\nversions:\n${version(index, 1)}`;
    const table = csv();
    return [[`${home(index)}/dataset.yaml`, metadata], ...(links ? [] : [[`${home(index)}/1/counts.csv`, table]])];
  };
  writeFiles(folder, [
    ['content/catalog.yaml', 'title: Made-up counts\nurl: https://data.example.org/\nlicense: CC0-1.0\n'],
    [`schemas/${SCHEMA}`, JSON.stringify({ fields: FIELDS, primaryKey: 'id' })],
    ...Array.from({ length: count }, dataset).flat(),
  ]);
  return {
    folder,
    addVersion() {
      writeFiles(folder, [[`${home(count >> 1)}/2/counts.csv`, csv()]]);
      fs.appendFileSync(join(folder, home(count >> 1), 'dataset.yaml'), version(count >> 1, 2));
    },
  };
}
