import type { Words } from '../../model/message.ts';
import { errorSaying, type ValidationError } from '../../model/validation.ts';
import type { OpenColumn, OpenTable } from '../table-file.ts';

const MOST_ERRORS = 50;

/** What validating one table finds. */
export class Faults {
  readonly errors: ValidationError[] = [];
  count = 0;
  /** The rules that could not be checked, in words. */
  readonly unchecked: Words[] = [];
  readonly #table: OpenTable;

  constructor(table: OpenTable) {
    this.#table = table;
  }

  inHeader(fault: Words, column?: Pick<OpenColumn, 'name' | 'field'>): void {
    this.count++;
    this.errors.push({ ...errorSaying(fault), count: 1, line: this.#table.headerLine, ...this.#about(column) });
  }

  /** `examples` are the first few of `total` faults of one kind. */
  inRows(
    total: number,
    examples: { fault: Words; rowid: number; count: number; value?: string }[],
    column?: OpenColumn,
  ): void {
    this.count += total;
    for (const { rowid, fault, ...error } of examples)
      this.errors.push({
        ...error,
        ...errorSaying(fault),
        row: rowid + 1,
        line: this.#table.lineOf(rowid),
        ...this.#about(column),
      });
  }

  first(): ValidationError[] {
    return this.errors.slice(0, MOST_ERRORS).sort((a, b) => (a.row ?? 0) - (b.row ?? 0));
  }

  #about(column?: Pick<OpenColumn, 'name' | 'field'>): Pick<ValidationError, 'field' | 'component'> {
    return { field: column?.name, component: column?.field?.shape.ref ?? this.#table.declared?.key };
  }
}
