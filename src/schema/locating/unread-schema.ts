/** One version of a schema that is yet to be read. */
export interface UnreadSchema {
  name: string;
  /** Absent where only the schema's own files can tell. */
  version?: string;
  entries: string[];
  /** The folder that holds this version and no other, where there is one. */
  folder?: string;
}
