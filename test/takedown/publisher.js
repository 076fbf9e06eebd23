// A made-up publisher who takes random steps. All that it knows is in its files, so that git can revert any step.

import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import { join } from 'node:path';
import { expect } from 'vitest';
import { seededRandom } from '../../bench/matching/edits.js';
import { amend } from '../../src/build/amend.ts';
import { erase } from '../../src/build/erase.ts';
import { InputError } from '../../src/input/findings.ts';
import { sentence } from '../history/support.js';
import { project } from '../support/project.js';

/** Each wording, heading and link has a word of its own, by which it is traced. */
export const TRACE = /zq\d+x/g;

const READINGS = [{ notes: ['aside'] }, { inline: ['aside'] }, { skip: ['aside'] }];
const STEPS = `release release release edit edit edit reorder rename reading amend amend reread reread
  withdraw withdraw withdrawAll lift lift erase erase erase revert revert`.split(/\s+/);

export class Publisher {
  folder = project({ '.gitignore': 'dist\n' });
  /** What was done, for the report of a failure. */
  log = [];
  /** The reason for each word that is erased. */
  erased = new Map();
  /** Every reason that was given, with the kind of its step. */
  reasons = new Map();
  #random;
  #count = 0;

  constructor(seed) {
    this.#random = seededRandom(seed);
    this.git('init', '--quiet');
    const notice = this.#lines(5, (text) => this.#inXml(text), this.#xmlHeading);
    const start = this.#chance(0.35) ? { distributions: ['notice.xml'] } : { versions: [this.#version('1')] };
    this.folder.write({
      'content/datasets/a/dataset.json': JSON.stringify({ title: 'Notices', reading: { prose: true }, ...start }),
      [`content/datasets/a/${start.versions ? '1/' : ''}notice.xml`]: ['<notice>', ...notice, '</notice>'].join('\n'),
      'content/datasets/a/method.md': this.#lines(3, this.#inMarkdown, this.#markdownHeading).join('\n\n'),
    });
    if (start.versions) {
      this.#write('copy.xml', this.#read('1/notice.xml'));
      this.#write('method.md', `${this.#read('method.md')}\n\n[A copy](copy.xml) of the first notice.`);
    }
    this.#change((metadata) => Object.assign(metadata.reading, this.#pick(READINGS)));
  }

  get id() {
    return fs.readdirSync(join(this.folder.root, 'content/datasets')).find((id) => this.folder.has(metadataPath(id)));
  }

  get metadata() {
    return this.folder.json(metadataPath(this.id));
  }

  git(...args) {
    const identity = ['-c', 'user.name=P', '-c', 'user.email=p@example.org', '-c', 'commit.gpgsign=false'];
    return execFileSync('git', [...identity, ...args], { cwd: this.folder.root, encoding: 'utf8', stdio: 'pipe' });
  }

