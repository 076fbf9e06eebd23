import fs from 'node:fs';
import { join } from 'node:path';
import { editFile, writeFiles } from './files.js';
import { createWriter } from './words.js';

const WORDS = 50;
const REWORDED = 0.05;
const IN_A_SECTION = 10;
const SECTIONS_IN_A_CHAPTER = 20;

const DATASET = `title: Made-up code of law
description: A long text in two versions.
license: CC0-1.0
versions:
  - version: "1"
    issued: 2024-01-01
    distributions: [{ path: 1/code.xml }]
  - version: "2"
    issued: 2025-01-01
    draft: true
    distributions: [{ path: 2/code.xml }]
`;

/** A project with one XML document in two versions. The second is a draft, since a release cannot be edited. */
export function paragraphProject(folder, count) {
  const writer = createWriter(1);
  const old = Array.from({ length: count }, () => writer.sentence(WORDS));
  const texts = old.map((text) => (writer.random() < REWORDED ? reword(text, writer) : text));
  writeFiles(folder, [
    ['content/catalog.yaml', 'title: Made-up laws\nurl: https://laws.example.org/\n'],
    ['content/datasets/code/dataset.yaml', DATASET],
    ['content/datasets/code/1/code.xml', xml(old)],
    ['content/datasets/code/2/code.xml', xml(texts)],
  ]);
  const middle = texts[count >> 1];
  return {
    folder,
    texts,
    editDescription: () => editFile(join(folder, 'content/datasets/code/dataset.yaml'), 'A long', 'A very long'),
    editParagraph: () => editFile(join(folder, 'content/datasets/code/2/code.xml'), middle, `Also: ${middle}`),
  };
}

export function compactParagraphProject(folder, count) {
  const project = paragraphProject(folder, count);
  fs.appendFileSync(join(folder, 'content/catalog.yaml'), 'compact: true\n');
  return project;
}

function reword(text, writer) {
  const words = text.split(' ');
  for (let changes = 1 + writer.below(5); changes > 0; changes--) words[1 + writer.below(WORDS - 2)] = writer.word();
  return words.join(' ');
}

function xml(texts) {
  const { title } = createWriter(2);
  const wrap = (name, size, items) =>
    Array.from({ length: Math.ceil(items.length / size) }, (_, index) => {
      const content = items.slice(index * size, (index + 1) * size).join('\n');
      return `<${name}><num>${index + 1}</num><heading>${title(4)}</heading>\n${content}\n</${name}>`;
    });
  const sections = wrap(
    'section',
    IN_A_SECTION,
    texts.map((text) => `<p>${text}</p>`),
  );
  return `<code><title>Made-up code</title>\n${wrap('chapter', SECTIONS_IN_A_CHAPTER, sections).join('\n')}\n</code>\n`;
}
