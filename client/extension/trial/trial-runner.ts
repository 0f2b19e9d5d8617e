import { randomUUID } from 'node:crypto';
import * as vscode from 'vscode';
import type { DeclaredFeature } from '../../../server/src/protocol/authored-features';
import { messageOf } from '../../../server/src/protocol/message-of';
import type { ServerRequests, TrainOutcome } from '../../../server/src/protocol/requests';
import type { Problem } from '../../../server/src/protocol/run';
import type { RunEntry } from '../../../server/src/protocol/run-list';
import type { TrialRequest } from '../../../server/src/protocol/trial';
import type { TrialPanelState } from '../../../server/src/protocol/trial-panel';
import type { Server } from '../server/server';
import { attachDebugger } from './attach-debugger';
import { LatestOnly } from './latest-only';
import type { TrialPanel } from './trial-panel';

/** Cancelling ends the process that makes the next trial fast, so only a trial that seems stuck is cancelled. */
const TRIAL_GRACE_SECONDS = 10;

export interface Subject {
  feature: DeclaredFeature;
  /** The feature's name, or a whole spec. */
  spec: string;
  run: RunEntry;
}

interface Job<Result> {
  activity: string;
  graceSeconds: number;
  request(trainingId: string, token: vscode.CancellationToken): Promise<TrainOutcome<Result>>;
  show(result: Result): Partial<TrialPanelState>;
}

/** Sends one panel's requests to the server, and shows the progress, output and outcome of the newest. */
export class TrialRunner implements vscode.Disposable {
  isDebugging = false;
  private readonly queue = new LatestOnly();
  private newestId = '';
  private changes = 0;
  private readonly listeners: vscode.Disposable;

  constructor(
    private readonly server: Server,
    private readonly panel: TrialPanel,
  ) {
    // Output comes through another pipe than the outcome, and may arrive after it.
    this.listeners = server.on('rerank/trainLog', ({ trainingId, line }) => {
      if (trainingId === this.newestId) panel.update({ output: [...panel.state.output, line] });
    });
  }

  /** Marks the shown trial as old, and also one that is running. */
  markOld(): void {
    this.changes++;
    this.panel.update({ isOld: true });
  }

  try(subject: Subject): void {
    this.markOld();
    const { changes } = this;
    this.add(subject, {
      activity: `Trying ${subject.feature.name}…`,
      graceSeconds: TRIAL_GRACE_SECONDS,
      request: (trainingId, token) =>
        this.server.request('rerank/tryFeature', { trainingId, ...requestOf(subject) }, token),
      show: (trial) => ({ trial, isOld: changes !== this.changes }),
    });
  }

  /** `restart` is called if the user restarts the debugger, once this session is over. */
  debug(subject: Subject, word: string, restart: () => void): void {
    this.add(subject, {
      activity: `Debugging ${subject.feature.name} on “${word}”…`,
      graceSeconds: 0,
      request: (trainingId, token) => this.requestDebugging(subject, { word, trainingId }, token, restart),
      show: (values) => ({ values }),
    });
  }

  cancel(): void {
    this.queue.cancel();
    this.panel.update({ activity: undefined });
  }

  dispose(): void {
    this.queue.cancel();
    this.listeners.dispose();
  }

  private add<Result>({ feature }: Subject, job: Job<Result>): void {
    const trainingId = (this.newestId = randomUUID());
    this.panel.update({ activity: job.activity, errors: [], values: undefined, output: [] });
    this.queue.add({
      graceSeconds: job.graceSeconds,
      run: async (signal, isWanted) => {
        const cancellation = new vscode.CancellationTokenSource();
        signal.addEventListener('abort', () => cancellation.cancel());
        const outcome = await job
          .request(trainingId, cancellation.token)
          .catch((error: unknown) => ({ status: 'crashed', message: messageOf(error) }) as const);
        if (!isWanted()) return;
        const shown = outcome.status === 'done' ? job.show(outcome.summary) : { errors: errorsOf(outcome, feature) };
        this.panel.update({ activity: undefined, ...shown });
      },
    });
  }

  private async requestDebugging(
    subject: Subject,
    { word, trainingId }: { word: string; trainingId: string },
    token: vscode.CancellationToken,
    restart: () => void,
  ): Promise<ServerRequests['rerank/debugFeature']['result']> {
    const cancellation = new vscode.CancellationTokenSource();
    const onStop = (): void => cancellation.cancel();
    let [hasFailed, restarts] = [false, false];
    const onFailure = (): void => {
      hasFailed = true;
      onStop();
    };
    const onRestart = (): void => {
      restarts = true;
      onStop();
    };
    const resources = [
      token.onCancellationRequested(onStop),
      this.server.on('rerank/waitingForDebugger', ({ trainingId: id, address }) => {
        if (id !== trainingId || cancellation.token.isCancellationRequested) return;
        resources.push(attachDebugger(address, subject.feature, { onStop, onRestart, onFailure }));
      }),
    ];
    this.isDebugging = true;
    try {
      const params = { trainingId, word, ...requestOf(subject) };
      const outcome = await this.server.request('rerank/debugFeature', params, cancellation.token);
      if (hasFailed)
        throw new Error("VS Code's JavaScript Debugger did not start. Check that this built-in extension is enabled.");
      if (restarts && !token.isCancellationRequested) restart();
      return outcome;
    } finally {
      this.isDebugging = false;
      vscode.Disposable.from(...resources).dispose();
    }
  }
}

export function requestOf({ feature, spec, run }: Subject): TrialRequest {
  return { feature: spec, file: feature.file, runFolder: run.runFolder };
}

function errorsOf(outcome: TrainOutcome<unknown>, { file }: DeclaredFeature): Problem[] {
  if (outcome.status === 'failed') return outcome.problems.filter(({ severity }) => severity === 'error');
  return outcome.status === 'crashed' ? [{ file, severity: 'error', code: 'crashed', message: outcome.message }] : [];
}
