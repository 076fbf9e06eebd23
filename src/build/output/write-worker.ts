import fs from 'node:fs';
import { parentPort, workerData } from 'node:worker_threads';
import { isInterrupted } from '../../input/interrupts.ts';
import { hashOf } from './file-writer.ts';
import { folderMaker } from './folder-maker.ts';
import { type Batch, type SharedMemory, startAfter } from './write-thread.ts';

const { staging, buffers, full } = workerData as SharedMemory;
const place = folderMaker(staging);

const hashes: string[] = [];

parentPort?.on('message', (batch: Batch | undefined) => {
  if (!batch) return parentPort?.postMessage(hashes);
  const buffer = buffers[batch.buffer] as Uint8Array;
  for (const [index, path] of batch.paths.entries()) {
    if (isInterrupted()) return;
    const bytes = buffer.subarray(startAfter(batch.ends[index - 1]), batch.ends[index]);
    fs.writeFileSync(place(path), bytes);
    hashes.push(hashOf(bytes));
  }
  Atomics.store(full, batch.buffer, 0);
});
