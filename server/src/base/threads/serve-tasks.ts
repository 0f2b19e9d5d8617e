import workerpool from 'workerpool';
import { InputError } from '../input-error';
import type { Problem } from '../problem';
import { collectGarbage } from './collect-garbage';
import type { Task } from './task';

export type TaskReply = { output: unknown } | { problems: readonly Problem[] };

/** A collection discards optimised code. With one every 0.4 s, training took a quarter longer. */
const MILLISECONDS_BETWEEN_COLLECTIONS = 4000;
let lastCollection = performance.now();

/** The worker's side of the pool: offers each task under its name, and sends its progress as events. */
export function serveTasks(tasks: readonly Task<never, unknown>[]): void {
  workerpool.worker(Object.fromEntries(tasks.map((task) => [task.name, (input: never) => answer(task, input)])));
}

async function answer(
  task: Task<never, unknown>,
  input: never,
): Promise<TaskReply | InstanceType<typeof workerpool.Transfer>> {
  try {
    const output = await task.run(input, (fraction) => workerpool.workerEmit(fraction));
    const moved = task.movedArraysOf?.(output).map(({ buffer }) => buffer as ArrayBuffer);
    return moved ? new workerpool.Transfer({ output }, moved) : { output };
  } catch (error) {
    // An error loses its class when it is sent to another thread.
    if (error instanceof InputError) return { problems: error.problems };
    throw error;
  } finally {
    if (performance.now() - lastCollection > MILLISECONDS_BETWEEN_COLLECTIONS) {
      lastCollection = performance.now();
      setImmediate(collectGarbage);
    }
  }
}
