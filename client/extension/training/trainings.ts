import { randomUUID } from 'node:crypto';
import * as vscode from 'vscode';
import { messageOf } from '../../../server/src/protocol/message-of';
import type { TrainOutcome } from '../../../server/src/protocol/requests';
import { showWarning } from '../feedback/notifications';
import { withoutLinks } from '../feedback/plain-text';
import type { ResultsPanels } from '../results/results-panels';
import type { Server } from '../server/server';
import type { Activities, Activity } from './activities';
import { describeOutcome } from './describe-outcome';
import { reportCrash, reportProblems } from './report-failure';

export interface TrainingServices {
  server: Server;
  trainings: Trainings;
  workspaceState: vscode.Memento;
}

export interface Training<Summary> {
  verb: 'Training' | 'Running';
  /** The language, or the spec. */
  name: string;
  configFile: string;
  runFolder: string;
  request: (trainingId: string, token: vscode.CancellationToken) => Promise<TrainOutcome<Summary>>;
}

/** Runs trainings on the server, each with a cancellable progress notification. Logs them and reports the outcome. */
export class Trainings {
  private readonly busyFolders = new Set<string>();
  private readonly finished = new vscode.EventEmitter<string>();
  /** Fires with the folder of each run that succeeds. */
  readonly onDidFinish = this.finished.event;

  constructor(
    private readonly server: Server,
    private readonly panels: ResultsPanels,
    private readonly activities: Activities,
    private readonly log: vscode.OutputChannel,
  ) {}

  /** Returns undefined if another training is already writing to the same folder. */
  async run<Summary>(training: Training<Summary>): Promise<TrainOutcome<Summary> | undefined> {
    const { verb, name, runFolder, configFile } = training;
    if (this.busyFolders.has(runFolder)) {
      showWarning(`${verb} ${name} has already started.`, {
        'Show Log': () => this.log.show(),
      });
      return undefined;
    }

    this.busyFolders.add(runFolder);
    this.write(name, `${verb} from ${configFile}`);
    const title = `${verb} ${name}`;
    const outcome = await vscode.window.withProgress(
      { location: vscode.ProgressLocation.Notification, title: withoutLinks(title), cancellable: true },
      (progress, token) => this.runWithProgress(training, title, progress, token),
    );
    this.busyFolders.delete(runFolder);
    for (const line of describeOutcome(outcome)) this.write(name, line);
    if (outcome.status === 'done') {
      this.panels.show(outcome.runFolder);
      this.finished.fire(outcome.runFolder);
    }
    if (outcome.status === 'failed') reportProblems(title, outcome.problems, this.log);
    if (outcome.status === 'crashed') reportCrash(title, outcome.message, this.log);
    return outcome;
  }

  private async runWithProgress<Summary>(
    training: Training<Summary>,
    title: string,
    notification: vscode.Progress<{ message: string; increment: number }>,
    cancelButton: vscode.CancellationToken,
  ): Promise<TrainOutcome<Summary>> {
    const trainingId = randomUUID();
    const cancellation = new vscode.CancellationTokenSource();
    const { token } = cancellation;
    const cancel = (): void => cancellation.cancel();
    const activity: Activity = {
      kind: 'activity',
      id: trainingId,
      title,
      progress: { stage: 'Starting', fraction: 0 },
      cancel,
    };
    const listeners = vscode.Disposable.from(
      cancellation,
      cancelButton.onCancellationRequested(cancel),
      this.server.on('rerank/trainProgress', ({ trainingId: id, ...progress }) => {
        if (id !== trainingId) return;
        const increment = (progress.fraction - activity.progress.fraction) * 100;
        notification.report({ message: withoutLinks(progress.stage), increment });
        this.activities.advance(activity, progress);
        this.panels.showTraining(training.runFolder, progress);
      }),
      this.server.on('rerank/trainLog', (entry) => {
        if (entry.trainingId === trainingId) this.write(training.name, entry.line);
      }),
    );
    this.activities.begin(activity);
    this.panels.showTraining(training.runFolder, activity.progress);
    try {
      return await training.request(trainingId, token);
    } catch (error) {
      return token.isCancellationRequested ? { status: 'cancelled' } : { status: 'crashed', message: messageOf(error) };
    } finally {
      listeners.dispose();
      this.activities.end(activity);
      this.panels.showTraining(training.runFolder, null);
    }
  }

  private write(name: string, line: string): void {
    this.log.appendLine(`[${name}] ${line}`);
  }
}
