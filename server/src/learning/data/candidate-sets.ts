import type { FeatureMatrix } from './feature-matrix';

/**
 * The input of training and scoring: foreign words with their candidates, or utterances with their n-best lists.
 * Set `i` is the rows from `start[i]` up to `start[i + 1]`.
 */
export interface CandidateSets<Features extends FeatureMatrix = FeatureMatrix> {
  readonly start: Uint32Array;
  /** How bad each candidate is. For a translation: 0 if it is correct, else 1. */
  readonly loss: Float32Array;
  /** `loss` before rounding to 32 bits, for comparisons that must give the same result as in ReFr. */
  readonly exactLoss?: Float64Array;
  readonly features: Features;
  /** How much each row counts in training; 1 if missing. */
  readonly importance?: Float32Array;
  /** How much each set counts in a mean loss, such as the length of its reference; 1 if missing. */
  readonly setWeight?: Float32Array;
}

/**
 * +1 for the candidates with the lowest loss in their set, and -1 for the others. If all losses in a set are equal, the
 * label is +1 only if the loss is 0.
 */
export function labelsOf({ start, loss }: Pick<CandidateSets, 'start' | 'loss'>): Float32Array {
  const labels = new Float32Array(loss.length);
  for (let set = 0; set + 1 < start.length; set++) {
    let [lowest, highest] = [Infinity, -Infinity];
    for (let row = start[set]; row < start[set + 1]; row++) {
      lowest = Math.min(lowest, loss[row]);
      highest = Math.max(highest, loss[row]);
    }
    const best = lowest < highest ? lowest : 0;
    for (let row = start[set]; row < start[set + 1]; row++) labels[row] = loss[row] === best ? 1 : -1;
  }
  return labels;
}
