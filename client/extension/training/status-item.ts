import * as vscode from 'vscode';
import { withoutIcons } from '../feedback/plain-text';
import { describeProgress, type Activities } from './activities';

/** Shows progress in the status bar while anything is running. */
export function showInStatusBar(activities: Activities): vscode.Disposable {
  const item = vscode.window.createStatusBarItem('training', vscode.StatusBarAlignment.Left);
  item.name = 'Rerank Training';
  item.command = 'rerank.showTraining';

  const listener = activities.onDidChange(() => {
    const lines = activities.all.map(({ title, progress }) => `${title}: ${describeProgress(progress)}`);
    if (lines.length === 0) return item.hide();
    const text = lines.length > 1 ? `${lines[0]} (+${lines.length - 1})` : lines[0];
    item.text = `$(loading~spin) ${withoutIcons(text)}`;
    item.tooltip = [...lines, 'Click to show the log, or to cancel'].join('\n');
    item.accessibilityInformation = { label: lines.join('; '), role: 'button' };
    item.show();
  });
  return vscode.Disposable.from(item, listener);
}

/** **Rerank: Show training**. Offers to show the log or cancel a run. If nothing is running, shows the log. */
export async function showTraining(activities: Activities, log: vscode.OutputChannel): Promise<void> {
  const showLog = { label: '$(output) Show Log', act: () => log.show() };
  const cancels = activities.all.map((activity) => ({
    label: '$(debug-stop) Cancel',
    description: withoutIcons(activity.title),
    act: () => activity.cancel(),
  }));
  const picked =
    cancels.length === 0 ? showLog : await vscode.window.showQuickPick([showLog, ...cancels], { title: 'Training' });
  picked?.act();
}
