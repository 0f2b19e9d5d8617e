import type { DevtestResult } from '../../../protocol/reranking';
import type { CandidateSets } from '../../data/candidate-sets';
import type { Dataset } from '../../data/dataset';
import { requireFinite } from '../finite-scores';
import type { TrainedModel } from '../model';
import { chooseAmongAll } from './comparators';
import type { Choice, Comparators, ScoredSet } from './parts';

export interface RankedSet extends ScoredSet, Choice {
  /** The set's index in its batch. */
  readonly index: number;
  readonly weight: number;
}

export async function measureLoss(
  model: TrainedModel,
  sets: Dataset,
  comparators: Comparators,
): Promise<DevtestResult> {
  const tally = new LossTally();
  for await (const batch of sets()) for (const set of rankSets(model, batch, comparators)) tally.add(set);
  return tally.result();
}

/** Skips sets with no candidates. */
export function* rankSets(model: TrainedModel, batch: CandidateSets, comparators: Comparators): Generator<RankedSet> {
  const { start, exactLoss: loss = batch.loss, setWeight } = batch;
  const scores = requireFinite(model.score(batch));
  for (let index = 0; index + 1 < start.length; index++) {
    const set = { first: start[index], end: start[index + 1], loss, scores };
    if (set.first < set.end)
      yield { ...set, ...chooseAmongAll(set, comparators), index, weight: setWeight?.[index] ?? 1 };
  }
}

/** The mean loss of the best, the gold and the first candidates. */
export class LossTally {
  private errors = 0;
  private readonly weighted = { weight: 0, best: 0, gold: 0, first: 0 };
  /** Unweighted sums, used when all sets have weight 0, such as when none has a reference. */
  private readonly unweighted = { ...this.weighted };

  add(set: RankedSet): void {
    if (set.best !== set.gold) this.errors++;
    for (const sums of [this.weighted, this.unweighted]) {
      const weight = sums === this.unweighted ? 1 : set.weight;
      sums.weight += weight;
      sums.best += weight * set.loss[set.best];
      sums.gold += weight * set.loss[set.gold];
      sums.first += weight * set.loss[set.first];
    }
  }

  result(): DevtestResult {
    const { weight, best, gold, first } = this.weighted.weight > 0 ? this.weighted : this.unweighted;
    const [devtestLoss, oracleLoss, baselineLoss] = [best, gold, first].map((sum) => sum / (weight || 1));
    return { devtestLoss, devtestErrors: this.errors, oracleLoss, baselineLoss };
  }
}
