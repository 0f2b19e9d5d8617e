import type { Context } from '../../factory/injection/context';
import type { Logger, Scoring } from './api';

export const builtInWrappers: Record<string, (next: Scoring, context: Context) => Scoring> = { timed, cached };

/** Logs the feature's total time when the run ends. */
function timed(next: Scoring, context: Context): Scoring {
  let [name, pairs, milliseconds] = ['', 0, 0];
  context.onDispose(() => {
    const report = `${name} took ${(milliseconds / 1000).toFixed(2)} s for ${pairs.toLocaleString('en')} pairs.`;
    if (pairs > 0) (context.service('Logger') as Logger).info(report);
  });
  return async (batch) => {
    const started = performance.now();
    const scores = await next(batch);
    milliseconds += performance.now() - started;
    pairs += scores.length;
    name = batch.feature;
    return scores;
  };
}

/** Scores each pair only once. A run needs most pairs at least twice: for evaluation and for the lexicon. */
function cached(next: Scoring): Scoring {
  const known = new Map<string, Map<string, number>>();
  return async ({ feature, words, candidates }) => {
    const rows = words.map((word) => known.get(word) ?? (known.set(word, new Map()).get(word) as Map<string, number>));
    const missing = [...words.keys()].filter((pair) => !rows[pair].has(candidates[pair]));
    const only = (texts: readonly string[]): string[] => missing.map((pair) => texts[pair]);
    const scores = await next({ feature, words: only(words), candidates: only(candidates) });
    missing.forEach((pair, index) => rows[pair].set(candidates[pair], scores[index]));
    return rows.map((row, pair) => row.get(candidates[pair]) as number);
  };
}
