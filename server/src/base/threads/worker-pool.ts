import { on } from 'node:events';
import { availableParallelism } from 'node:os';
import { Worker } from 'node:worker_threads';
import { InputError } from '../input-error';
import type { OnProgress } from '../progress';
import type { TaskReply, TaskRequest } from './serve-tasks';
import { inlineWorkers, type Task, type Workers } from './task';

/** Beyond this the main thread cannot keep the workers busy, and they only cost memory. */
const MOST_DEFAULT_THREADS = 8;

export interface WorkerPool extends Workers {
  /** Stops the threads. Tasks that have not finished never settle. */
  close(): Promise<void>;
}

/** `script` is the bundle of `worker-main.ts`. Threads start when first needed. */
export function createWorkerPool(script: string, threads = defaultThreads()): WorkerPool {
  return threads <= 1 ? { ...inlineWorkers, close: () => Promise.resolve() } : new ThreadPool(script, threads);
}

export function defaultThreads(): number {
  return Math.min(availableParallelism(), MOST_DEFAULT_THREADS);
}

class ThreadPool implements WorkerPool {
  private readonly started = new Set<Worker>();
  private readonly idle: Worker[] = [];
  private readonly waiting: ((worker: Worker) => void)[] = [];

  constructor(
    private readonly script: string,
    readonly threads: number,
  ) {}

  async run<Input, Output>({ name }: Task<Input, Output>, input: Input, onProgress?: OnProgress): Promise<Output> {
    const worker = await this.acquire();
    worker.postMessage({ name, input } satisfies TaskRequest);
    const reply = await replyFrom(worker, onProgress).catch((error: unknown) => {
      // The thread died, as when it runs out of memory. Another takes its place, so no queued task is stranded.
      this.started.delete(worker);
      if (this.waiting.length > 0) this.release(this.start());
      throw error;
    });
    this.release(worker);
    if ('problems' in reply) throw new InputError(reply.problems);
    if ('error' in reply) throw reply.error;
    return reply.output as Output;
  }

  async close(): Promise<void> {
    this.waiting.length = 0;
    await Promise.all([...this.started].map((worker) => worker.terminate()));
  }

  private async acquire(): Promise<Worker> {
    const worker = this.idle.pop();
    if (worker) return worker;
    return this.started.size < this.threads ? this.start() : new Promise((resolve) => this.waiting.push(resolve));
  }

  private release(worker: Worker): void {
    const next = this.waiting.shift();
    if (next) next(worker);
    else this.idle.push(worker);
  }

  private start(): Worker {
    const worker = new Worker(this.script);
    this.started.add(worker);
    return worker;
  }
}

async function replyFrom(worker: Worker, onProgress?: OnProgress): Promise<TaskReply> {
  for await (const [message] of on(worker, 'message') as AsyncIterable<[number | TaskReply]>) {
    if (typeof message !== 'number') return message;
    onProgress?.(message);
  }
  throw new Error('A worker thread ended without a reply.');
}
