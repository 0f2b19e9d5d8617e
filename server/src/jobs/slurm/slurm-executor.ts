import { setTimeout as delay } from 'node:timers/promises';
import type { Executor } from '../sweep/run-sweep';
import { followSweep } from './follow-sweep';
import { cancel, hasEnded, readQueue, SlurmError } from './slurm-commands';
import { jobNameOf, SweepSubmitter, type SlurmOptions } from './submit-sweep';

/** Slurm does all the scheduling. If `signal` aborts or anything else goes wrong, the jobs are cancelled. */
export function slurmExecutor(options: SlurmOptions, signal: AbortSignal): Executor {
  return async (execution) => {
    if (execution.languages.length === 0) return;
    const name = jobNameOf(execution);
    const earlier = [...(await readQueue(name, signal)).values()];
    if (earlier.some((task) => !hasEnded(task) && task.state !== 'COMPLETING'))
      throw new SlurmError(`This sweep still has jobs in the queue. Wait for them, or run: scancel --name=${name}`);

    try {
      const submitter = await SweepSubmitter.open(execution, options, signal);
      const submitted = await submitter.submitMore();
      execution.onNote(
        `Submitted ${submitted.length} ${submitted.length === 1 ? 'task' : 'tasks'} to Slurm, as ${name}.`,
      );
      if (submitter.remaining > 0 && submitter.limit)
        execution.onNote(`Slurm takes no more for now (${submitter.limit}). The rest are submitted as jobs end.`);
      await followSweep(submitted, submitter, execution, signal);
    } catch (error) {
      const cancelling = cancel(name).then(
        () => signal.aborted && 'Cancelled the Slurm jobs. The same command resumes the sweep.',
        () => `The Slurm jobs could not be cancelled. Run: scancel --name=${name}`,
      );
      // scancel keeps running after we exit.
      const unconfirmed = `Slurm has not yet confirmed the cancellation. If jobs remain, run: scancel --name=${name}`;
      const note = await (signal.aborted
        ? Promise.race([cancelling, delay(options.cancelSeconds * 1000, unconfirmed, { ref: false })])
        : cancelling);
      if (note) execution.onNote(note);
      throw error;
    }
  };
}
