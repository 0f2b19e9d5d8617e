// All messages between the results page and its host: the extension, or a browser.
import type { ListFilter } from './reranking';
import type { ReviewChange, ReviewGroup, ReviewOutcome } from './review';
import type { Progress, WordFilter, WordSet, WordSort } from './run';
import type { Run, RunQueries } from './run-queries';

export type PageMessage =
  /** The page has loaded and can receive messages. The host answers with `state`. */
  | { type: 'ready' }
  | { type: 'select'; selection: Selection }
  | { type: 'query'; id: number; method: Query; params: QueryParams<Query> }
  | { type: 'openWarning'; index: number }
  | { type: 'openLexicon' }
  /** Asks where to save a table or a plot. */
  | { type: 'save'; fileName: string; content: string }
  /** The host answers with `decided`, or with `refusal` if nothing was recorded. */
  | { type: 'decide'; id: number; change: ReviewChange }
  | { type: 'openReviewFile' }
  | { type: 'exportDictionary' }
  | { type: 'retrain' }
  | { type: 'reload' };

export type HostMessage =
  | { type: 'state'; state: PanelState }
  /** The progress of the training that will replace this run. Null once it has ended. */
  | { type: 'training'; progress: Progress | null }
  /** The review file or the dictionary has changed on disk. */
  | { type: 'reviewChanged' }
  | { type: 'decided'; id: number; result: ReviewOutcome }
  | { type: 'answer'; id: number; result: QueryResult<Query> }
  | { type: 'refusal'; id: number; message: string };

/** The server requests that the page may make. The host adds the run folder. */
export type Query = keyof RunQueries;
export type QueryParams<Method extends Query> = RunQueries[Method]['params'];
export type QueryResult<Method extends Query> = RunQueries[Method]['result'];

export interface PanelState extends SavedPanelState {
  /** The run folder. Relative to the workspace folder if it is inside one. */
  location: string;
  /** Incremented each time the host reads the run. Answers from earlier revisions are stale. */
  revision: number;
  run: Run | { kind: 'unreadable'; message: string };
  /** Set if the host is not an editor. The page then cannot change or open files, or query anything outside the run. */
  readOnly?: boolean;
}

/** The state needed to restore a panel after the window reloads. */
export interface SavedPanelState {
  runFolder: string;
  selection: Selection;
}

/** The view, filters and item that are selected on the page. */
export interface Selection {
  /** If null, the page chooses the view that suits the run. */
  view: 'review' | 'text' | 'words' | 'overview' | 'compare' | null;
  /** The group and the word that were last under review. */
  group: ReviewGroup;
  reviewWord: string | null;
  /** The first segment that the text view shows. */
  textOffset: number;
  /** The folder of the run that this one is compared with. */
  compareWith: string | null;
  set: WordSet;
  search: string;
  wordFilter: WordFilter;
  sort: WordSort;
  reversed: boolean;
  /** If null, the page chooses a word. */
  word: string | null;
  /** A word counts as right if one of its first `k` candidates is correct. */
  k: number;
  /** `filter` and `list` are the n-best equivalents of `set` and `word`. */
  filter: ListFilter;
  list: number | null;
  /** The position of `list` among the lists that are shown. */
  listPosition: number;
}

export const DEFAULT_SELECTION: Selection = {
  view: null,
  group: 'new',
  reviewWord: null,
  textOffset: 0,
  compareWith: null,
  set: 'lexicon',
  search: '',
  wordFilter: 'all',
  sort: 'frequency',
  reversed: false,
  word: null,
  k: 10,
  filter: 'all',
  list: null,
  listPosition: 0,
};
