import type { MessagePort } from 'node:worker_threads';
import { InputError } from '../input-error';
import type { Problem } from '../problem';
import type { OnProgress } from '../progress';
import type { Task } from './task';

export interface TaskRequest {
  name: string;
  input: unknown;
}

export type TaskReply = { output: unknown } | { problems: readonly Problem[] } | { error: unknown };

/** The worker's side of the pool: answers each request on `port` with its progress, as numbers, and then one reply. */
export function serveTasks(port: MessagePort, tasks: readonly Task<never, unknown>[]): void {
  port.on('message', (request: TaskRequest) => {
    void answer(request, tasks, (fraction) => port.postMessage(fraction)).then((reply) => port.postMessage(reply));
  });
}

async function answer(
  { name, input }: TaskRequest,
  tasks: readonly Task<never, unknown>[],
  onProgress: OnProgress,
): Promise<TaskReply> {
  try {
    const task = tasks.find((known) => known.name === name);
    if (!task) throw new Error(`The worker has no task named ${name}.`);
    return { output: await task.run(input as never, onProgress) };
  } catch (error) {
    // Cloning keeps an error's message and stack, but not its class or fields.
    return error instanceof InputError ? { problems: error.problems } : { error };
  }
}
