// The whole contract between the extension host and the results page.
import type { ServerRequests } from '../../../server/src/messages/requests';
import type { ListFilter, RerankingSummary } from '../../../server/src/messages/reranking';
import type { RunSummary, WordSet } from '../../../server/src/messages/run';

export type PageMessage =
  /** The page has loaded and can listen. The host answers with `state`. */
  | { type: 'ready' }
  | { type: 'select'; selection: Selection }
  | { type: 'query'; id: number; method: Query; params: QueryParams<Query> }
  | { type: 'openWarning'; index: number }
  | { type: 'openLexicon' }
  | { type: 'reload' };

export type HostMessage =
  | { type: 'state'; state: PanelState }
  | { type: 'answer'; id: number; result: QueryResult<Query> }
  | { type: 'refusal'; id: number; message: string };

/** The server requests that the page may make. The host adds the run folder. */
export const queries = ['rerank/words', 'rerank/ranking', 'rerank/reasons', 'rerank/lists', 'rerank/list'] as const;
export type Query = (typeof queries)[number];
export type QueryParams<Method extends Query> = ParamsWithoutFolder[Method];
export type QueryResult<Method extends Query> = ServerRequests[Method]['result'];
type ParamsWithoutFolder = { [Method in Query]: Omit<ServerRequests[Method]['params'], 'runFolder'> };

export interface PanelState extends Bookmark {
  /** The run folder, from the workspace folder where it is in one. */
  location: string;
  /** Goes up each time the host reads the run, which makes every earlier answer stale. */
  revision: number;
  run: Run | { kind: 'unreadable'; message: string };
}

export type Run = { kind: 'language'; summary: RunSummary } | { kind: 'reranking'; summary: RerankingSummary };

/** What it takes to bring a panel back after the window reloads. */
export interface Bookmark {
  runFolder: string;
  selection: Selection;
}

/** What the user is looking at. */
export interface Selection {
  set: WordSet;
  search: string;
  /** Of the page of words or lists on show. */
  offset: number;
  /** Null leaves the choice to the page. */
  word: string | null;
  k: number;
  /** For n-best lists, as `set` and `word` are for a language. */
  filter: ListFilter;
  list: number | null;
}

export const firstSelection: Selection = {
  set: 'lexicon',
  search: '',
  offset: 0,
  word: null,
  k: 10,
  filter: 'all',
  list: null,
};
