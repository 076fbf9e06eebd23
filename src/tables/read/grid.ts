import type { Format } from '../../formats/format.ts';
import type { Run } from '../../input/run.ts';
import type { Finding } from '../../model/finding.ts';
import type { Dialect } from '../../model/table.ts';
import type { Engine } from '../engine.ts';

/** A table in the engine, as it is written. Its columns are `c0`, `c1`…, all text, and NULL where empty. */
export interface Grid {
  /** Its name in the engine. `rowid` counts its rows from 0. */
  table: string;
  sheet?: string;
  rows: number;
  /** As in the file, so maybe empty or repeated. Shorter than `width` where rows are wider than the header. */
  header: string[];
  width: number;
  headerLine?: number;
  /** The line of the file, or the row of the sheet, on which a row starts. */
  lineOf(rowid: number): number | undefined;
  /** The type of each column, where the format records it. */
  types?: (string | undefined)[];
  notes: string[];
  layout?: Dialect;
}

/** `file` is for a place in another file than the one that was opened, such as a member of an archive. */
export type Remark = Omit<Finding, 'place'> & { file?: string; line?: number; sheet?: string };

export interface TableInput {
  run: Run;
  engine: Engine;
  path: string;
  format: Format;
  /** The source paths of the files that are read with it, by extension. */
  companions: Map<string, string>;
  dialect: Dialect;
  /** Reports what had to be guessed or left out. */
  remark(remark: Remark): void;
}

/** Reads every table of a file. Gives none where the file holds something else. */
export type GridReader = (reading: TableInput) => Promise<Grid[]>;

export const MOST_COLUMNS = 4096;

/** A value as a finding quotes it. */
export function quoted(value: string): string {
  return JSON.stringify(value.length > 60 ? `${value.slice(0, 60).toWellFormed()}…` : value);
}
