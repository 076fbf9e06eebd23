// Loaded with `node --import` into a build. With FAULT set to `kill:<n>` or `full:<n>`, the nth call that
// changes the working folder kills the process, or fails as on a full disk, as do all later writes.
// With `count`, the paths of all such calls are printed, as JSON.
import fs from 'node:fs';

const [kind, when] = process.env.FAULT.split(':');
const NEED_SPACE = ['writeFileSync', 'copyFileSync', 'mkdirSync', 'linkSync'];
const calls = [];

for (const name of [...NEED_SPACE, 'renameSync', 'rmSync']) {
  const real = fs[name];
  fs[name] = (...args) => {
    const path = String(args[['copyFileSync', 'linkSync'].includes(name) ? 1 : 0]);
    if (path.startsWith(process.cwd()) && calls.push(path) >= Number(when)) {
      if (kind === 'kill') process.kill(process.pid, 'SIGKILL');
      if (NEED_SPACE.includes(name)) {
        if (name === 'writeFileSync') real(path, '', args[2]);
        throw Object.assign(new Error('ENOSPC: no space left on device'), { code: 'ENOSPC', syscall: 'write', path });
      }
    }
    return real(...args);
  };
}

if (kind === 'count') process.on('exit', () => console.log(JSON.stringify(calls)));
