import { availableParallelism } from 'node:os';
import workerpool from 'workerpool';
import { freeAddressSpace } from '../address-space';
import { InputError } from '../input-error';
import type { OnProgress } from '../progress';
import type { TaskReply } from './serve-tasks';
import { inlineWorkers, type Task, type Workers } from './task';

/** With more threads, the main thread cannot keep them all busy, and they only cost memory. */
const MAX_DEFAULT_THREADS = 8;
/** In bytes: what a thread reserves when it starts, and room for its share of the data. */
const ADDRESS_SPACE_PER_THREAD = 1.5 * 2 ** 30;

export interface WorkerPool extends Workers {
  /** Stops the threads. Unfinished tasks are rejected. */
  close(): Promise<void>;
}

/** `script` is the bundle of `worker-main.ts`. Threads start when they are first needed, and only as many as fit in the address space. */
export function createWorkerPool(script: string, wanted = defaultThreads()): WorkerPool {
  const threads = Math.min(wanted, Math.floor(freeAddressSpace() / ADDRESS_SPACE_PER_THREAD));
  if (threads <= 1) return { ...inlineWorkers, close: () => Promise.resolve() };
  const pool = workerpool.pool(script, { maxWorkers: threads, workerType: 'thread' });
  return {
    threads,
    async run<Input, Output>({ name }: Task<Input, Output>, input: Input, onProgress?: OnProgress): Promise<Output> {
      const reply = await pool.exec<(input: Input) => TaskReply>(name, [input], { on: onProgress });
      if ('problems' in reply) throw new InputError(reply.problems);
      return reply.output as Output;
    },
    close: async () => void (await pool.terminate(true)),
  };
}

export function defaultThreads(): number {
  return Math.min(availableParallelism(), MAX_DEFAULT_THREADS);
}
