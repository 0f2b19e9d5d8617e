import type * as vscode from 'vscode';
import type { Problem } from '../../../server/src/protocol/run';
import { showError } from '../feedback/notifications';
import { formatLocation, openLocation } from '../feedback/locations';

/** Shows the first error, with a button that opens its location. The log lists all errors. */
export function reportProblems(activity: string, problems: Problem[], log: vscode.OutputChannel): void {
  const [first, ...others] = problems.filter(({ severity }) => severity === 'error');
  const more = others.length > 0 ? ` (and ${others.length} more in the log)` : '';
  showError(`${activity} failed. ${formatLocation(first)}: ${first.message}${more}`, {
    [first.line === undefined ? 'Open File' : `Go to Line ${first.line}`]: () => openLocation(first),
    'Show Log': () => log.show(),
  });
}

export function reportCrash(activity: string, message: string, log: vscode.OutputChannel): void {
  showError(`${activity} stopped unexpectedly: ${message.split('\n')[0]}`, { 'Show Log': () => log.show() });
}
