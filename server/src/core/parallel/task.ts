import type { OnProgress } from '../formats/byte-input';

/** A function that a worker thread can run. Its input and output must survive structured cloning. */
export interface Task<Input, Output> {
  /** Unique among the tasks that `worker-main.ts` lists. */
  readonly name: string;
  run(input: Input, onProgress: OnProgress): Output | Promise<Output>;
}

export interface Workers {
  /** How many tasks can run at once. */
  readonly threads: number;
  run<Input, Output>(task: Task<Input, Output>, input: Input, onProgress?: OnProgress): Promise<Output>;
}

/** Runs every task on the calling thread. */
export const inlineWorkers: Workers = {
  threads: 1,
  run: async (task, input, onProgress = () => undefined) => task.run(input, onProgress),
};

/** The outputs in the order of the inputs. Only a few are computed ahead, so a slow consumer bounds the memory. */
export async function* runInOrder<Input, Output>(
  workers: Workers,
  task: Task<Input, Output>,
  inputs: Iterable<Input>,
): AsyncGenerator<Output> {
  const running: Promise<Output>[] = [];
  for (const input of inputs) {
    const output = workers.run(task, input);
    // A failure is thrown when its turn comes, not as an unhandled rejection before.
    output.catch(() => undefined);
    running.push(output);
    if (running.length > 2 * workers.threads) yield await running.splice(0, 1)[0];
  }
  for (const output of running) yield await output;
}
