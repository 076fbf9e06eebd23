// Makes lib/, which is what an installed package runs: Node does not run TypeScript under node_modules.
import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import { createRequire } from 'node:module';
import { shipTheme } from '../src/build/theme.ts';
import { editorSchema } from '../src/metadata/keys/editor-schema.ts';

const compiler = createRequire(import.meta.url).resolve('typescript/bin/tsc');

fs.rmSync('lib', { recursive: true, force: true });
execFileSync(process.execPath, [compiler, '--project', 'tsconfig.build.json'], { stdio: 'inherit' });
fs.cpSync('src', 'lib', { recursive: true, filter: (path) => !path.endsWith('.ts') });
for (const name of ['catalog', 'dataset'])
  fs.writeFileSync(`lib/${name}.schema.json`, `${JSON.stringify(editorSchema(name), null, 2)}\n`);
await shipTheme();
