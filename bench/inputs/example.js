import fs from 'node:fs';
import { join } from 'node:path';
import { CHECKOUT } from '../../test/support/project.js';

/** A copy of a checkout's example catalogue. */
export function exampleProject(folder, checkout = CHECKOUT) {
  for (const name of ['content', 'schemas']) fs.cpSync(join(checkout, name), join(folder, name), { recursive: true });
  return { folder };
}
