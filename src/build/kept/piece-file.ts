import fs from 'node:fs';
import { crc32 } from 'node:zlib';

/** Where one dataset's pieces are in the file: each ends that many bytes after `start`. */
export interface Span {
  start: number;
  ends: number[];
  crc: number;
}

const BYTES = 0;
const JSON_TEXT = 1;

/** The pieces of every dataset, one after another. They wait for the join on disk, and are kept for the next build. */
export class PieceFile {
  readonly location: string;
  readonly #descriptor: number;
  #buffer = Buffer.allocUnsafe(2 ** 20);
  #waiting = 0;
  #size = 0;

  constructor(location: string) {
    this.location = location;
    this.#descriptor = fs.openSync(location, 'w+');
  }

  add(values: unknown[]): Span {
    const parts = values.map((value) => (value instanceof Uint8Array ? value : (JSON.stringify(value) ?? '')));
    const bytes = this.#room(parts.reduce((sum, part) => sum + 1 + Buffer.byteLength(part), 0));
    let end = 0;
    const ends = parts.map((part) => {
      bytes[end++] = typeof part === 'string' ? JSON_TEXT : BYTES;
      if (typeof part === 'string') return (end += bytes.write(part, end));
      bytes.set(part, end);
      return (end += part.length);
    });
    return { start: this.#take(end), ends, crc: crc32(bytes) };
  }

  /** Takes a dataset's pieces over from an earlier file, unless they are damaged. */
  copy(from: number, span: Span): Span | undefined {
    const bytes = this.#room(span.ends.at(-1) ?? 0);
    const isWhole = fs.readSync(from, bytes, 0, bytes.length, span.start) === bytes.length && crc32(bytes) === span.crc;
    return isWhole ? { ...span, start: this.#take(bytes.length) } : undefined;
  }

  read({ start, ends }: Span, index: number): unknown {
    this.flush();
    const from = ends[index - 1] ?? 0;
    const bytes = Buffer.allocUnsafe((ends[index] ?? from) - from);
    fs.readSync(this.#descriptor, bytes, 0, bytes.length, start + from);
    if (bytes[0] === BYTES) return bytes.subarray(1);
    return bytes.length > 1 ? JSON.parse(bytes.toString('utf8', 1)) : undefined;
  }

  close(): void {
    fs.closeSync(this.#descriptor);
  }

  flush(): void {
    if (this.#waiting > 0) fs.writeFileSync(this.#descriptor, this.#buffer.subarray(0, this.#waiting));
    this.#waiting = 0;
  }

  /** Bytes to fill, which count only once `#take` is called. */
  #room(length: number): Buffer {
    if (this.#waiting + length > this.#buffer.length) this.flush();
    if (length > this.#buffer.length) this.#buffer = Buffer.allocUnsafe(length);
    return this.#buffer.subarray(this.#waiting, this.#waiting + length);
  }

  /** Gives their place in the file. */
  #take(length: number): number {
    this.#waiting += length;
    return (this.#size += length) - length;
  }
}
