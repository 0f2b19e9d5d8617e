import { inspect } from 'node:util';
import { quote } from '../../base/quote';
import type { Component } from '../../factory/injection/component';
import { userCodeError } from '../../factory/injection/user-code';
import type * as parts from '../../learning/models/perceptron/parts';
import { planUpdate } from '../../learning/models/perceptron/updates';
import type * as api from './api';
import { invalidScoreError, isFiniteScore, type Authored } from './authored';
import { namedFeaturesOf, SetView } from './perceptron-set';

export function adaptKernel({ instance, component, spec }: Authored<api.KernelFunction>): parts.Kernel {
  return {
    spec,
    apply: (_, features, row, { names, weights }) =>
      attempt(component, 'apply', 'score a candidate', () => {
        const score = refusePromise(instance.apply(weights, namedFeaturesOf(features, row, names)));
        if (isFiniteScore(score)) return score;
        throw invalidScoreError(component, 'apply', score, 'a candidate');
      }),
  };
}

export function adaptSetScorer({
  instance,
  component,
  spec,
}: Authored<api.CandidateSetScorer>): parts.CandidateSetScorer {
  return {
    spec,
    choose(example, { scoreComparator, goldComparator }, random) {
      const view = new SetView(example);
      const model: api.PerceptronScoring = {
        bestOf: (candidates) => choosePreferred(view, candidates, scoreComparator),
        goldOf: (candidates) => choosePreferred(view, candidates, goldComparator),
        random: () => random.next(),
      };
      return attempt(component, 'score', 'score a training set', () => {
        const choice: api.BestAndGold | undefined = refusePromise(instance.score(view.toSet(), model));
        return { best: view.scoredRowOf(choice?.best, '"best"'), gold: view.scoredRowOf(choice?.gold, '"gold"') };
      });
    },
  };
}

export function adaptUpdatePredicate({
  instance,
  component,
  spec,
}: Authored<api.UpdatePredicate>): parts.UpdatePredicate {
  return {
    spec,
    needsUpdate: (example, choice) =>
      attempt(component, 'needToUpdate', 'judge a training set', () => {
        const answer = refusePromise(instance.needToUpdate(new SetView(example).toSetWith(choice)));
        if (typeof answer === 'boolean') return answer;
        throw new TypeError(`Expected true or false, not ${inspect(answer)}.`);
      }),
  };
}

export function adaptUpdater({ instance, component, spec }: Authored<api.Updater>): parts.Updater {
  return {
    spec,
    update(example, choice, learner) {
      const view = new SetView(example);
      const model: api.PerceptronUpdate = {
        weights: example.named.weights,
        step: planUpdate(example, choice, learner).step,
        add(features, scale) {
          learner.move(directionOf(features, scale, learner), scale);
          view.forgetScores();
        },
      };
      attempt(component, 'update', 'update the weights', () =>
        refusePromise(instance.update(view.toSetWith(choice), model)),
      );
    },
  };
}

export function adaptHook({ instance, component }: Authored<api.EndOfEpochHook>): parts.EpochHook {
  return {
    async afterEpoch(end) {
      const { epoch, bestEpoch, result, weights } = end;
      try {
        await instance.do({ ...result, epoch, bestEpoch, weights, stop: () => end.stop() });
      } catch (error) {
        throw userCodeError(component, error, `${component.name} failed after epoch ${epoch}`, 'do');
      }
    },
  };
}

function choosePreferred(
  view: SetView,
  candidates: readonly api.PerceptronCandidate[],
  comparator: parts.CandidateComparator,
): api.PerceptronCandidate {
  if (candidates.length === 0) throw new RangeError('There are no candidates to choose from.');
  const rows = candidates.map((candidate) => view.scoredRowOf(candidate, 'Each choice'));
  let preferred = 0;
  for (let index = 1; index < rows.length; index++)
    if (comparator.compare(view.example, rows[index], rows[preferred]) > 0) preferred = index;
  return candidates[preferred];
}

function directionOf(
  features: Iterable<readonly [string, number]>,
  scale: number,
  learner: parts.Learner,
): parts.Direction {
  const direction = new Map<number, number>();
  for (const [name, value] of features) {
    if (typeof name !== 'string') throw new TypeError(`A feature's name must be a string, not ${inspect(name)}.`);
    if (![scale, value].every(isFiniteScore) || !isFiniteScore(scale * value)) {
      const change = `${inspect(scale)} × ${inspect(value)}`;
      throw new RangeError(
        `Cannot add ${change} to the weight of ${quote(name)}. Expected a finite number within ±3e38.`,
      );
    }
    const feature = learner.numberOf(name);
    direction.set(feature, (direction.get(feature) ?? 0) + value);
  }
  return direction;
}

function attempt<Result>(component: Component, method: string, what: string, work: () => Result): Result {
  try {
    return work();
  } catch (error) {
    throw userCodeError(component, error, `${component.name} failed to ${what}`, method);
  }
}

/** Training would go on to the next set before an async method had finished. */
function refusePromise<Result>(result: Result): Result {
  if (!(result instanceof Promise)) return result;
  // A later rejection must not end the process.
  result.catch(() => undefined);
  throw new TypeError('This method cannot be async.');
}
