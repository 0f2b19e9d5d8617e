import type { DeclaredFeature, SpecAddition, TestWord } from './authored-features';
import type { ExperimentRequest, ExperimentResult } from './experiments';
import type { NewFeature, NewFeatureParams } from './new-feature';
import type { RerankingResult } from './reranking';
import type { ExportScope, ReviewChange, ReviewOutcome } from './review';
import type { Problem, Progress, RunSummary } from './run';
import type { LabelRunParams, LanguageParams, RunEntry, RunOrigin } from './run-list';
import type { RunQueries, WithRunFolder } from './run-queries';
import type { SetUpPlan, SetUpRequest, WriteConfigParams } from './set-up';
import type { FeatureTrial, FeatureValues, TrialRequest } from './trial';

/** The server's custom requests, in addition to standard LSP. Files and folders are absolute paths. */
export interface ServerRequests extends WithRunFolder<RunQueries> {
  /** The language that the config names, or else those that its `$LANG$` paths find on disk, sorted. */
  'rerank/languages': { params: { configFile: string }; result: string[] };
  /** Those of the files whose content is a config, whatever their names. */
  'rerank/configs': { params: { files: string[] }; result: string[] };
  /** Those of the files that are InFact, by their endings or their content. */
  'rerank/infactFiles': { params: { files: string[] }; result: string[] };
  'rerank/specUse': { params: { spec: string; configs: string[] }; result: SpecUse };
  /** What each of the user's files is taken for. It writes nothing. */
  'rerank/planSetUp': { params: SetUpRequest; result: SetUpPlan };
  /** Writes a config under a name that is not taken, and returns its path. */
  'rerank/writeConfig': { params: WriteConfigParams; result: string };
  /** Trains in a child process. Cancelling the request stops the process and gives the status `cancelled`. */
  'rerank/train': { params: TrainParams; result: TrainOutcome };
  /** Runs a master config in a child process. Progress and cancellation work as for `rerank/train`. */
  'rerank/runSpec': { params: RunSpecParams; result: TrainOutcome<RerankingResult> };
  /** Runs an experiment in a child process. Progress and cancellation work as for `rerank/train`. */
  'rerank/experiment': {
    params: { trainingId: string; request: ExperimentRequest };
    result: TrainOutcome<ExperimentResult>;
  };
  /** Tries a feature as it is saved. The process stays for the next trial. Cancellation works as for `rerank/train`. */
  'rerank/tryFeature': { params: TrialRequest & { trainingId: string }; result: TrainOutcome<FeatureTrial> };
  /** Scores one word's candidates in a new process, which sends `rerank/waitingForDebugger` before it runs user code. */
  'rerank/debugFeature': {
    params: TrialRequest & { trainingId: string; word: string };
    result: TrainOutcome<FeatureValues>;
  };
  /** The features that the workspace's TypeScript declares, including its unsaved text. */
  'rerank/features': { params: object; result: DeclaredFeature[] };
  'rerank/testWords': { params: { runFolder: string }; result: TestWord[] };
  /** Adds a feature to the spec of the run's config. As for `rerank/newFeature`, the client applies the edits. */
  'rerank/addToSpec': { params: Pick<TrialRequest, 'feature' | 'runFolder'>; result: SpecAddition };
  /** The folder that training would write to. Fails if the config has errors. */
  'rerank/runFolder': { params: LanguageParams; result: string };
  /** Every run in or below the folders, newest first. */
  'rerank/runs': { params: { folders: string[] }; result: RunEntry[] };
  'rerank/runOrigin': { params: { runFolder: string }; result: RunOrigin };
  /** Names or renames a language's run. */
  'rerank/labelRun': { params: LabelRunParams; result: RunEntry };
  /** The run's files and folders that contain no user files, and so are safe to delete. */
  'rerank/deletablePaths': { params: { runFolder: string }; result: string[] };
  /** Records decisions. If the dictionary has unsaved edits, the client sends its text, and gets its new text back. */
  'rerank/decide': {
    params: { runFolder: string; change: ReviewChange; unsavedDictionary?: string };
    result: ReviewOutcome & { dictionaryText?: string };
  };
  /** Writes the entries in the format of the file's ending, and gives their number. */
  'rerank/exportDictionary': { params: { runFolder: string; file: string; scope: ExportScope }; result: number };
  /** Writes a file that the user has chosen, whole or not at all. */
  'rerank/saveFile': { params: { file: string; content: string }; result: null };
  /** An error message if the name is invalid for a new feature, otherwise null. */
  'rerank/faultOfFeatureName': { params: NewFeatureParams; result: string | null };
  /** Writes the feature's new files. The client applies the edits to existing files, so that they can be undone. */
  'rerank/newFeature': { params: NewFeatureParams; result: NewFeature };
}

export interface ServerNotifications {
  'rerank/trainProgress': { trainingId: string } & Progress;
  'rerank/trainLog': { trainingId: string; line: string };
  /** `address` is the WebSocket URL of a Node inspector on the loopback interface. */
  'rerank/waitingForDebugger': { trainingId: string; address: string };
}

export interface SpecUse {
  /** False for a master config, which reranks n-best lists. */
  isForTraining: boolean;
  /** The configs whose `spec` it is. */
  namedBy: string[];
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
  /** The user's input is invalid. `problems` has at least one error. */
  | { status: 'failed'; problems: Problem[] }
  /** The trainer had an internal error, or was killed. */
  | { status: 'crashed'; message: string };
