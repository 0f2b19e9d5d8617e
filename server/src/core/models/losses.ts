/** A loss on one candidate's score, given its label: +1 for a correct candidate, -1 for a wrong one. */
export interface PointLoss {
  value(score: number, label: number): number;
  /** The first and second derivatives by the score. */
  slope(score: number, label: number): number;
  curvature(score: number): number;
}

/** Scaled as in Vowpal Wabbit, so that the same `--l1` and `--l2` weigh the same against them. */
export const pointLosses = {
  logistic: {
    value: (score, label) => Math.max(-label * score, 0) + Math.log1p(Math.exp(-Math.abs(score))),
    slope: (score, label) => -label / (1 + Math.exp(label * score)),
    curvature(score) {
      const odds = Math.exp(-Math.abs(score));
      return odds / (1 + odds) ** 2;
    },
  },
  squared: {
    value: (score, label) => (score - label) ** 2,
    slope: (score, label) => 2 * (score - label),
    curvature: () => 2,
  },
} satisfies Record<string, PointLoss>;

export type LossName = keyof typeof pointLosses;
