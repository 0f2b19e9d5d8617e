import { rm } from 'node:fs/promises';
import path from 'node:path';
import { removeAbandonedStaging, restoreRunFolder } from '../../results/runs/folder/run-folder';
import type { Job, JobKind, OnJobEvent, ResultOf } from './job';
import { GRACE_SECONDS } from './parent-pipe';
import { errorOf } from './trainer-message';
import { TrainerProcess } from './trainer-process';

/**
 * Like `runJob`, but in a child process, whose output is reported as `note` events. It may also throw a `TrainerCrash`,
 * or the reason of `signal`. When the promise settles, the process has ended and its partial files are removed.
 */
export async function forkTrainer<Kind extends JobKind>(
  job: Job<Kind>,
  onEvent: OnJobEvent,
  signal: AbortSignal,
  graceSeconds = GRACE_SECONDS,
): Promise<ResultOf<Kind>> {
  signal.throwIfAborted();
  const { workingDirectory } = job.request;
  const cleanUps: (() => Promise<void>)[] = [];
  const outcome = await new TrainerProcess(workingDirectory, graceSeconds).run(job, signal, (event) => {
    if (event.type === 'partialFile') cleanUps.push(() => rm(event.path));
    if (event.type === 'runFolder')
      cleanUps.push(() => {
        const runFolder = path.resolve(workingDirectory, event.path);
        restoreRunFolder(runFolder);
        return removeAbandonedStaging(runFolder);
      });
    onEvent(event);
  });
  if (outcome.type === 'result') return outcome.result;
  await Promise.allSettled(cleanUps.map((cleanUp) => cleanUp()));
  signal.throwIfAborted();
  throw errorOf(outcome);
}
