import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import { hostname } from 'node:os';
import { basename, join } from 'node:path';
import fc from 'fast-check';
import { afterEach, beforeAll, describe, expect, it, vi } from 'vitest';
import { withRun } from '../../src/build/open-run.ts';
import { InputError } from '../../src/input/findings.ts';
import { LineReader } from '../../src/ledger/line-reader.ts';
import { parseRecord } from '../../src/ledger/parse.ts';
import { lockLedger, writeLedger } from '../../src/ledger/store.ts';
import { readText } from '../../src/ledger/text/folder.ts';
import { joinFiles, splitIntoFiles } from '../../src/ledger/text/text-files.ts';
import { formatFiles } from '../../src/ledger/writes.ts';
import { project } from '../support/project.js';
import { ledgerFiles, seal } from './seal.js';
import { DOGS, FARES, FOLDER, LEDGER, NEW_FARES, notices, sentence, V1, V2 } from './support.js';

const guide = (...numbers) => ({
  [`${FOLDER}/guide.md`]: `Read this.\n\n## Use\n\n${numbers.map((number) => sentence(number)).join('\n\n')}\n`,
});

const TEXT = 'content/ledger/notices.text';
const [FIRST, SECOND, GUIDE] = ['v-1.0', 'v-1.1', 'docs-guide'].map((name) => `${TEXT}/${name}.txt`);

/** Reads a record from files that are in memory. */
function parse(files) {
  const record = parseRecord(files[LEDGER], LEDGER);
  const names = Object.keys(files).flatMap((path) => (path.startsWith(TEXT) ? basename(path) : []));
  return { record, text: readText(record, { path: TEXT, names, read: (name) => files[`${TEXT}/${name}`] }) };
}

describe("the files of a dataset's record", () => {
  let folder;
  let files;
  beforeAll(async () => {
    folder = notices([V1, V2], guide(1, 2, 3));
    await seal(folder);
    await seal(folder.write(guide(1, 3, 4)));
    files = ledgerFiles(folder);
  });

  it('are read back to the same bytes', () => {
    const { record, text } = parse(files);
    const again = Array.from(formatFiles(record, text), ([name, content]) => [
      name ? `${TEXT}/${name}` : LEDGER,
      content,
    ]);
    expect(Object.fromEntries(again)).toEqual(files);
    expect(Object.keys(files).sort()).toEqual([LEDGER, GUIDE, FIRST, SECOND]);
  });

  it('have each wording once', () => {
    const all = Object.values(files).join('');
    for (const words of [FARES, NEW_FARES, DOGS, sentence(1), sentence(2)]) expect(all.split(words)).toHaveLength(2);
  });

  it('are read as UTF-8 whatever their text quotes', async () => {
    const quoting = project({ [`${FOLDER}/dataset.yaml`]: `title: 'Été <meta charset=latin1>'` });
    await seal(quoting);
    expect(await seal(quoting)).toMatchObject({ ok: true, written: [] });
  });

  it('are read although the limit on files is lower than their size', async () => {
    const limited = notices([V1], {
      'content/catalog.yaml': 'title: T\nlimits: { fileSize: 600 }\n',
      ...guide(1, 2, 3),
    });
    await seal(limited);
    expect(limited.read(GUIDE).length).toBeGreaterThan(600);
    expect(await seal(limited)).toMatchObject({ ok: true, written: [] });
  });

  it('are whole after a checkout on Windows, and are left alone', async () => {
    const converted = Object.entries(files).map(([path, text]) => [path, `\uFEFF${text.replaceAll('\n', '\r\n')}`]);
    expect(await seal(folder.write(Object.fromEntries(converted)))).toMatchObject({ ok: true, written: [] });
  });

  const conflict = (text) => text.replace('\n', '\n<<<<<<< HEAD\n=======\n>>>>>>> topic\n');
  it.each([
    ['empty', LEDGER, () => '', 'ledger-damaged'],
    ['cut short', LEDGER, (text) => text.slice(0, text.lastIndexOf('\nrelease')), 'ledger-damaged'],
    ['short of a line', LEDGER, (text) => text.replace(/^file .*\n/m, ''), 'ledger-damaged'],
    ["another dataset's", LEDGER, (text) => text.replace('"id":"notices"', '"id":"other"'), 'ledger-damaged'],
    ['in conflict', LEDGER, conflict, 'ledger-conflict'],
    ['of a newer format', LEDGER, (text) => text.replace('ledger 2', 'ledger 3'), 'ledger-newer'],
    ['missing', FIRST, () => undefined, 'ledger-damaged'],
    ['empty', FIRST, () => '', 'ledger-damaged'],
    ['reworded', FIRST, (text) => text.replace('two dollars', 'ten dollars'), 'ledger-damaged'],
    ['cut short', SECOND, (text) => text.slice(0, text.indexOf('\nkeep')), 'ledger-damaged'],
    ['short of a line', SECOND, (text) => text.replace(/^keep .*\n/m, ''), 'ledger-damaged'],
    ['in conflict', SECOND, conflict, 'ledger-conflict'],
    ['missing', GUIDE, () => undefined, 'ledger-damaged'],
    ['reworded', GUIDE, (text) => text.replace('Read this', 'Skip this'), 'ledger-damaged'],
    ['short of a wording', GUIDE, (text) => text.replace(/^wording .*Read this.*\n/m, ''), 'ledger-damaged'],
    ['short of a block', GUIDE, (text) => text.replace(/^block .*\n/m, ''), 'ledger-damaged'],
    ['in conflict', GUIDE, conflict, 'ledger-conflict'],
  ])('stop the build, and are not rebuilt, where one is %s: %s', async (_, path, damage, code) => {
    const damaged = damage(files[path]);
    folder.write(files);
    if (damaged === undefined) folder.remove(path);
    else folder.write({ [path]: damaged });
    const before = ledgerFiles(folder);
    const { ok, findings } = await folder.build();
    expect(findings.filter(({ severity }) => severity === 'error')).toMatchObject([{ code, place: { file: path } }]);
    expect([ok, ledgerFiles(folder)]).toEqual([false, before]);
  });

  it('give a finding, or the same releases, whatever is done to one', () => {
    const whole = parse(files);
    const lines = Object.values(files).flatMap((text) => text.split(/(?<=\n)/));
    const insertion = fc.oneof(
      fc.string({ unit: 'binary', maxLength: 4 }),
      fc.constantFrom('\n', '"', '[', '99999', ...lines),
    );
    const splices = fc.array(fc.tuple(fc.nat(2000), fc.nat(90), insertion), { minLength: 1, maxLength: 3 });
    fc.assert(
      fc.property(fc.constantFrom(...Object.keys(files)), splices, (path, edits) => {
        const damaged = edits.reduce((rest, [place, cut, added]) => {
          const at = place % (rest.length + 1);
          return rest.slice(0, at) + added + rest.slice(at + cut);
        }, files[path]);
        let read;
        try {
          read = parse({ ...files, [path]: damaged });
        } catch (error) {
          return void expect(error).toBeInstanceOf(InputError);
        }
        expect([read.record.releases, read.text.releases]).toEqual([whole.record.releases, whole.text.releases]);
      }),
      { seed: 3, numRuns: 3000 },
    );
  });
});

