import type { Format } from '../../formats/format.ts';
import { formatOf } from '../../formats/identify.ts';
import { gives } from '../../formats/names.ts';
import { requireCompanions } from '../../input/companions.ts';
import { type Member, membersOf, textsAmong } from '../../input/members.ts';
import type { Source } from '../../input/source.ts';
import type { Grid, Remark, TableInput } from './grid.ts';

/** The format of a file that may hold tables. */
export function tableFormatOf(source: Source, path: string, mediaType?: string): Format | undefined {
  const format = formatOf(source, path, mediaType);
  return gives(format, 'tables') ? format : undefined;
}

/** The tables of a file. Those of an archive are named after their members, as a workbook's are after its sheets. */
export async function readGrids(input: Omit<TableInput, 'companions'>): Promise<Grid[]> {
  const { run, path, format } = input;
  if (format.tables)
    return (await format.tables())({ ...input, companions: requireCompanions(run.source, path, format) });
  const grids: Grid[] = [];
  const members = await membersOf(run, path, format);
  const texts = new Set(textsAmong(members));
  for (const member of members) {
    if (!member.format?.tables) {
      if (!texts.has(member)) input.remark(unusedMember(member));
      continue;
    }
    const remark: TableInput['remark'] = (found) => input.remark({ file: member.path, ...found });
    for (const { layout, sheet, ...grid } of await readGrids({ ...input, ...member, format: member.format, remark })) {
      // The layout is left out, since it would describe the archive as delimited text.
      grids.push({ ...grid, sheet: sheet === undefined ? member.name : `${member.name}/${sheet}` });
    }
  }
  return grids;
}

function unusedMember({ path, format }: Member): Remark {
  const reason = format?.document
    ? 'the archive is read for its tables'
    : 'it holds no table and no text that Datafolio reads';
  return {
    code: 'file-not-used',
    severity: 'note',
    file: path,
    cause: `This member is only in the download, since ${reason}.`,
    fix: 'To show it, publish it as a file of its own.',
  };
}
