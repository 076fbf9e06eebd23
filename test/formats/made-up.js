// Two formats that exist only in tests. Import this before any other of our modules, which index the list as they load.
import { FORMATS } from '../../src/formats/list.ts';

const SIGNATURE = '\u0001BUNDLE';

/** An archive, from pairs of a name and its content. */
export const bundle = (...members) =>
  SIGNATURE + JSON.stringify(members.map(([name, bytes]) => [name, Buffer.from(bytes).toString('base64')]));

function* unpack(source, path) {
  for (const [name, bytes] of JSON.parse(source.text(path).slice(SIGNATURE.length)))
    yield { name, bytes: [Buffer.from(bytes, 'base64')] };
}

/** A table whose cells are in a `.cells` file, and whose column names are in a `.names` file beside it. */
async function readCells(input) {
  const { Stage } = await import('../../src/tables/read/stage.ts');
  const linesOf = (path) => input.run.source.text(path).trim().split('\n');
  const header = linesOf(input.companions.get('names'));
  const notes = input.companions.has('notes') ? linesOf(input.companions.get('notes')) : [];
  const stage = new Stage(input, header.length);
  for (const [index, line] of linesOf(input.path).entries()) stage.add(line.split(' '), index + 1);
  return [{ ...(await stage.load()), header, notes }];
}

FORMATS.push(
  {
    name: 'Bundle',
    extensions: ['bundle'],
    mediaTypes: ['application/x-bundle'],
    signature: SIGNATURE,
    members: async () => unpack,
  },
  {
    name: 'Cells',
    extensions: ['cells'],
    mediaTypes: ['application/x-cells'],
    companions: { required: ['names'], optional: ['notes'] },
    tables: async () => readCells,
  },
);
