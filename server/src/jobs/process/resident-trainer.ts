import pLimit from 'p-limit';
import type { Job, JobKind, OnJobEvent, ResultOf } from './job';
import { errorOf } from './trainer-message';
import { TrainerProcess } from './trainer-process';

/** The waiting process holds a language's counts, so it does not stay for long. */
const IDLE_MINUTES = 15;

/** Runs short jobs one at a time in a process that stays, so that each finds the compiler and the data loaded. */
export class ResidentTrainer {
  private readonly inTurn = pLimit(1);
  private process: TrainerProcess | undefined;
  private idleTimer: NodeJS.Timeout | undefined;

  /** Like `forkTrainer`, for a job that writes no run folder. */
  run<Kind extends JobKind>(job: Job<Kind>, onEvent: OnJobEvent, signal: AbortSignal): Promise<ResultOf<Kind>> {
    return this.inTurn(async () => {
      signal.throwIfAborted();
      clearTimeout(this.idleTimer);
      const { workingDirectory } = job.request;
      if (this.process?.workingDirectory !== workingDirectory) this.stop();
      if (!this.process?.isRunning) this.process = new TrainerProcess(workingDirectory);
      const outcome = await this.process.run({ ...job, keepsProcess: true }, signal, onEvent);
      this.idleTimer = setTimeout(() => this.stop(), IDLE_MINUTES * 60_000).unref();
      signal.throwIfAborted();
      if (outcome.type === 'result') return outcome.result;
      throw errorOf(outcome);
    });
  }

  stop(): void {
    this.process?.stop();
  }
}
