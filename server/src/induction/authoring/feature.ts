import { InputError } from '../../base/input-error';
import { quote } from '../../base/quote';
import type { Component } from '../../factory/injection/component';
import type { Context } from '../../factory/injection/context';
import { build } from '../../factory/injection/injector';
import { userCodeError, placeOfMethod } from '../../factory/injection/user-code';
import type { Feature } from '../features/feature';
import type { Evidence } from '../signals/evidence';
import type { Pairs } from '../similarity/pairs';
import type * as api from './api';
import { invalidScoreError, isFiniteScore, type Authored, type UsableFeature } from './authored';
import { isColumnFeature, readColumns, type UserColumn } from './feature-columns';
import { createProposer } from './feature-proposals';
import { builtInWrappers } from './wrappers';

export interface AuthoredFeature extends Feature, UsableFeature {}

export async function adaptFeature(
  authored: Authored<api.Feature | api.BatchFeature | api.ColumnFeature>,
): Promise<AuthoredFeature> {
  const { instance, component, context, description = '', memberFeatures = [] } = authored;
  const columns = isColumnFeature(instance)
    ? readColumns(instance, component)
    : [{ scorer: instance, component, meaning: firstSentenceOf(description) }];
  const names = columns.map((column) => column.component.name);
  const scorings: api.Scoring[] = [];
  for (const column of columns) scorings.push(await scoringOf(column, context));

  // Do one thing at a time: the core requests several batches at once, and user code may not expect that.
  let latest: Promise<unknown> = Promise.resolve();
  const serially = <Result>(work: () => Promise<Result>): Promise<Result> => {
    const result = latest.then(work);
    latest = result;
    return result;
  };
  const scoreColumns = async (batch: Omit<api.PairBatch, 'feature'>): Promise<Float32Array[]> => {
    const values = [];
    for (const [i, feature] of names.entries()) values.push(new Float32Array(await scorings[i]({ ...batch, feature })));
    return values;
  };
  const propose = instance.proposeCandidates && createProposer(instance, component);
  const proposersFor: UsableFeature['proposersFor'] = (features) => [
    ...(propose ? [(words: Int32Array) => serially(() => propose(words, features))] : []),
    ...memberFeatures.flatMap((member) => member.proposersFor(features)),
  ];

  return {
    columns: names.map((name, i) => ({
      name,
      meaning: columns[i].meaning || name,
      scoreBatch: (batch) => serially(() => scorings[i]({ ...batch, feature: name })),
    })),
    proposersFor,
    prepare(features) {
      const proposers = proposersFor(features);
      return {
        names,
        meanings: columns.map(({ meaning }) => meaning || undefined),
        proposers,
        extraProposers: proposers,
        columns: (pairs) => serially(() => scoreColumns(batchOf(pairs, features.evidence))),
      };
    },
  };
}

/** Each column gets wrappers of its own, because a wrapper handles one score for each pair. */
async function scoringOf({ scorer, component }: UserColumn, context: Context): Promise<api.Scoring> {
  let scoring =
    'scoreBatch' in scorer
      ? withValidation(component, 'scoreBatch', async (batch) => scorer.scoreBatch(batch))
      : scorePairByPair(component, scorer);
  for (const wrapper of component.wrappers) {
    scoring =
      typeof wrapper === 'string'
        ? builtInWrappers[wrapper](scoring, context)
        : withValidation(wrapper, '', (await build(wrapper, context, { leading: [scoring] })) as api.Scoring);
  }
  return scoring;
}

/** Without its full stop, like the meanings of built-in columns. */
function firstSentenceOf(comment: string): string {
  return comment.split(/\.\s+(?=\p{Lu})|\.\s*$|\n\s*\n/u)[0].replace(/\s+/g, ' ');
}

function batchOf(pairs: Pairs, { foreign, english }: Evidence): Omit<api.PairBatch, 'feature'> {
  const [words, candidates] = [Array<string>(pairs.candidates.length), Array<string>(pairs.candidates.length)];
  pairs.words.forEach((word, set) =>
    words.fill(foreign.vocabulary.words[word], pairs.start[set], pairs.start[set + 1]),
  );
  for (let row = 0; row < candidates.length; row++) candidates[row] = english.vocabulary.words[pairs.candidates[row]];
  return { words, candidates };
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
