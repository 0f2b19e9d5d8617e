import { gather } from '../../base/collections/ordering';
import type { Problem } from '../../base/problem';
import { quote } from '../../base/quote';
import { correctRanks } from '../../learning/evaluation/metrics';
import type { ScoredPairs } from './score-pairs';
import type { StoredColumns } from './stored-columns';

/** The rank correlation from which a column tells little that the other does not. */
const MIN_REPEAT_CORRELATION = 0.95;
/** A leak ranks the training words better than the test words by this much MRR, and by this many standard errors. */
const [MIN_LEAK, MIN_LEAK_ERRORS] = [0.1, 3.5];

export type Finding = Pick<Problem, 'code' | 'message'>;

export interface ScoredFeature {
  readonly names: readonly string[];
  readonly test: ScoredPairs;
  readonly training?: ScoredPairs;
}

export function isConstant(column: Float32Array): boolean {
  return column.every((value) => value === column[0]);
}

/** At most one finding for each column. */
export function diagnose(feature: ScoredFeature, stored: StoredColumns | undefined): Finding[] {
  return feature.names.flatMap(
    (_, column) =>
      findLeak(feature, column) ??
      findConstant(feature, column) ??
      (stored && findRepeat(feature, column, stored)) ??
      [],
  );
}

function findLeak({ names, test, training }: ScoredFeature, column: number): Finding | undefined {
  if (!training) return undefined;
  for (const sign of [1, -1]) {
    const [known, unknown] = [training, test].map((pairs) =>
      mrrOf(
        pairs,
        pairs.columns[column].map((value) => sign * value),
      ),
    );
    const excess = known.mean - unknown.mean;
    if (!(excess >= MIN_LEAK && excess >= MIN_LEAK_ERRORS * Math.hypot(known.error, unknown.error))) continue;
    const message = `${names[column]} ranks the training words far better than the test words: MRR ${known.mean.toFixed(2)} against ${unknown.mean.toFixed(2)}. It probably uses a word's own dictionary entry, which no new word has. A model would learn to rely on it, and get worse. Leave the scored word out of what you look up.`;
    return { code: 'leaking-feature', message };
  }
  return undefined;
}

/** The MRR of `values` and its standard error, over the words that have a correct candidate. */
function mrrOf(pairs: ScoredPairs, values: Float32Array): { mean: number; error: number } {
  const credits = correctRanks(pairs, values).flatMap((rank) => (rank < Infinity ? 1 / rank : []));
  const mean = credits.reduce((sum, credit) => sum + credit, 0) / credits.length;
  const squares = credits.reduce((sum, credit) => sum + (credit - mean) ** 2, 0);
  return { mean, error: Math.sqrt(squares / (credits.length - 1) / credits.length) };
}

function findConstant({ names, test }: ScoredFeature, column: number): Finding | undefined {
  const values = test.columns[column];
  if (isConstant(values)) {
    const message = `${names[column]} is ${Number(values[0].toPrecision(6))} for every candidate of every test word, so nothing can be learned from it.`;
    return { code: 'constant-feature', message };
  }
  if (!test.words.every((_, set) => isConstant(values.subarray(test.start[set], test.start[set + 1]))))
    return undefined;
  const message = `${names[column]} is the same for all candidates of a word, so it cannot rank them. It can help only a model that combines it with other features, which this trial does not show.`;
  return { code: 'constant-feature', message };
}

function findRepeat({ names, test }: ScoredFeature, column: number, stored: StoredColumns): Finding | undefined {
  const ofStoredRows = test.columns[column].filter((_, row) => test.isProposed[row] === 0);
  const correlations = stored.correlate(gather(ofStoredRows, stored.rows));
  const sizes = correlations.map(Math.abs);
  const nearest = sizes.indexOf(Math.max(...sizes));
  if (!(sizes[nearest] >= MIN_REPEAT_CORRELATION)) return undefined;
  const message =
    stored.names[nearest] === names[column]
      ? `The run was trained with ${names[column]} already. A gain comes from a change to it since, or from another weight for it. To see its whole worth, try it on a run without it.`
      : `${names[column]} nearly repeats the run's column ${quote(stored.names[nearest])}: their rank correlation is ${correlations[nearest].toFixed(2)}.`;
  return { code: 'repeated-feature', message };
}
