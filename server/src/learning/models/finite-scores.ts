import { InputError } from '../../base/input-error';

class NonFiniteScore extends Error {}

/**
 * Returns `scores`, or throws if one is not finite. NaN compares as neither higher nor lower, so it would rank first.
 */
export function requireFinite<Scores extends Float32Array | Float64Array>(scores: Scores): Scores {
  for (let row = 0; row < scores.length; row++) {
    if (!Number.isFinite(scores[row])) throw new NonFiniteScore(`The model gave a candidate the score ${scores[row]}.`);
  }
  return scores;
}

/** If `work` fails on a non-finite score, reports that as an input error in `file`, the file that chose the model. */
export async function reportNonFiniteScores<Result>(file: string, work: Promise<Result>): Promise<Result> {
  try {
    return await work;
  } catch (error) {
    if (!(error instanceof NonFiniteScore)) throw error;
    const advice = 'Lower its learning rate or step size, or scale down features with very large values.';
    throw InputError.at({ file }, 'non-finite-score', `${error.message} ${advice}`);
  }
}
