import { once } from 'node:events';
import { MessageChannel } from 'node:worker_threads';
import type { Run } from '../input/run.ts';
import { startThread } from '../input/thread.ts';
import { remembering, rememberingWeakly } from '../model/remembering.ts';
import type { DeflateJob } from './deflate.ts';

/** From this size a file is worth another thread, and a cache entry of its own. */
export const LARGE_FILE = 500_000;

/** Gives the location of a source file's compressed bytes, which end early if they are more than the limit. */
export type Compressor = (path: string) => Promise<string>;

/** The work goes on in another thread from the first time that a file is asked for. */
export function createCompressor(run: Run, limit: number): Compressor {
  return remembering((path) => {
    const key = ['deflated', run.source.digest(path).sha256, limit];
    const from = run.source.location(path);
    const result = run.cache.file(key, (to) => deflaterOf(run)({ from, to, limit }));
    // A failure is for whoever waits for the result, which may be much later.
    result.catch(() => undefined);
    return result;
  });
}

/**
 * One thread serves a whole run. With a core to spare, it saves up to a tenth of the build of a large table or text.
 * fflate's `AsyncDeflate` is as fast, but its thread takes the process's flags, and fails under `--input-type=module`.
 */
const deflaterOf = rememberingWeakly(startDeflater);

function startDeflater(run: Run): (job: DeflateJob) => Promise<void> {
  const worker = startThread(import.meta, 'deflate-worker', run);
  const stopped = once(worker, 'exit').then(() =>
    Promise.reject(new Error('The thread that compresses files stopped')),
  );
  return async (job) => {
    const { port1, port2: reply } = new MessageChannel();
    worker.postMessage({ job, reply }, [reply]);
    try {
      const [failure] = (await Promise.race([once(port1, 'message'), stopped])) as [{ error: Error; code?: string }?];
      if (failure) throw Object.assign(failure.error, { code: failure.code });
    } finally {
      port1.close();
    }
  };
}
