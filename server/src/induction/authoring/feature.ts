import { InputError } from '../../base/input-error';
import { quote } from '../../base/quote';
import type { Component } from '../../factory/injection/component';
import { build } from '../../factory/injection/injector';
import { userCodeError, placeOfMethod } from '../../factory/injection/user-code';
import type { Feature } from '../features/feature';
import type { Evidence } from '../signals/evidence';
import type { Pairs } from '../similarity/pairs';
import type * as api from './api';
import { invalidScoreError, isFiniteScore, type Authored } from './authored';
import { builtInWrappers } from './wrappers';

export interface AuthoredFeature extends Feature {
  /** The scoring function, including wrappers. Other user-defined features can call it. */
  readonly scoring: api.Scoring;
}

/** The adapted feature has one column, named after the type. */
export async function adaptFeature(authored: Authored<api.Feature | api.BatchFeature>): Promise<AuthoredFeature> {
  const { instance, component, context } = authored;
  const { name } = component;
  let scoring =
    'scoreBatch' in instance
      ? withValidation(component, 'scoreBatch', async (batch) => instance.scoreBatch(batch))
      : scorePairByPair(component, instance);
  for (const wrapper of component.wrappers) {
    scoring =
      typeof wrapper === 'string'
        ? builtInWrappers[wrapper](scoring, context)
        : withValidation(wrapper, '', (await build(wrapper, context, { leading: [scoring] })) as api.Scoring);
  }

  // Score one batch at a time: the core requests several at once, and user code may not expect that.
  let latest: ReturnType<api.Scoring> = Promise.resolve([]);
  const scoreSerially: api.Scoring = (batch) => (latest = latest.then(() => scoring(batch)));
  return {
    scoring: (batch) => scoreSerially({ ...batch, feature: name }),
    prepare: ({ evidence }) => ({
      names: [name],
      columns: async (pairs) => [new Float32Array(await scoreSerially(batchOf(name, pairs, evidence)))],
    }),
  };
}

function batchOf(feature: string, pairs: Pairs, { foreign, english }: Evidence): api.PairBatch {
  const [words, candidates] = [Array<string>(pairs.candidates.length), Array<string>(pairs.candidates.length)];
  pairs.words.forEach((word, set) =>
    words.fill(foreign.vocabulary.words[word], pairs.start[set], pairs.start[set + 1]),
  );
  for (let row = 0; row < candidates.length; row++) candidates[row] = english.vocabulary.words[pairs.candidates[row]];
  return { feature, words, candidates };
}

function scorePairByPair(component: Component, feature: api.Feature): api.Scoring {
  return (batch) => {
    const { words, candidates } = batch;
    const scores = new Float64Array(words.length);
    let pair = 0;
    try {
      for (; pair < scores.length; pair++) {
        const score = feature.score(words[pair], candidates[pair]);
        if (!isFiniteScore(score)) throw invalidScoreError(component, 'score', score, describePair(batch, pair));
        scores[pair] = score;
      }
    } catch (error) {
      return Promise.reject(
        userCodeError(component, error, `${component.name} failed on ${describePair(batch, pair)}`, 'score'),
      );
    }
    return Promise.resolve(scores);
  };
}

function withValidation(component: Component, method: string, scoring: api.Scoring): api.Scoring {
  return async (batch) => {
    const count = batch.words.length;
    if (count === 0) return [];
    let scores: ArrayLike<number> | undefined;
    try {
      scores = await scoring(batch);
    } catch (error) {
      if (error instanceof InputError) throw error;
      throw userCodeError(
        component,
        error,
        `${component.name} failed on ${await describeFailingPairs(batch, scoring)}`,
        method,
      );
    }
    if (scores?.length !== count) {
      const message = `${component.name} returned ${scores?.length ?? 'no'} scores for ${count} pairs. Return one score per pair.`;
      throw InputError.at(placeOfMethod(component, method), 'authored-error', message);
    }
    for (let pair = 0; pair < count; pair++) {
      if (!isFiniteScore(scores[pair]))
        throw invalidScoreError(component, method, scores[pair], describePair(batch, pair));
    }
    return scores;
  };
}

/** Bisects a failing batch to find the pair that causes the failure. */
async function describeFailingPairs(batch: api.PairBatch, scoring: api.Scoring): Promise<string> {
  const { words, candidates } = batch;
  if (words.length === 1) return describePair(batch, 0);
  for (const bounds of [[0, words.length >> 1], [words.length >> 1]]) {
    const half = { ...batch, words: words.slice(...bounds), candidates: candidates.slice(...bounds) };
    try {
      await scoring(half);
    } catch {
      return describeFailingPairs(half, scoring);
    }
  }
  return `${words.length} pairs, starting with ${describePair(batch, 0)}`;
}

function describePair({ words, candidates }: api.PairBatch, pair: number): string {
  return `${quote(words[pair])} and ${quote(candidates[pair])}`;
}
