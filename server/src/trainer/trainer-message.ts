import type { TrainOutcome } from '../messages/requests';
import type { Progress } from '../messages/run';
import { InputError } from '../problems/input-error';

/** What the trainer sends to the server, after it has been sent its `LoadedSettings`. An outcome comes last. */
export type TrainerMessage =
  { type: 'progress'; progress: Progress } | { type: 'log'; line: string } | { type: 'outcome'; outcome: TrainOutcome };

export function outcomeOfError(error: unknown): TrainOutcome {
  if (error instanceof InputError) return { status: 'failed', problems: [...error.problems] };
  return { status: 'crashed', message: error instanceof Error ? error.message : String(error) };
}
