// The whole contract between the results page and its host: the extension, or a browser.
import type { ListFilter } from './reranking';
import type { Progress, WordFilter, WordSet, WordSort } from './run';
import type { Run, RunQueries } from './run-queries';
import type { DictionaryChange, WordPair } from './word-queries';

export type PageMessage =
  /** The page has loaded and can listen. The host answers with `state`. */
  | { type: 'ready' }
  | { type: 'select'; selection: Selection }
  | { type: 'query'; id: number; method: Query; params: QueryParams<Query> }
  | { type: 'openWarning'; index: number }
  | { type: 'openLexicon' }
  /** Asks where to save a table or a plot. */
  | { type: 'save'; fileName: string; content: string }
  /** The host answers with `dictionary`, once the document has changed. */
  | { type: 'changeDictionary'; change: DictionaryChange }
  | { type: 'openDictionary' }
  | { type: 'retrain' }
  | { type: 'reload' };

export type HostMessage =
  | { type: 'state'; state: PanelState }
  /** Null once the training that will replace this run has ended. */
  | { type: 'training'; progress: Progress | null }
  /** Null where the run names no dictionary. */
  | { type: 'dictionary'; dictionary: DictionaryState | null }
  | { type: 'answer'; id: number; result: QueryResult<Query> }
  | { type: 'refusal'; id: number; message: string };

/** The server requests that the page may make. The host adds the run folder. */
export type Query = keyof RunQueries;
export type QueryParams<Method extends Query> = RunQueries[Method]['params'];
export type QueryResult<Method extends Query> = RunQueries[Method]['result'];

export interface PanelState extends Bookmark {
  /** The run folder, from the workspace folder where it is in one. */
  location: string;
  /** Goes up each time the host reads the run, which makes every earlier answer stale. */
  revision: number;
  run: Run | { kind: 'unreadable'; message: string };
  /** Set by a host that is no editor. The page then changes and opens no file, and asks for nothing outside the run. */
  readOnly?: boolean;
}

/** The run's dictionary as it stands now, unsaved text included. */
export interface DictionaryState {
  /** From the workspace folder where it is in one. */
  location: string;
  /** What it has gained since the run, the latest last. */
  accepted: WordPair[];
  unsaved: boolean;
}

/** What it takes to bring a panel back after the window reloads. */
export interface Bookmark {
  runFolder: string;
  selection: Selection;
}

/** What the user is looking at. */
export interface Selection {
  view: 'words' | 'overview' | 'compare';
  /** The folder of the run that this one is compared with. */
  compareWith: string | null;
  set: WordSet;
  search: string;
  wordFilter: WordFilter;
  sort: WordSort;
  reversed: boolean;
  /** Null leaves the choice to the page. */
  word: string | null;
  /** A word is right if one of its first `k` candidates is. */
  k: number;
  /** For n-best lists, as `set` and `word` are for a language. */
  filter: ListFilter;
  list: number | null;
  /** Of `list`, among those on show. */
  listPosition: number;
}

export const firstSelection: Selection = {
  view: 'words',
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
