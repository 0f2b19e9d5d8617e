import type { Task, Workers } from './task';

/**
 * Runs a task on one input at a time, in order, as appending to a file requires. Meanwhile the caller can prepare the
 * next input.
 */
export class TaskQueue<Input> {
  private latest: Promise<unknown> = Promise.resolve();

  constructor(
    private readonly workers: Workers,
    private readonly task: Task<Input, void>,
  ) {}

  /** Waits for the previous input to finish, but not for this one. */
  async add(input: Input): Promise<void> {
    await this.latest;
    this.latest = this.workers.run(this.task, input);
    // Avoid an unhandled rejection. The next call to `add` or `finish` throws the error.
    this.latest.catch(() => undefined);
  }

  async finish(): Promise<void> {
    await this.latest;
  }
}
