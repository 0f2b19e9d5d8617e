import type { Problem } from '../base/problem';

/** Each loss is a mean over the devtest sets. */
export interface DevtestResult {
  /** The loss of the candidates that the model ranks first. */
  devtestLoss: number;
  /** The number of sets whose top-ranked candidate is not the gold candidate. */
  devtestErrors: number;
  /** The loss of the gold candidates. No reranker can do better. */
  oracleLoss: number;
  /** The loss of the candidates that were first before reranking. */
  baselineLoss: number;
}

export interface EpochResult extends DevtestResult {
  /** The number of sets that needed an update. Null if the model was only evaluated, or does not train in epochs. */
  trainingErrors: number | null;
}

export const metricNames = ['wer', 'bleu'] as const;
export type MetricName = (typeof metricNames)[number];

/** The metric over all the devtest sets as one corpus, as fractions. */
export interface CorpusFigures {
  metric: MetricName;
  /** Of the candidates that were first before reranking. */
  baseline: number;
  reranked: number;
  /** Of the candidates with the lowest loss. */
  oracle: number;
}

export interface RerankingResult {
  /** An index into `epochs`. */
  bestEpoch: number;
  epochs: EpochResult[];
  /** Present if the run has a metric, and every devtest set has a reference. */
  corpus?: CorpusFigures;
  warnings: Problem[];
}

export interface RerankingSummary extends RerankingResult {
  /** The name of the master config, or else of the model file. */
  name: string;
  lists: Record<ListFilter, number>;
}

/** `better` and `worse` compare the loss of the model's top candidate with the loss of the original top candidate. */
export type ListFilter = 'all' | 'better' | 'worse';

export interface ListQuery {
  filter: ListFilter;
  /** Keeps the lists whose key, reference or best hypothesis contains this text, ignoring case. */
  search: string;
  offset: number;
  limit: number;
}

/** One devtest set. */
export interface ListRow {
  /** The 0-based position among all devtest sets. */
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
  /** The 1-based rank before reranking. */
  originalRank: number;
}

export interface RerankedList extends ListRow {
  /** How many hypotheses the list has, on all pages. */
  total: number;
  /** Best first. */
  hypotheses: Hypothesis[];
}
