import type { Context } from '../../factory/injection/context';
import type { Logger, Scoring } from './api';

/** What `@wrap` can name without declaring it. */
export const builtInWrappers: Record<string, (next: Scoring, context: Context) => Scoring> = { timed, cached };

/** Logs, when the run ends, how long the feature took. */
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

/** Asks for each pair once. A run meets most pairs twice or more: to measure, and again for the lexicon. */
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
