import type { Random } from '../../../base/collections/random';
import { chooseAmongAll } from './comparators';
import type { CandidateSetScorer } from './parts';

export const scoreAll: CandidateSetScorer = {
  spec: 'DefaultCandidateSetScorer()',
  choose(example, comparators) {
    for (let row = example.first; row < example.end; row++) example.score(row);
    return chooseAmongAll(example, comparators);
  },
};

export const scoreRandomPair: CandidateSetScorer = {
  spec: 'RandomPairCandidateSetScorer()',
  choose(example, { scoreComparator, goldComparator }, random) {
    const draw = (): number => example.first + drawFavouringEarly(example.end - example.first, random);
    const [earlier, later] = [draw(), draw()].sort((a, b) => a - b);
    example.score(earlier);
    example.score(later);
    return {
      best: scoreComparator.compare(example, later, earlier) > 0 ? later : earlier,
      gold: goldComparator.compare(example, later, earlier) > 0 ? later : earlier,
    };
  },
};

/** Index `i` of `count` has the weight `count - i`. */
function drawFavouringEarly(count: number, random: Random): number {
  let ticket = random.below((count * (count + 1)) / 2);
  let index = 0;
  while (ticket >= count - index) ticket -= count - index++;
  return index;
}
