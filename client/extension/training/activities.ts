import * as vscode from 'vscode';
import type { Progress } from '../../../server/src/protocol/run';

/** A training, or any other run, that is in progress. */
export interface Activity {
  readonly kind: 'activity';
  readonly id: string;
  /** Such as "Training es". */
  readonly title: string;
  progress: Progress;
  cancel(): void;
}

/** The runs in progress, for the status bar and the Runs view. */
export class Activities implements vscode.Disposable {
  private readonly changed = new vscode.EventEmitter<Activity | undefined>();
  /** Fires with an activity when its progress text changes, and with undefined when an activity begins or ends. */
  readonly onDidChange = this.changed.event;
  private current: readonly Activity[] = [];

  get all(): readonly Activity[] {
    return this.current;
  }

  begin(activity: Activity): void {
    this.current = [...this.current, activity];
    this.changed.fire(undefined);
  }

  advance(activity: Activity, progress: Progress): void {
    const isTextUnchanged = describeProgress(progress) === describeProgress(activity.progress);
    activity.progress = progress;
    if (!isTextUnchanged) this.changed.fire(activity);
  }

  end(activity: Activity): void {
    this.current = this.current.filter((each) => each !== activity);
    this.changed.fire(undefined);
  }

  dispose(): void {
    this.changed.dispose();
  }
}

export function describeProgress({ stage, fraction }: Progress): string {
  return `${Math.floor(fraction * 100)}% · ${stage}`;
}
