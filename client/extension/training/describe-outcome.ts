import type { TrainOutcome } from '../../../server/src/protocol/requests';
import type { Problem } from '../../../server/src/protocol/run';

/** Returns the last lines of a training's log. */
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

/** Uses the `file:line:column` format, which the Output view turns into a link. */
function describeProblem({ file, line, column, severity, message }: Problem): string {
  const position = line === undefined ? '' : `:${line}:${column ?? 1}`;
  return `${file}${position}: ${severity}: ${message}`;
}
