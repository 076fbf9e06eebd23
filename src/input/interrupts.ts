// What a process does when it is told to stop: it removes what it has half made, and then ends by that signal.

import fs from 'node:fs';
import { constants } from 'node:os';
import { extname } from 'node:path';
import { setImmediate as nextTurn } from 'node:timers/promises';
import { getEnvironmentData, setEnvironmentData, Worker } from 'node:worker_threads';

const SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP'] as const;
type Signal = (typeof SIGNALS)[number];

/** The flags that all threads of the process share. */
const [STOPPING, BUSY, CLEARED] = [0, 1, 2];
const FLAGS = 'datafolio interrupts';
const flags = (getEnvironmentData(FLAGS) as Int32Array | undefined) ?? new Int32Array(new SharedArrayBuffer(12));
setEnvironmentData(FLAGS, flags);

/** Time for another thread to finish the file that it is writing. */
const SETTLE_MS = 30;
const TURN_MS = 100;

const leftovers = new Set<string>();
let watcher: Worker | undefined;
let isHandling = false;
let lastTurn = 0;

/**
 * Takes over the signals until what it returns is called. A listener runs only between synchronous
 * steps, so with `atOnce` a thread waits for Ctrl-C, the one signal that Node lets a thread have.
 */
export function handleInterrupts({ atOnce = false } = {}): () => void {
  const listener = (signal: Signal): void => {
    stop(signal, () => leftovers, release);
    haltIfInterrupted();
  };
  const release = (): void => {
    isHandling = false;
    for (const signal of SIGNALS) process.off(signal, listener);
  };
  for (const signal of SIGNALS) process.on(signal, listener);
  isHandling = true;
  if (atOnce && !watcher) {
    const script = new URL(`interrupt-worker${extname(import.meta.filename)}`, import.meta.url);
    watcher = new Worker(script, { execArgv: [], env: {} });
    // Where the thread fails, the listeners still serve.
    watcher.on('error', () => undefined).on('message', haltIfInterrupted);
    watcher.unref();
  }
  return release;
}

/** Makes a file or folder that is removed if the process is stopped before `release` is called. */
export function makeTemporary(make: () => string): { location: string; release(): void } {
  return uninterrupted(() => {
    const location = make();
    leftovers.add(location);
    watcher?.postMessage([...leftovers]);
    const release = (): void => {
      leftovers.delete(location);
      watcher?.postMessage([...leftovers]);
    };
    return { location, release };
  });
}

/** A folder that `makeTemporary` makes, whose name starts with `prefix`. */
export function temporaryFolder(prefix: string): { location: string; remove(): void } {
  const { location, release } = makeTemporary(() => fs.mkdtempSync(prefix));
  const remove = (): void => {
    fs.rmSync(location, { recursive: true, force: true });
    release();
  };
  return { location, remove };
}

/** Does all of some work or none of it, whenever a signal comes. */
export function uninterrupted<T>(work: () => T): T {
  if (Atomics.load(flags, BUSY)) return work();
  Atomics.store(flags, BUSY, 1);
  try {
    if (!isInterrupted()) return work();
  } finally {
    Atomics.store(flags, BUSY, 0);
    Atomics.notify(flags, BUSY);
    haltIfInterrupted();
  }
  throw new Error('The process did not stop');
}

export function isInterrupted(): boolean {
  return Atomics.load(flags, STOPPING) !== 0;
}

/** Once another thread is stopping the process, nothing more may be written or reported. */
export function haltIfInterrupted(): void {
  if (!isInterrupted()) return;
  Atomics.wait(flags, CLEARED, 0);
  // The first process of a container outlives a signal that it has no listener for.
  // eslint-disable-next-line no-restricted-properties -- Only a caller of `handleInterrupts` gets here.
  process.exit(128 + Atomics.load(flags, STOPPING));
}

/** Lets the listeners run, which awaiting a settled promise does not. Unless `now`, it does so a few times a second. */
export async function heedInterrupts({ now = false } = {}): Promise<void> {
  haltIfInterrupted();
  if (!isHandling || (!now && performance.now() - lastTurn < TURN_MS)) return;
  // The first turn may begin after the point at which signals are looked for.
  await nextTurn();
  await nextTurn();
  lastTurn = performance.now();
}

/** Removes the leftovers and raises the signal again, once `unlisten` has left it to the system. Any thread may call it. */
export function stop(signal: Signal, leftoversNow: () => Iterable<string>, unlisten?: () => void): void {
  if (Atomics.compareExchange(flags, STOPPING, 0, constants.signals[signal]) !== 0)
    return void Atomics.wait(flags, CLEARED, 0);
  while (Atomics.load(flags, BUSY)) Atomics.wait(flags, BUSY, 1);
  Atomics.wait(flags, CLEARED, 0, SETTLE_MS);
  for (const location of [...leftoversNow()].reverse()) {
    try {
      fs.rmSync(location, { recursive: true, force: true, maxRetries: 5 });
    } catch {
      // The next build clears it away.
    }
  }
  unlisten?.();
  // Windows cannot raise a closed terminal's signal.
  if (signal !== 'SIGHUP' || process.platform !== 'win32') process.kill(process.pid, signal);
  Atomics.store(flags, CLEARED, 1);
  Atomics.notify(flags, CLEARED);
}
