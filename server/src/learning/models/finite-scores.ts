import { InputError } from '../../base/input-error';

class NonFiniteScore extends Error {}

/** Lets only finite scores through. NaN compares as neither better nor worse, and so would rank first. */
export function finite<Scores extends Float32Array | Float64Array>(scores: Scores): Scores {
  for (let row = 0; row < scores.length; row++) {
    if (!Number.isFinite(scores[row])) throw new NonFiniteScore(`The model gave a candidate the score ${scores[row]}.`);
  }
  return scores;
}

/** Blames `file`, which chose the model, if `work` meets a score that is not finite. */
export async function blamingScoresOn<Result>(file: string, work: Promise<Result>): Promise<Result> {
  try {
    return await work;
  } catch (error) {
    if (!(error instanceof NonFiniteScore)) throw error;
    const advice = 'Its learning rate or step size, or the value of a feature, is too large.';
    throw InputError.at({ file }, 'non-finite-score', `${error.message} ${advice}`);
  }
}
