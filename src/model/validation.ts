import { english, type Translatable, type Words } from './message.ts';
import type { ComponentKey } from './shape.ts';

export interface ValidationError extends Translatable {
  message: string;
  /** How to put it right, where more can be said than the message does. */
  fix?: string;
  /** Where it first occurs. */
  line?: number;
  column?: number;
  /** In a table. */
  row?: number;
  field?: string;
  value?: string;
  /** How often it occurs. */
  count: number;
  /** The component of the file's schema that it breaks. */
  component?: ComponentKey;
}

export interface Validation extends Translatable {
  status: 'valid' | 'invalid' | 'not-checked';
  /** What checked it, such as `libxml2`. */
  engine?: string;
  /** Why it was not checked. */
  reason?: string;
  /** The first distinct errors; `errorCount` counts all. */
  errors: ValidationError[];
  errorCount: number;
}

export function errorSaying(translatable: Words): Pick<ValidationError, 'message' | 'translatable'> {
  return { message: english(translatable), translatable };
}

export function reasonSaying(translatable: Words): Pick<Validation, 'reason' | 'translatable'> {
  return { reason: english(translatable), translatable };
}
