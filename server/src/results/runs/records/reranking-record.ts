import * as v from 'valibot';
import { count, figure, problems, textsByPath, time } from '../../../base/files/shapes';
import { metricNames, type Hypothesis, type ListRow, type RerankingSummary } from '../../../protocol/reranking';

const summary: v.GenericSchema<RerankingSummary> = v.pipe(
  v.object({
    name: v.string(),
    bestEpoch: count,
    epochs: v.array(
      v.object({
        trainingErrors: v.nullable(v.number()),
        devtestLoss: figure,
        devtestErrors: figure,
        oracleLoss: figure,
        baselineLoss: figure,
      }),
    ),
    corpus: v.optional(
      v.object({ metric: v.picklist(metricNames), baseline: figure, reranked: figure, oracle: figure }),
    ),
    lists: v.object({ all: count, better: count, worse: count }),
    warnings: problems,
  }),
  v.check(({ bestEpoch, epochs }) => bestEpoch < epochs.length),
);

/** The format of a reranking run's `run.json`. Its version also covers the run's other two files. */
export const rerankingRunFormat = {
  name: 'reranking run',
  version: 1,
  shape: v.object({
    finished: time,
    folder: v.optional(v.string()),
    settings: v.object({}),
    inputs: textsByPath,
    summary,
  }),
};

export const listShape: v.GenericSchema<StoredList> = v.object({
  index: count,
  key: v.string(),
  reference: v.string(),
  best: v.string(),
  loss: figure,
  baselineLoss: figure,
  oracleLoss: figure,
  bytes: v.pipe(
    v.tuple([count, count]),
    v.check(([start, end]) => start < end),
  ),
});

export const hypothesesShape: v.GenericSchema<Hypothesis[]> = v.array(
  v.object({ text: v.string(), score: figure, loss: figure, originalRank: count }),
);

/** One `StoredList` per line. */
export const LISTS_FILE = 'lists.jsonl';
/** A line for each list: its hypotheses, best first. */
export const HYPOTHESES_FILE = 'hypotheses.jsonl';

export interface RerankingRecord {
  /** When the run ended, in ISO 8601. */
  readonly finished: string;
  /** Where the run was written, so that its config can be found after the project has moved. */
  readonly folder?: string;
  readonly settings: Readonly<Record<string, unknown>>;
  /** SHA-256 by path. */
  readonly inputs: Record<string, string>;
  readonly summary: RerankingSummary;
}

export interface StoredList extends ListRow {
  /** The byte range of the list's line in `HYPOTHESES_FILE`. */
  readonly bytes: [number, number];
}

export const filters = {
  all: () => true,
  better: ({ loss, baselineLoss }: ListRow) => loss < baselineLoss,
  worse: ({ loss, baselineLoss }: ListRow) => loss > baselineLoss,
};