  /** `published` are the traced words that have been on the site. */
  async step(published) {
    for (let done; !done;) {
      const kind = this.#pick(STEPS);
      done = await this[kind](published);
      if (done) this.log.push(`${kind} ${done}`);
    }
    // An edit may go into the same build and commit.
    if (!this.log.at(-1).startsWith('revert') && this.#chance(0.25)) this.log.push(`  with ${this.edit()}`);
  }

  /** Builds and commits. Where the build is refused, it takes the way out that the error names. */
  async publish() {
    for (let attempt = 0; attempt < 8; attempt++) {
      const { ok, findings } = await this.folder.build();
      if (ok) {
        this.git('add', '--all');
        this.git(
          'commit',
          '--quiet',
          '--allow-empty',
          '--message',
          this.log.findLast((line) => !line.startsWith(' ')) ?? 'start',
        );
        return;
      }
      await this.#takeWayOut(findings.find(({ severity }) => severity === 'error'));
    }
    throw new Error('The ways out that the errors name lead to no build');
  }

  async #takeWayOut({ code, cause, fix }) {
    this.log.push(`  refused: ${code}`);
    const [, checkout] = /"git (checkout [^"]+)"/.exec(fix) ?? [];
    const [, amended] = /"datafolio amend [^@]+@(\S+)/.exec(fix) ?? [];
    const [, alias] = /list "([^"]+)" under "aliases"/i.exec(fix) ?? [];
    const [, missing] = (code === 'version-missing' && /^Version "([^"]+)"/.exec(cause)) || [];
    if (checkout) this.git(...checkout.split(' '));
    else if (amended) await this.#amend(amended);
    else if (alias) this.#change((metadata) => (metadata.aliases = [...(metadata.aliases ?? []), alias]));
    else if (missing) {
      expect(fix).toContain('withdrawn');
      this.#change((metadata) => {
        delete metadata.distributions;
        const listed = [...(metadata.versions ?? []), { version: missing, withdrawn: this.#reason('withdraw') }];
        metadata.versions = listed.sort((a, b) => a.version - b.version);
      });
    } else if (code === 'ledger-damaged') {
      expect(fix).toContain('Restore the file from version control');
      this.git('checkout', 'HEAD^', '--', 'content/ledger');
    } else if (code === 'version-order') {
      expect(fix).toContain('oldest first');
      this.#change(({ versions }) => versions.sort((a, b) => a.version - b.version));
    } else throw new Error(`No way out of ${code}: ${cause} ${fix}`);
  }

  release() {
    const { versions = [], withdrawn } = this.metadata;
    const from = [...versions.map(({ version }) => `${version}/notice.xml`), 'notice.xml'].findLast((path) =>
      this.#has(path),
    );
    if (withdrawn || !from) return undefined;
    const version = String(++this.#count);
    this.#write(`${version}/notice.xml`, this.#read(from));
    if (from === 'notice.xml') this.folder.remove(this.#path(from));
    if (from !== 'notice.xml' || this.#chance(0.5)) this.#editFile(`${version}/notice.xml`);
    this.#change((metadata) => {
      delete metadata.distributions;
      metadata.versions = [...versions, this.#version(version)];
    });
    // It may be withdrawn before it is ever sealed, and the next version may follow in the same build.
    if (!this.#chance(0.15)) return version;
    this.#change((metadata) => (metadata.versions.at(-1).withdrawn = this.#reason('withdraw')));
    return `${version} withdrawn${this.#chance(0.5) ? `, ${this.release()}` : ''}`;
  }

  edit() {
    const path = this.#has('notice.xml') && this.#chance(0.5) ? 'notice.xml' : 'method.md';
    return this.#has(path) && this.#editFile(path);
  }

  reorder() {
    const { versions = [] } = this.metadata;
    if (versions.length > 1 && this.#chance(0.4)) {
      this.#change((metadata) => metadata.versions.reverse());
      return 'versions';
    }
    return this.#has('method.md') && this.#editFile('method.md', ['move', 'move']);
  }

  rename() {
    const [old, id] = [this.id, `n${++this.#count}`];
    this.#change((metadata) => (metadata.aliases = [...(metadata.aliases ?? []), old]));
    fs.renameSync(...[old, id].map((name) => join(this.folder.root, 'content/datasets', name)));
    return id;
  }

  reading() {
    const reading = {
      prose: true,
      ...this.#pick(READINGS.filter((one) => !(Object.keys(one)[0] in this.metadata.reading))),
    };
    this.#change((metadata) => (metadata.reading = reading));
    return JSON.stringify(reading);
  }

  async amend() {
    const version = this.#published();
    if (!version) return undefined;
    if (this.#chance(0.3)) return (await this.#amend(version, { docs: true })) && `${version} docs`;
    // The build is refused, and names the command.
    return `${version} ${this.#editFile(`${version}/notice.xml`)}`;
  }

  async reread() {
    const version = this.#published();
    if (!version) return undefined;
    const reading = this.reading();
    await this.#amend(version, { reread: true });
    return `${version} ${reading}`;
  }

  withdraw() {
    const version = this.#published();
    if (!version) return undefined;
    const withoutFiles = this.#chance(0.3);
    this.#change(({ versions }) => {
      const entry = versions.find((one) => one.version === version);
      entry.withdrawn = this.#reason('withdraw');
      if (withoutFiles) delete entry.distributions;
    });
    if (withoutFiles && this.#chance(0.5)) this.folder.remove(this.#path(version));
    return `${version}${withoutFiles ? ' without files' : ''}`;
  }

  withdrawAll() {
    if (this.metadata.withdrawn || this.#chance(0.5)) return undefined;
    this.#change((metadata) => (metadata.withdrawn = this.#reason('withdraw')));
    return 'dataset';
  }

  lift() {
    const { versions = [], withdrawn } = this.metadata;
    const { version } = this.#pick(versions.filter((one) => one.withdrawn && this.#has(one.version))) ?? {};
    if (withdrawn) this.#change((metadata) => delete metadata.withdrawn);
    else if (version)
      this.#change((metadata) => {
        metadata.versions = versions.map((one) => (one.version === version ? this.#version(version) : one));
      });
    return withdrawn ? 'dataset' : version;
  }

  async erase(published) {
    const word = this.#pick([...published].filter((one) => !this.erased.has(one)));
    if (!word) return undefined;
    const reason = this.#reason('erase');
    await erase(this.#chance(0.5) ? word : word.toUpperCase(), reason, { source: this.folder.root });
    this.erased.set(word, reason);
    return word;
  }

  /** One of the last few commits, unless that makes a conflict. */
  revert() {
    const commit = this.#pick(this.git('rev-list', '--min-parents=1', '--max-count=3', 'HEAD').match(/\w+/g) ?? []);
    if (!commit) return undefined;
    const subject = this.git('log', '-1', '--format=%s', commit).trim();
    try {
      this.git('revert', '--no-edit', commit);
      return `"${subject}"`;
    } catch {
      this.git('reset', '--hard', '--quiet');
      return undefined;
    }
  }

  async #amend(version, options) {
    try {
      const { errors } = await amend(this.id, version, this.#reason('amend'), { source: this.folder.root, ...options });
      expect(errors).toEqual([]);
      return true;
    } catch (error) {
      if (error instanceof InputError && error.finding.code === 'nothing-to-amend') return false;
      throw error;
    }
  }

  /** A paragraph or a heading is a line of its file. */
  #editFile(path, kinds) {
    const isXml = path.endsWith('.xml');
    const joint = isXml ? '\n' : '\n\n';
    const lines = this.#read(path).split(joint);
    kinds ??= [0, 1].map(() => this.#pick(['reword', 'reword', 'insert', 'remove', 'move']));
    for (const kind of kinds) {
      const places = [...lines.keys()].filter((index) => /^(<p>|[a-z])/.test(lines[index]));
      const at = this.#pick(places);
      const fresh = () => (isXml ? this.#inXml(this.#words()) : this.#inMarkdown(this.#words()));
      if (kind === 'insert') lines.splice(at, 0, fresh());
      else if (kind === 'remove' && places.length > 2) lines.splice(at, 1);
      else if (kind === 'move') lines.splice(this.#pick(places.slice(0, -1)), 0, ...lines.splice(at, 1));
      else {
        const traced = this.#pick([...lines.keys()].filter((index) => lines[index].match(TRACE)));
        lines[traced] = lines[traced].replace(TRACE, () => this.#trace());
      }
    }
    for (const file of path === '1/notice.xml' ? [path, 'copy.xml'] : [path]) this.#write(file, lines.join(joint));
    return `${path} ${kinds.join()}`;
  }

  #lines(count, paragraph, heading) {
    const paragraphs = Array.from({ length: count }, () => paragraph(this.#words()));
    return [...heading(`Part ${this.#trace()}`, paragraphs.slice(0, 2)), ...heading('Rest', paragraphs.slice(2))];
  }

  #xmlHeading = (words, lines) => [`<section><heading>${words}</heading>`, ...lines, '</section>'];
  #markdownHeading = (words, lines) => [`## ${words}`, ...lines];

  /** A new reading that drops or adds only a short aside keeps the paragraph's id, with other words. */
  #inXml(words) {
    const aside = this.#pick([this.#words(), this.#words(), 'also', '', '']);
    return `<p>${words}${aside && ` <aside>${aside}</aside>`}</p>`;
  }

  #inMarkdown = (words) => {
    const link = this.#pick(['', '', '', ' [Notice](1/notice.xml)', ` [More](https://example.org/${this.#trace()})`]);
    return words + link;
  };

  #words() {
    return `${sentence(++this.#count, 8).slice(0, -1)} ${this.#trace()} ${sentence(++this.#count, 6)}`;
  }

  #trace() {
    return `zq${++this.#count}x`;
  }

  #reason(kind) {
    const reason = `Reason ${++this.#count} was given.`;
    this.reasons.set(reason, kind);
    return reason;
  }

  #version(version) {
    return { version, distributions: [`${version}/notice.xml`] };
  }

  #published() {
    const { versions = [], withdrawn } = this.metadata;
    return withdrawn ? undefined : this.#pick(versions.filter((one) => !one.withdrawn))?.version;
  }

  #change(change) {
    const { metadata } = this;
    change(metadata);
    this.#write('dataset.json', `${JSON.stringify(metadata, null, 1)}\n`);
  }

  #path = (path) => `content/datasets/${this.id}/${path}`;
  #has = (path) => this.folder.has(this.#path(path));
  #read = (path) => this.folder.read(this.#path(path));
  #write = (path, content) => this.folder.write({ [this.#path(path)]: content });
  #pick = (list) => list[Math.floor(this.#random() * list.length)];
  #chance = (share) => this.#random() < share;
}

function metadataPath(id) {
  return `content/datasets/${id}/dataset.json`;
}
