import type { Worker } from 'node:worker_threads';
import type { Run } from '../../input/run.ts';
import { answerOf, startThread } from '../../input/thread.ts';
import type { WrittenFile } from './file-writer.ts';

/** The memory that the two threads share. A buffer is marked as full from when it is handed over until it is written. */
export interface SharedMemory {
  staging: string;
  buffers: Uint8Array[];
  full: Int32Array;
}

/** The files in a buffer. Each starts where `startAfter` says. */
export interface Batch {
  buffer: number;
  paths: string[];
  ends: number[];
}

export interface WriteThread {
  /** False where the thread is behind, or not yet worth starting: the caller then writes the file itself. */
  take(file: WrittenFile, bytes: Uint8Array): boolean;
  /** Resolves once all that it took is written, and has its `hash`. */
  finish(): Promise<void>;
}

/** V8 copies into shared memory a byte at a time, unless the place is a multiple of eight. */
export function startAfter(end = 0): number {
  return Math.ceil(end / 8) * 8;
}

const FILES_BEFORE_START = 1000;
const BUFFERS = 32;
const BUFFER_BYTES = 2 ** 20;

/**
 * A thread that only hashes and writes files. Making a small file takes the system longer than rendering it
 * takes us, so this uses a second core without a second copy of the catalogue.
 */
export function createWriteThread(staging: string, run: Run): WriteThread {
  let offered = 0;
  const taken: WrittenFile[] = [];
  let started: { memory: SharedMemory; worker: Worker; done: Promise<string[]> } | undefined;
  let batch: Batch | undefined;
  const send = (): void => {
    if (batch && started) {
      Atomics.store(started.memory.full, batch.buffer, 1);
      started.worker.postMessage(batch);
    }
    batch = undefined;
  };
  return {
    take(file, bytes) {
      if (++offered < FILES_BEFORE_START || bytes.length > BUFFER_BYTES) return false;
      const { buffers, full } = (started ??= start(staging, run)).memory;
      if (startAfter(batch?.ends.at(-1)) + bytes.length > BUFFER_BYTES) send();
      if (!batch) {
        const buffer = buffers.findIndex((_, index) => Atomics.load(full, index) === 0);
        if (buffer === -1) return false;
        batch = { buffer, paths: [], ends: [] };
      }
      const used = startAfter(batch.ends.at(-1));
      buffers[batch.buffer]?.set(bytes, used);
      taken.push(file);
      batch.paths.push(file.path);
      batch.ends.push(used + bytes.length);
      return true;
    },
    async finish() {
      send();
      started?.worker.postMessage(undefined);
      (await started?.done)?.forEach((hash, index) => ((taken[index] as WrittenFile).hash = hash));
    },
  };
}

function start(staging: string, run: Run): { memory: SharedMemory; worker: Worker; done: Promise<string[]> } {
  const memory: SharedMemory = {
    staging,
    buffers: Array.from({ length: BUFFERS }, () => new Uint8Array(new SharedArrayBuffer(BUFFER_BYTES))),
    full: new Int32Array(new SharedArrayBuffer(BUFFERS * Int32Array.BYTES_PER_ELEMENT)),
  };
  const worker = startThread(import.meta, 'write-worker', run, { workerData: memory });
  return { memory, worker, done: answerOf(worker) };
}
