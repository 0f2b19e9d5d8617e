import { getOrCompute } from '../../base/collections/memoize';
import { explainColumn } from '../features/built-in/built-in-features';
import type { Feature, FeatureContext } from '../features/feature';
import type { Evidence } from '../signals/evidence';
import type { Pairs } from '../similarity/pairs';
import type * as api from './api';
import type { UsableFeature } from './authored';
import { idOfWord } from './word-ids';

interface ScoredBatch extends Omit<api.PairBatch, 'feature'> {
  /** For each pair, its row in `columns`, or -1. */
  readonly rows: Int32Array;
  readonly columns: Promise<Float32Array[]>;
}

/** Prepares a built-in feature, and lets user code score any pairs of words with it. */
export async function prepareForUserCode(feature: Feature, context: FeatureContext): Promise<UsableFeature> {
  const prepared = await feature.prepare(context);
  // User code asks for one column at a time, and a built-in feature computes all of its columns at once.
  let latest: ScoredBatch | undefined;
  const score = (batch: api.PairBatch): ScoredBatch => {
    if (latest && areEqual(latest.words, batch.words) && areEqual(latest.candidates, batch.candidates)) return latest;
    const { pairs, rows } = pairsOf(batch, context.evidence);
    const columns = Promise.resolve(pairs.words.length > 0 ? prepared.columns(pairs) : []);
    return (latest = { words: [...batch.words], candidates: [...batch.candidates], rows, columns });
  };
  return {
    columns: prepared.names.map((name, column) => ({
      name,
      meaning: prepared.meanings?.[column] ?? explainColumn(name).meaning ?? name,
      async scoreBatch(batch) {
        const { rows, columns } = score(batch);
        const values = (await columns)[column];
        const scores = new Float64Array(rows.length);
        for (let pair = 0; pair < rows.length; pair++) if (rows[pair] >= 0) scores[pair] = values[rows[pair]];
        return scores;
      },
    })),
    // These are new functions, so that the same feature elsewhere in the spec does not count as an extra proposer.
    proposersFor: () => (prepared.proposers ?? []).map((listsOf) => (words) => listsOf(words)),
  };
}

function areEqual(first: readonly string[], second: readonly string[]): boolean {
  return first.length === second.length && first.every((word, i) => word === second[i]);
}

/** The distinct pairs of the run's words, grouped by word, as built-in features expect them. */
function pairsOf(batch: api.PairBatch, { foreign, english }: Evidence): { pairs: Pairs; rows: Int32Array } {
  if (batch.words.length !== batch.candidates.length)
    throw new RangeError(`A batch has ${batch.words.length} words for ${batch.candidates.length} candidates.`);
  const rowsOfWord = new Map<number, Map<number, number>>();
  const ids = batch.words.map((text, pair) => {
    const [word, candidate] = [idOfWord(foreign, text), idOfWord(english, batch.candidates[pair])];
    if (word >= 0 && candidate >= 0) getOrCompute(rowsOfWord, word, () => new Map<number, number>()).set(candidate, -1);
    return [word, candidate];
  });
  const [start, candidates]: number[][] = [[0], []];
  for (const own of rowsOfWord.values()) {
    for (const candidate of own.keys()) own.set(candidate, candidates.push(candidate) - 1);
    start.push(candidates.length);
  }
  return {
    pairs: {
      words: Int32Array.from(rowsOfWord.keys()),
      start: Uint32Array.from(start),
      candidates: Int32Array.from(candidates),
    },
    rows: Int32Array.from(ids, ([word, candidate]) => rowsOfWord.get(word)?.get(candidate) ?? -1),
  };
}
