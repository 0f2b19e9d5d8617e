import type { TrainOutcome } from '../../../server/src/protocol/requests';
import type { Problem } from '../../../server/src/protocol/run';

/** The lines that end a training's log. */
export function describeOutcome(outcome: TrainOutcome<unknown>): string[] {
  switch (outcome.status) {
    case 'done':
      return [`Done. The results are in ${outcome.runFolder}`];
    case 'cancelled':
      return ['Cancelled.'];
    case 'failed':
      return [...outcome.problems.map(describeProblem), 'Failed.'];
    case 'crashed':
      return [`Stopped unexpectedly: ${outcome.message}`];
  }
}

/** In the form that the Output view turns into a link. */
function describeProblem({ file, line, column, severity, message }: Problem): string {
  const position = line === undefined ? '' : `:${line}:${column ?? 1}`;
  return `${file}${position}: ${severity}: ${message}`;
}
