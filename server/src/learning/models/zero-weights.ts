import type { TrainingContext } from './model';

export function warnIfAllZero(weights: readonly number[], l1: number, { onWarning }: TrainingContext): void {
  if (weights.some((weight) => weight !== 0)) return;
  const advice =
    l1 > 0
      ? ` The L1 penalty outweighs every feature. Use an l1 smaller than ${l1}.`
      : ' No feature tells the correct candidates from the wrong ones.';
  onWarning('all-weights-zero', `A model's weights are all 0, so it gives all candidates the same score.${advice}`);
}
