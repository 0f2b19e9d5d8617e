import { expect, test } from 'vitest';
import { Random } from '../../../server/src/base/collections/random';
import type { SavedLinearModel } from '../../../server/src/learning/models/linear/trained-linear';
import { fit, linear, network, top1 } from '../../support/learning';

/** The means of three features are 0.3, 0.1 and 0 higher over the correct candidates than over the wrong ones. */
const GAPS = [0.3, 0.1, 0];
const example = { l1: 0.01, l2: 0.01, hasRelativePenalties: true };
const losses = ['logistic', 'squared'];

/** Each set has one correct candidate, and `wrong` others on average. */
function candidates(wrong: number, sets: number, seed = 1) {
  const random = new Random(seed);
  const start = Uint32Array.from({ length: sets + 1 }, (_, set) => set + Math.floor(set * wrong));
  const loss = new Float32Array(start[sets]).fill(1);
  for (const first of start.subarray(0, -1)) loss[first] = 0;
  const noise = () => 0.4 * (random.next() + random.next() + random.next());
  const columns = GAPS.map((gap) => loss.map((isWrong) => noise() + (isWrong ? 0 : gap)));
  return { start, loss, features: { names: ['strong', 'weak', 'noise'], columns } };
}

const samples = [candidates(0.2, 5000), candidates(5, 1000), candidates(50, 400), candidates(500, 200)];
const heldOut = candidates(9, 1000, 2);
const weightsOf = async (settings: object, sets: (typeof samples)[0]) =>
  ((await fit(linear(settings), sets)).save() as SavedLinearModel).weights;

test.each(losses)('with %s loss, the same penalties rank as well from 0.2 to 500 wrong candidates', async (loss) => {
  const best = top1(await fit(linear(), samples[1]), heldOut);
  expect(best).toBeGreaterThan(0.45);
  for (const sets of samples) {
    expect(top1(await fit(linear({ ...example, loss }), sets), heldOut)).toBeGreaterThan(best - 0.03);
  }
});

test.each(losses)("with %s loss, l1 is the gap in a feature's means that earns a weight", async (loss) => {
  for (const sets of samples) {
    const used = async (l1: number) => (await weightsOf({ ...example, loss, l1 }, sets)).map(Math.sign);
    expect([await used(0.36), await used(0.24), await used(0.05)]).toEqual([
      [0, 0, 0],
      [1, 0, 0],
      [1, 1, 0],
    ]);
  }
});

test.each(losses)('with %s loss, l2 shrinks the weights by a like share for any number of them', async (loss) => {
  for (const sets of samples) {
    const [[free], [shrunk]] = [
      await weightsOf({ loss }, sets),
      await weightsOf({ ...example, loss, l1: 0, l2: 0.04 }, sets),
    ];
    // The features' variance is 0.04 too.
    expect(shrunk / free).toBeGreaterThan(0.35);
    expect(shrunk / free).toBeLessThan(0.65);
  }
});

test('a row with importance n counts as n rows', async () => {
  const sets = samples[1];
  const weighted = { ...sets, importance: sets.loss.map((isWrong) => (isWrong ? 100 : 1)) };
  expect((await weightsOf({ ...example, l1: 0.24 }, weighted)).map(Math.sign)).toEqual([1, 0, 0]);
});

test('a network takes relative penalties too', async () => {
  expect(top1(await fit(network({ ...example, units: 4, epochs: 1 }), samples[3]), heldOut)).toBeGreaterThan(0.45);
});
