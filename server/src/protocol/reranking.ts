import type { Problem } from '../base/problem';

/** Each loss is a mean over the devtest sets. */
export interface DevtestResult {
  /** Of the candidates that the model puts first. */
  devtestLoss: number;
  /** Sets whose best candidate is not the gold one. */
  devtestErrors: number;
  /** Of the gold candidates: no reranker can do better. */
  oracleLoss: number;
  /** Of the candidates that came first before reranking. */
  baselineLoss: number;
}

export interface EpochResult extends DevtestResult {
  /** Sets that called for an update. Null for a model that was only evaluated, or that does not learn in epochs. */
  trainingErrors: number | null;
}

export interface RerankingResult {
  /** An index into `epochs`. */
  bestEpoch: number;
  epochs: EpochResult[];
  warnings: Problem[];
}

export interface RerankingSummary extends RerankingResult {
  /** The name of the master config, or else of the model file. */
  name: string;
  lists: Record<ListFilter, number>;
}

/** `better` and `worse` compare the loss of the model's choice with that of the candidate that came first. */
export type ListFilter = 'all' | 'better' | 'worse';

export interface ListQuery {
  filter: ListFilter;
  /** Keeps the lists whose key, reference or best hypothesis contains this text, in any case. */
  search: string;
  offset: number;
  limit: number;
}

/** One devtest set. */
export interface ListRow {
  /** Its position among all of them, from 0. */
  index: number;
  key: string;
  reference: string;
  best: string;
  loss: number;
  baselineLoss: number;
  oracleLoss: number;
}

export interface ListPage {
  /** How many lists match, on all pages. */
  total: number;
  rows: ListRow[];
}

export interface Hypothesis {
  text: string;
  score: number;
  loss: number;
  /** Before reranking, from 1. */
  originalRank: number;
}

export interface RerankedList extends ListRow {
  /** How many hypotheses it has, on all pages. */
  total: number;
  /** Best first. */
  hypotheses: Hypothesis[];
}
