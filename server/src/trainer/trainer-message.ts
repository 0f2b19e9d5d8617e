import type { TrainOutcome } from '../messages/requests';
import type { RerankingResult } from '../messages/reranking';
import type { Progress, RunSummary } from '../messages/run';
import { InputError } from '../problems/input-error';
import type { ConfigLocation, TrainRequest } from '../project/config-file';

/** What the trainer is sent. It reads the files itself, since what a spec constructs cannot pass between processes. */
export type Job = { runFolder: string } & (({ kind: 'language' } & TrainRequest) | ({ kind: 'spec' } & ConfigLocation));

export type SummaryOf<Given extends Job> = { language: RunSummary; spec: RerankingResult }[Given['kind']];

/** What the trainer sends to the server. An outcome comes last. */
export type TrainerMessage<Summary = SummaryOf<Job>> =
  | { type: 'progress'; progress: Progress }
  | { type: 'log'; line: string }
  /** A file outside the run folder, to be removed if the trainer is killed. */
  | { type: 'partialFile'; file: string }
  | { type: 'outcome'; outcome: TrainOutcome<Summary> };

export function outcomeOfError(error: unknown): TrainOutcome<never> {
  if (error instanceof InputError) return { status: 'failed', problems: [...error.problems] };
  return { status: 'crashed', message: error instanceof Error ? error.message : String(error) };
}
