import { type AnalysisQueries, analysisQueryNames } from './analysis';
import type { ExperimentResult } from './experiments';
import type { ListPage, ListQuery, RerankedList, RerankingSummary } from './reranking';
import { type ReviewQueries, reviewQueryNames } from './review';
import type { RunSummary } from './run';
import { type RunListQueries, runListQueryNames } from './run-list';
import { type TableFormat, type WordQueries, wordQueryNames } from './word-queries';

/** Read-only queries on a stored run. A query that fails gives an error message for the user. */
export interface RunQueries extends WordQueries, ReviewQueries, AnalysisQueries, RunListQueries {
  'rerank/run': { params: object; result: Run };
  'rerank/experimentTable': { params: { format: TableFormat }; result: string };
  'rerank/lists': { params: ListQuery; result: ListPage };
  /** One list, with a page of its hypotheses. */
  'rerank/list': { params: { index: number; offset: number; limit: number }; result: RerankedList | null };
}

export const runQueryNames: readonly (keyof RunQueries)[] = [
  ...wordQueryNames,
  ...reviewQueryNames,
  ...analysisQueryNames,
  ...runListQueryNames,
  'rerank/run',
  'rerank/experimentTable',
  'rerank/lists',
  'rerank/list',
];

export type Run =
  | { kind: 'language'; summary: RunSummary; isEarlier: boolean }
  | { kind: 'reranking'; summary: RerankingSummary }
  | { kind: 'experiment'; summary: ExperimentResult };

type QuerySignature = { params: object; result: unknown };

/** Adds `runFolder` to the parameters of each query. */
export type WithRunFolder<Queries extends Record<keyof Queries, QuerySignature>> = {
  [Name in keyof Queries]: { params: Queries[Name]['params'] & { runFolder: string }; result: Queries[Name]['result'] };
};

export type QueryHandlers<Queries extends Record<keyof Queries, QuerySignature>> = {
  [Name in keyof Queries]: (params: WithRunFolder<Queries>[Name]['params']) => Promise<Queries[Name]['result']>;
};
