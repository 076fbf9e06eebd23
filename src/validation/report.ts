import type { Finding } from '../model/finding.ts';
import { english, published, type Translatable, type Words } from '../model/message.ts';
import { reasonSaying, type Validation } from '../model/validation.ts';

/** All that comes of checking one file, whichever dataset it is in, so that it can be cached. */
export interface Report {
  validation: Validation;
  /** Why the file itself could not be read. Its severity depends on the version that it is in. */
  fault?: Finding;
  /** Findings about the schema or the engines. */
  notices: Finding[];
  encodingGuessed?: boolean;
}

const SYNTAX_CODES = ['xml-syntax', 'json-syntax'];

/** A finding whose cause is also the reason shown on the file's page. */
export type Obstacle = Finding & Translatable;

export function causeSaying(translatable: Words): Pick<Obstacle, 'cause' | 'translatable'> {
  return { cause: english(translatable), translatable };
}

export function unchecked(why: Words): Report {
  return { validation: { status: 'not-checked', ...reasonSaying(why), errors: [], errorCount: 0 }, notices: [] };
}

export function obstructed(obstacle: Obstacle): Report {
  return { ...unchecked(obstacle.translatable ?? { english: obstacle.cause }), notices: [published(obstacle)] };
}

/** A file with bad syntax is invalid. One that was refused for another reason, such as a limit, is not checked. */
export function unreadable(fault: Finding): Report {
  const {
    code,
    cause: message,
    place: { line, column },
  } = fault;
  if (!SYNTAX_CODES.includes(code)) return { ...unchecked({ english: message }), fault };
  return {
    validation: { status: 'invalid', errors: [{ message, line, column, count: 1 }], errorCount: 1 },
    fault,
    notices: [],
  };
}