describe('text in several files', () => {
  it('is joined to the same lines, however long they are', () => {
    const line = fc.oneof(
      fc.string({ unit: 'grapheme', minLength: 1, maxLength: 200 }).map((text) => `text ${JSON.stringify(text)}`),
      fc.nat().map((number) => `block id${number} 0 1`),
    );
    fc.assert(
      fc.property(fc.array(line, { maxLength: 60 }), (lines) => {
        const files = new Map(splitIntoFiles('v-1', lines, { enough: 20, most: 80 }));
        for (const text of files.values()) expect([text.length < 120, text.isWellFormed()]).toEqual([true, true]);
        const folder = { path: TEXT, names: [...files.keys()], read: (name) => files.get(name) };
        expect([...joinFiles('v-1', folder, new LineReader())]).toEqual(lines);
      }),
      { seed: 5, numRuns: 300 },
    );
  });
});

describe('writing the ledger', () => {
  const LOCK = 'content/.ledger.lock';
  const inRun = (folder, work) => withRun('check', { source: folder.root }, work);
  afterEach(() => vi.restoreAllMocks());

  it('lets one run at a time hold it', async () => {
    const folder = project();
    await inRun(folder, async (run) => {
      await lockLedger(run);
      await expect(inRun(folder, (other) => lockLedger(other, 0))).rejects.toThrow('Another Datafolio command');
    });
    expect(folder.has(LOCK)).toBe(false);
  });

  it.each([spawnSync(process.execPath, ['--version']).pid, process.pid])(
    'takes over the lock of a process that has died',
    async (pid) => {
      const folder = project({ [LOCK]: `${pid} ${hostname()} old` });
      await inRun(folder, async (run) => {
        await lockLedger(run, 0);
        expect(folder.read(LOCK)).not.toContain(' old');
      });
    },
  );

  it('changes no file when the disk fills, and clears away what a killed run left', async () => {
    const folder = project({ 'content/ledger/a.ledger': 'old', 'content/ledger/.z.ledger.writing': 'half' });
    const writes = new Map(['a', 'b'].map((id) => [`content/ledger/${id}.ledger`, 'new']));
    await inRun(folder, async (run) => {
      const full = () => {
        throw Object.assign(new Error('full'), { code: 'ENOSPC' });
      };
      const write = fs.writeFileSync;
      vi.spyOn(fs, 'writeFileSync').mockImplementationOnce(write).mockImplementationOnce(full);
      expect(() => writeLedger(run, writes)).toThrow('cannot be written (ENOSPC)');
    });
    expect([fs.readdirSync(join(folder.root, 'content/ledger')), folder.read('content/ledger/a.ledger')]).toEqual([
      ['a.ledger'],
      'old',
    ]);
  });

  it('refuses a ledger folder that leads outside the project', async () => {
    const [folder, elsewhere] = [notices(), project()];
    fs.symlinkSync(elsewhere.root, join(folder.root, 'content/ledger'));
    await expect(seal(folder)).rejects.toThrow('outside the source');
    expect(fs.readdirSync(elsewhere.root)).toEqual(['content']);
  });
});
