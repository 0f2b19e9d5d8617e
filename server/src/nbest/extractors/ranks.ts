import type { FeatureExtractor } from './feature-extractor';

/** ReFr divides by this if the first candidate's score is 0. */
const NEARLY_ZERO = 1e-10;

export interface RankSettings {
  readonly addScoreFactor: boolean;
  readonly addScoreDifference: boolean;
}

export function rankExtractor({ addScoreFactor, addScoreDifference }: RankSettings): FeatureExtractor {
  return {
    start: () => ({
      extract({ baselineScores }, add) {
        const [first] = baselineScores;
        baselineScores.forEach((score, candidate) => {
          add(candidate, `orig_rank:${candidate}`, 1);
          add(candidate, `lg_rank:${Math.round(Math.log2(candidate + 1))}`, 1);
          if (addScoreFactor) add(candidate, 'score_factor', score / (first || NEARLY_ZERO));
          if (addScoreDifference) add(candidate, 'score_difference', score - first);
        });
      },
    }),
  };
}
