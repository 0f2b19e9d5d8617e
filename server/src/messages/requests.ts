import type { NewFeature, NewFeatureParams } from './new-feature';
import type { ListPage, ListQuery, RerankedList, RerankingResult, RerankingSummary } from './reranking';
import type {
  ExplainedCandidate,
  Problem,
  Progress,
  RunSummary,
  WordPage,
  WordQuery,
  WordRanking,
  WordSet,
} from './run';

/** The requests that the server answers beyond the standard protocol. Files and folders are absolute paths. */
export interface ServerRequests {
  /** The languages that the config's `$LANG$` paths find on disk, sorted. Empty if no path depends on the language. */
  'rerank/languages': { params: { configFile: string }; result: string[] };
  /** Trains in a child process. Cancelling the request stops it, and the result then says so. */
  'rerank/train': { params: TrainParams; result: TrainOutcome };
  /** This and the next three fail with a message for the user if the folder holds no readable run. */
  'rerank/summary': { params: { runFolder: string }; result: RunSummary };
  'rerank/words': { params: { runFolder: string } & WordQuery; result: WordPage };
  'rerank/ranking': {
    params: { runFolder: string; set: WordSet; word: string; k: number };
    result: WordRanking | null;
  };
  /** A word's 10 best candidates and its correct ones. Null if the set lacks the word, or the run has no reasons. */
  'rerank/reasons': { params: { runFolder: string; set: WordSet; word: string }; result: ExplainedCandidate[] | null };
  /** Runs a master config in a child process, as `rerank/train` trains. */
  'rerank/runSpec': { params: RunSpecParams; result: TrainOutcome<RerankingResult> };
  /** Null if the folder holds no run on n-best lists. */
  'rerank/reranking': { params: { runFolder: string }; result: RerankingSummary | null };
  'rerank/lists': { params: { runFolder: string } & ListQuery; result: ListPage };
  /** One list, with a page of its hypotheses. */
  'rerank/list': {
    params: { runFolder: string; index: number; offset: number; limit: number };
    result: RerankedList | null;
  };
  /** Why a new feature cannot have this name; null if it can. */
  'rerank/faultOfFeatureName': { params: NewFeatureParams; result: string | null };
  /** Writes the feature's files. The client makes the edits, so that they can be undone. */
  'rerank/newFeature': { params: NewFeatureParams; result: NewFeature };
}

export interface ServerNotifications {
  'rerank/trainProgress': { trainingId: string } & Progress;
  'rerank/trainLog': { trainingId: string; line: string };
}

export interface TrainParams {
  /** Chosen by the client, and repeated in this training's notifications. */
  trainingId: string;
  configFile: string;
  language: string;
  subdirectory: string;
  l1?: number;
  l2?: number;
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
