import { randomUUID } from 'node:crypto';
import * as vscode from 'vscode';
import type { TrainOutcome } from '../../../server/src/messages/requests';
import { messageOf } from '../feedback/message-of';
import { showWarning } from '../feedback/notifications';
import { withoutLinks } from '../feedback/plain-text';
import type { ResultsPanels } from '../results/results-panels';
import type { Server } from '../server/server';
import { describeOutcome } from './describe-outcome';
import { reportCrash, reportProblems } from './report-failure';

export interface TrainingServices {
  server: Server;
  trainings: Trainings;
  memory: vscode.Memento;
}

export interface Training<Summary> {
  verb: 'Training' | 'Running';
  /** The language, or the spec. */
  name: string;
  configFile: string;
  runFolder: string;
  request: (trainingId: string, token: vscode.CancellationToken) => Promise<TrainOutcome<Summary>>;
}

/** Runs trainings on the server, each under a progress notification with Cancel. Logs them, and shows how they end. */
export class Trainings {
  private readonly busyFolders = new Set<string>();

  constructor(
    private readonly server: Server,
    private readonly panels: ResultsPanels,
    private readonly log: vscode.OutputChannel,
  ) {}

  /** Resolves to nothing if another training is already writing to the same folder. */
  async run<Summary>(training: Training<Summary>): Promise<TrainOutcome<Summary> | undefined> {
    const { verb, name, runFolder, configFile } = training;
    if (this.busyFolders.has(runFolder)) {
      showWarning(`${name} is already being ${verb === 'Training' ? 'trained' : 'run'}.`, {
        'Show Log': () => this.log.show(),
      });
      return undefined;
    }

    this.busyFolders.add(runFolder);
    this.write(name, `${verb} from ${configFile}`);
    const activity = `${verb} ${name}`;
    const outcome = await vscode.window.withProgress(
      { location: vscode.ProgressLocation.Notification, title: withoutLinks(activity), cancellable: true },
      (progress, token) => this.follow(training, progress, token),
    );
    this.busyFolders.delete(runFolder);
    for (const line of describeOutcome(outcome)) this.write(name, line);
    if (outcome.status === 'done') this.panels.show(outcome.runFolder);
    if (outcome.status === 'failed') reportProblems(activity, outcome.problems, this.log);
    if (outcome.status === 'crashed') reportCrash(activity, outcome.message, this.log);
    return outcome;
  }

  private async follow<Summary>(
    training: Training<Summary>,
    progress: vscode.Progress<{ message: string; increment: number }>,
    token: vscode.CancellationToken,
  ): Promise<TrainOutcome<Summary>> {
    const trainingId = randomUUID();
    let shown = 0;
    const listeners = vscode.Disposable.from(
      this.server.on('rerank/trainProgress', (update) => {
        if (update.trainingId !== trainingId) return;
        progress.report({ message: withoutLinks(update.stage), increment: (update.fraction - shown) * 100 });
        shown = update.fraction;
      }),
      this.server.on('rerank/trainLog', (entry) => {
        if (entry.trainingId === trainingId) this.write(training.name, entry.line);
      }),
    );
    try {
      return await training.request(trainingId, token);
    } catch (error) {
      return token.isCancellationRequested ? { status: 'cancelled' } : { status: 'crashed', message: messageOf(error) };
    } finally {
      listeners.dispose();
    }
  }

  private write(name: string, line: string): void {
    this.log.appendLine(`[${name}] ${line}`);
  }
}
