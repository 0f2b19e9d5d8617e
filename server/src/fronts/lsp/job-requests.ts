import type { CancellationToken, Connection } from 'vscode-languageserver/node';
import { InputError } from '../../base/input-error';
import type { OnJobEvent } from '../../jobs/process/job';
import type { TrainOutcome } from '../../protocol/requests';
import { notify } from './custom-messages';

export function notifierOf(connection: Connection, trainingId: string): OnJobEvent {
  return (event) => {
    if (event.type === 'progress') notify(connection, 'rerank/trainProgress', { trainingId, ...event.progress });
    else if ('line' in event) notify(connection, 'rerank/trainLog', { trainingId, line: event.line });
  };
}

export function outcomeOfError(error: unknown): TrainOutcome<never> {
  if (error instanceof InputError) return { status: 'failed', problems: [...error.problems] };
  if (error instanceof Error && error.name === 'AbortError') return { status: 'cancelled' };
  return { status: 'crashed', message: error instanceof Error ? error.message : String(error) };
}

export function signalOf(token: CancellationToken): AbortSignal {
  if (token.isCancellationRequested) return AbortSignal.abort();
  const controller = new AbortController();
  token.onCancellationRequested(() => controller.abort());
  return controller.signal;
}
