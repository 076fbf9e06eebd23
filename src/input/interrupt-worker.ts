// A thread that sleeps until Ctrl-C, and then stops the process, whatever the main thread is in the middle of.

import { runInThisContext } from 'node:vm';
import { type MessagePort, parentPort, receiveMessageOnPort } from 'node:worker_threads';
import { stop } from './interrupts.ts';

const port = parentPort as MessagePort;

function latestLeftovers(): string[] {
  let latest: string[] = [];
  for (let received; (received = receiveMessageOnPort(port));) latest = received.message as string[];
  return latest;
}

function sleepUntilCtrlC(): void {
  try {
    runInThisContext('Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0)', { breakOnSigint: true });
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code !== 'ERR_SCRIPT_EXECUTION_INTERRUPTED') throw error;
  }
}

sleepUntilCtrlC();
stop('SIGINT', latestLeftovers);
port.postMessage('stopped');
