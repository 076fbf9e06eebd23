import type { Source } from '../input/source.ts';
import type { ReadingRules } from '../model/document.ts';
import type { Draft } from './outline/draft.ts';

export interface ReadOptions {
  /** The document's id. The default is the file's base name. */
  id?: string;
  reading?: ReadingRules;
  /** False leaves XML to inference alone. */
  presets?: boolean;
  /** Lets an MDX file run. Without it, the file is read as Markdown. */
  runCode?: boolean;
}

/** Gives nothing where the file holds no prose. */
export type DocumentReader = (
  source: Source,
  path: string,
  options: ReadOptions,
) => ParsedDocument | undefined | Promise<ParsedDocument | undefined>;

/** What the reader of a format gives. */
export interface ParsedDocument {
  drafts: Draft[];
  /** A title that the source states as such. */
  title?: string;
  /** A title to use where no heading stands over the whole text. */
  fallbackTitle?: string;
  language?: string;
}
