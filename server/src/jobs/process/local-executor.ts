import pLimit from 'p-limit';
import { InputError } from '../../base/input-error';
import { defaultThreads } from '../../base/threads/worker-pool';
import type { Executor } from '../sweep/run-sweep';
import { isFinished, type SweepTask } from '../sweep/sweep-task';
import { forkTrainer } from './fork-trainer';

/** Runs each task in a child process, which stops by itself if this process ends. */
export function localExecutor(cores = defaultThreads()): Executor {
  return async ({ languages, onEnded, onNote }) => {
    const limit = pLimit(cores);
    const succeeds = async (request: SweepTask, threads: number): Promise<boolean> => {
      try {
        const job = { kind: 'sweepTask', request, threads } as const;
        await limit(() =>
          forkTrainer(job, (event) => event.type === 'note' && onNote(event.line), new AbortController().signal),
        );
        onEnded(request);
        return true;
      } catch (error) {
        const message = error instanceof Error ? error.message : String(error);
        const failure =
          error instanceof InputError ? error : InputError.at({ file: request.configFile }, 'task-failed', message);
        onEnded(request, failure.problems);
        return false;
      }
    };

    const threadsEach = Math.max(1, Math.floor(cores / languages.length));
    await Promise.all(
      languages.map(async ({ signals, models }) => {
        if (isFinished(signals) || (await succeeds(signals, threadsEach)))
          await Promise.all(models.map((model) => succeeds(model, 1)));
      }),
    );
  };
}
