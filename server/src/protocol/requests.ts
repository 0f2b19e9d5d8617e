import type { ExperimentRequest, ExperimentResult } from './experiments';
import type { NewFeature, NewFeatureParams } from './new-feature';
import type { RerankingResult } from './reranking';
import type { Problem, Progress, RunSummary } from './run';
import type { LanguageParams, RunEntry, RunOrigin } from './run-list';
import type { OfRunFolder, RunQueries } from './run-queries';

/** The requests that the server answers beyond the standard protocol. Files and folders are absolute paths. */
export interface ServerRequests extends OfRunFolder<RunQueries> {
  /** The languages that the config's `$LANG$` paths find on disk, sorted. Empty if no path depends on the language. */
  'rerank/languages': { params: { configFile: string }; result: string[] };
  /** Trains in a child process. Cancelling the request stops it, and the result then says so. */
  'rerank/train': { params: TrainParams; result: TrainOutcome };
  /** Runs a master config in a child process, as `rerank/train` trains. */
  'rerank/runSpec': { params: RunSpecParams; result: TrainOutcome<RerankingResult> };
  /** As `rerank/train` trains. */
  'rerank/experiment': {
    params: { trainingId: string; request: ExperimentRequest };
    result: TrainOutcome<ExperimentResult>;
  };
  /** Where a training would write. Fails if the config has errors. */
  'rerank/runFolder': { params: LanguageParams; result: string };
  /** Every run in or below the folders, newest first. */
  'rerank/runs': { params: { folders: string[] }; result: RunEntry[] };
  'rerank/runOrigin': { params: { runFolder: string }; result: RunOrigin };
  /** The files and folders that hold the run and nothing of the user's. */
  'rerank/deletablePaths': { params: { runFolder: string }; result: string[] };
  /** Why a new feature cannot have this name; null if it can. */
  'rerank/faultOfFeatureName': { params: NewFeatureParams; result: string | null };
  /** Writes the feature's files. The client makes the edits, so that they can be undone. */
  'rerank/newFeature': { params: NewFeatureParams; result: NewFeature };
}

export interface ServerNotifications {
  'rerank/trainProgress': { trainingId: string } & Progress;
  'rerank/trainLog': { trainingId: string; line: string };
}

export interface TrainParams extends LanguageParams {
  /** Chosen by the client, and repeated in this training's notifications. */
  trainingId: string;
}

export interface RunSpecParams extends Pick<TrainParams, 'trainingId' | 'configFile'> {
  runFolder: string;
}

export type TrainOutcome<Summary = RunSummary> =
  | { status: 'done'; runFolder: string; summary: Summary }
  | { status: 'cancelled' }
  /** The user's files are at fault. There is at least one error. */
  | { status: 'failed'; problems: Problem[] }
  /** The trainer itself is at fault, or was killed. */
  | { status: 'crashed'; message: string };
