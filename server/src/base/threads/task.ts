import type { OnProgress } from '../progress';

/** A function that a worker thread can run. Its input and output must survive structured cloning. */
export interface Task<Input, Output> {
  /** Unique among the tasks that `worker-main.ts` lists. */
  readonly name: string;
  /** Set on a task whose output is worth caching. Returns the part of the input that determines the output. */
  readonly cacheKeyOf?: (input: Input) => unknown;
  /** Returns the output's arrays whose memory is to be moved to the caller, not copied. The task must not keep them. */
  movedArraysOf?(output: Output): readonly ArrayBufferView[];
  run(input: Input, onProgress: OnProgress): Output | Promise<Output>;
}

export interface Workers {
  /** How many tasks can run at once. */
  readonly threads: number;
  run<Input, Output>(task: Task<Input, Output>, input: Input, onProgress?: OnProgress): Promise<Output>;
  /** Set if there is a cache on disk. Returns what an earlier run stored under `key`, or else computes and stores it. */
  remember?<Output>(key: unknown, compute: () => Promise<Output>): Promise<Output>;
}

/** Runs every task on the calling thread. */
export const inlineWorkers: Workers = {
  threads: 1,
  run: async (task, input, onProgress = () => undefined) => task.run(input, onProgress),
};

/** Yields the results in input order. Works at most `ahead` inputs ahead of the consumer, which bounds memory use. */
export async function* mapInOrder<Input, Output>(
  inputs: Iterable<Input>,
  ahead: number,
  work: (input: Input) => Promise<Output>,
): AsyncGenerator<Output> {
  const running: Promise<Output>[] = [];
  for (const input of inputs) {
    const output = work(input);
    // Avoid an unhandled rejection. The error is thrown when this output is awaited below.
    output.catch(() => undefined);
    running.push(output);
    if (running.length > ahead) yield await running.splice(0, 1)[0];
  }
  for (const output of running) yield await output;
}
