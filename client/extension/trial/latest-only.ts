export interface Work {
  /** `isWanted` turns false once newer work is waiting, or all work is cancelled. Must not reject. */
  run(signal: AbortSignal, isWanted: () => boolean): Promise<void>;
  /** How long it may go on once newer work is waiting, before it is aborted. */
  graceSeconds: number;
}

/** Runs one piece of work at a time. Of those that wait, only the newest is kept. */
export class LatestOnly {
  private running: { work: Work; controller: AbortController; deadline?: NodeJS.Timeout } | undefined;
  private waiting: Work | undefined;

  add(work: Work): void {
    const { running } = this;
    if (!running) return void this.start(work);
    this.waiting = work;
    running.deadline ??= setTimeout(() => running.controller.abort(), running.work.graceSeconds * 1000);
  }

  cancel(): void {
    this.waiting = undefined;
    this.running?.controller.abort();
  }

  private async start(work: Work): Promise<void> {
    const controller = new AbortController();
    this.running = { work, controller };
    await work.run(controller.signal, () => !this.waiting && !controller.signal.aborted);
    clearTimeout(this.running.deadline);
    const next = this.waiting;
    this.running = this.waiting = undefined;
    if (next) this.add(next);
  }
}
