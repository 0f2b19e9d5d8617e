import { randomUUID } from 'node:crypto';
import path from 'node:path';
import * as vscode from 'vscode';
import type { TrainOutcome, TrainParams } from '../../../server/src/messages/requests';
import { messageOf } from '../feedback/message-of';
import { showWarning } from '../feedback/notifications';
import { withoutLinks } from '../feedback/plain-text';
import type { Server } from '../server/server';
import { describeOutcome } from './describe-outcome';

export type Training = Omit<TrainParams, 'trainingId'>;

/** Runs trainings on the server, each under a progress notification with Cancel, and logs them. */
export class Trainings {
  private readonly busyFolders = new Set<string>();

  constructor(
    private readonly server: Server,
    private readonly log: vscode.OutputChannel,
  ) {}

  /** Resolves to nothing if another training is already writing to the same folder. */
  async run(training: Training): Promise<TrainOutcome | undefined> {
    const { language, subdirectory, configFile } = training;
    const folder = path.join(subdirectory, language);
    if (this.busyFolders.has(folder)) {
      showWarning(`${language} is already being trained.`, { 'Show Log': () => this.log.show() });
      return undefined;
    }

    this.busyFolders.add(folder);
    this.write(language, `Training from ${configFile}`);
    const title = withoutLinks(`Training ${language}`);
    const outcome = await vscode.window.withProgress(
      { location: vscode.ProgressLocation.Notification, title, cancellable: true },
      (progress, token) => this.follow(training, progress, token),
    );
    this.busyFolders.delete(folder);
    for (const line of describeOutcome(outcome)) this.write(language, line);
    return outcome;
  }

  private async follow(
    training: Training,
    progress: vscode.Progress<{ message: string; increment: number }>,
    token: vscode.CancellationToken,
  ): Promise<TrainOutcome> {
    const trainingId = randomUUID();
    let shown = 0;
    const listeners = vscode.Disposable.from(
      this.server.on('rerank/trainProgress', (update) => {
        if (update.trainingId !== trainingId) return;
        progress.report({ message: withoutLinks(update.stage), increment: (update.fraction - shown) * 100 });
        shown = update.fraction;
      }),
      this.server.on('rerank/trainLog', (entry) => {
        if (entry.trainingId === trainingId) this.write(training.language, entry.line);
      }),
    );
    try {
      return await this.server.request('rerank/train', { ...training, trainingId }, token);
    } catch (error) {
      return token.isCancellationRequested ? { status: 'cancelled' } : { status: 'crashed', message: messageOf(error) };
    } finally {
      listeners.dispose();
    }
  }

  private write(language: string, line: string): void {
    this.log.appendLine(`[${language}] ${line}`);
  }
}
