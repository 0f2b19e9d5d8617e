import type { Executor } from '../sweep/run-sweep';
import { followSweep } from './follow-sweep';
import { cancel, hasEnded, readQueue, SlurmError } from './slurm-commands';
import { jobNameOf, submitSweep, type SlurmOptions } from './submit-sweep';

/** Slurm does all the scheduling. If `signal` aborts or anything else goes wrong, the jobs are cancelled. */
export function slurmExecutor(options: SlurmOptions, signal: AbortSignal): Executor {
  return async (execution) => {
    if (execution.languages.length === 0) return;
    const name = jobNameOf(execution);
    const earlier = [...(await readQueue(name)).values()];
    if (earlier.some((task) => !hasEnded(task) && task.state !== 'COMPLETING'))
      throw new SlurmError(`This sweep still has jobs in the queue. Wait for them, or run: scancel --name=${name}`);

    try {
      const submitted = await submitSweep(execution, options, signal);
      execution.onNote(
        `Submitted ${submitted.length} ${submitted.length === 1 ? 'task' : 'tasks'} to Slurm, as ${name}.`,
      );
      await followSweep(submitted, execution, signal);
    } catch (error) {
      await cancel(name).then(
        () => signal.aborted && execution.onNote('Cancelled the Slurm jobs. The same command resumes the sweep.'),
        () => execution.onNote(`The Slurm jobs could not be cancelled. Run: scancel --name=${name}`),
      );
      throw error;
    }
  };
}
