import type { ListRow, RerankingSummary } from '../../../messages/reranking';

/** That of `run.json`. The other two files of the run folder go with it. */
export const resultsFormat = { name: 'reranking run', version: 1 };

/** A `StoredList` a line. */
export const LISTS_FILE = 'lists.jsonl';
/** A line for each list: its hypotheses, best first. */
export const HYPOTHESES_FILE = 'hypotheses.jsonl';

export interface RerankingRecord {
  /** When the run ended, in ISO 8601. */
  readonly finished: string;
  readonly settings: Readonly<Record<string, unknown>>;
  /** SHA-256 by path. */
  readonly inputs: Record<string, string>;
  readonly summary: RerankingSummary;
}

export interface StoredList extends ListRow {
  /** Where its line of hypotheses starts and ends. */
  readonly bytes: [number, number];
}

export const filters = {
  all: () => true,
  better: ({ loss, baselineLoss }: ListRow) => loss < baselineLoss,
  worse: ({ loss, baselineLoss }: ListRow) => loss > baselineLoss,
};
