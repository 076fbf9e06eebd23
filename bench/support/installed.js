import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import fs from 'node:fs';
import { join } from 'node:path';
import { CHECKOUT } from '../../test/support/project.js';
import { measure } from './measure.js';

/** Datafolio as npm installs it, which runs compiled `lib/` where a checkout strips types at every start. */
export function install(folder, checkout = CHECKOUT) {
  const { files } = JSON.parse(fs.readFileSync(join(checkout, 'package.json'), 'utf8'));
  const names = [
    ...files.filter((name) => name !== 'lib'),
    'package.json',
    'scripts',
    'tsconfig.json',
    'tsconfig.build.json',
  ];
  for (const name of names) fs.cpSync(join(checkout, name), join(folder, name), { recursive: true });
  fs.symlinkSync(fs.realpathSync(join(checkout, 'node_modules')), join(folder, 'node_modules'), 'junction');
  execFileSync(process.execPath, ['scripts/prepare.js'], { cwd: folder, stdio: 'inherit' });
  const script = join(folder, 'bin/datafolio.js');
  return {
    script,
    run: (...args) => measure(process.execPath, [script, ...args]),
    /** Starts `dev` or `serve`, and resolves once it has said where it listens. */
    async start(...args) {
      const child = spawn(process.execPath, [script, ...args, '--port', '0']);
      const ended = once(child, 'exit');
      let said = '';
      const url = await new Promise((resolve, reject) => {
        const hear = (chunk) => {
          const [address] = /http:\/\/127\.0\.0\.1:\S+/.exec((said += chunk)) ?? [];
          if (address) resolve(address);
        };
        for (const stream of [child.stdout, child.stderr]) stream.on('data', hear);
        ended.then(() => reject(new Error(said)));
      });
      return { url, stop: () => (child.kill(), ended) };
    },
  };
}
