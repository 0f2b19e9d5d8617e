import type { Job, JobKind, OnJobEvent, ResultOf } from './job';
import { errorOf } from './trainer-message';
import { TrainerProcess } from './trainer-process';

/** The inspector then has no HTTP listing, so other users of this machine cannot find out its address. */
const PRIVATE_INSPECTOR = '--inspect-publish-uid=stderr';
const ADDRESS_LINE = /^Debugger listening on (ws:\/\/127\.0\.0\.1:\d+\/[\w-]+)$/;
const INSPECTOR_LINE =
  /^(Debugger (attached\.|ending on ws:)|For help, see: https:\/\/nodejs|Waiting for the debugger)/;

/**
 * Like `forkTrainer`, for a job that writes no run folder. Before any user code runs, the process waits for a debugger
 * to attach at the address that `onWaiting` gets.
 */
export async function debugTrainer<Kind extends JobKind>(
  job: Job<Kind>,
  onEvent: OnJobEvent,
  onWaiting: (address: string) => void,
  signal: AbortSignal,
): Promise<ResultOf<Kind>> {
  signal.throwIfAborted();
  const trainer = new TrainerProcess(job.request.workingDirectory, undefined, [PRIVATE_INSPECTOR]);
  let address: string | undefined;
  // The process stays, so that the result arrives before the debugger reports its end.
  const outcome = await trainer.run({ ...job, keepsProcess: true, waitsForDebugger: true }, signal, (event) => {
    if (event.type !== 'note') onEvent(event);
    else if (address === undefined && (address = ADDRESS_LINE.exec(event.line)?.[1])) onWaiting(address);
    else if (!INSPECTOR_LINE.test(event.line)) onEvent(event);
  });
  trainer.stop();
  // An uncaught error ends the process and so the debugger, whose client then cancels. The error must still be shown.
  if (outcome.type !== 'badInput') signal.throwIfAborted();
  if (outcome.type === 'result') return outcome.result;
  throw errorOf(outcome);
}
