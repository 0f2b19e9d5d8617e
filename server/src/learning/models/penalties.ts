import { labelsOf, type CandidateSets } from '../data/candidate-sets';
import type { ObjectiveName } from './objectives';

export interface Penalties {
  readonly l1: number;
  readonly l2: number;
}

export interface PenalisedLoss extends Penalties {
  readonly loss: ObjectiveName;
  /** Set if `l1` and `l2` are to have the same effect however many of the candidates are wrong. */
  readonly hasRelativePenalties?: boolean;
}

/**
 * The penalties to add to the mean loss. Let p be the share of correct rows. For a model without weights, the slope
 * of the mean loss along a weight is proportional to p(1 - p), so a fixed penalty wins as soon as most rows are wrong.
 * Relative penalties are scaled like the loss at that point: L1 like its slope, and L2 like its curvature. So, with either
 * loss, L1 competes with the difference between a feature's means over correct and wrong rows, and L2 with its variance.
 */
export function penaltiesOnMeanLoss(
  { loss, l1, l2, hasRelativePenalties }: PenalisedLoss,
  sets: CandidateSets,
): Penalties {
  // The listwise loss is a mean over sets, and not over rows.
  if (!hasRelativePenalties || loss === 'listwise') return { l1, l2 };
  const share = shareOfCorrectRows(sets);
  const variance = share * (1 - share);
  const [slope, curvature] = loss === 'logistic' ? [variance, variance] : [4 * variance, 2];
  return { l1: l1 * slope, l2: l2 * curvature };
}

function shareOfCorrectRows(sets: CandidateSets): number {
  let [all, correct] = [0, 0];
  labelsOf(sets).forEach((label, row) => {
    const weight = sets.importance?.[row] ?? 1;
    all += weight;
    if (label > 0) correct += weight;
  });
  return correct / (all || 1);
}
