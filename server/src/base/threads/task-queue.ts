import type { Task, Workers } from './task';

/** Runs a task on one input after another, as appending to a file needs, while the caller goes on to make the next. */
export class TaskQueue<Input> {
  private latest: Promise<unknown> = Promise.resolve();

  constructor(
    private readonly workers: Workers,
    private readonly task: Task<Input, void>,
  ) {}

  /** Waits only for the input before this one. */
  async add(input: Input): Promise<void> {
    await this.latest;
    this.latest = this.workers.run(this.task, input);
    // A failure is thrown by the next call, not as an unhandled rejection before.
    this.latest.catch(() => undefined);
  }

  async finish(): Promise<void> {
    await this.latest;
  }
}
