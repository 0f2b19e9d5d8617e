import { expect, test } from 'vitest';
import { range } from '../../../../server/src/base/collections/ordering';
import type { Evidence } from '../../../../server/src/induction/signals/evidence';
import { splitWords } from '../../../../server/src/induction/training/split';
import { toyLanguage } from '../../../support/toy-language';

const words = toyLanguage({ words: 900, documents: 0 }).pairs.map(([word]) => word);

function thirdsOf(some: string[], corpora = [{}]) {
  const evidence = { corpora, foreign: { vocabulary: { words: some } } } as unknown as Evidence;
  const { train, test, blind } = splitWords(range(some.length), evidence, 1, 1);
  return [train, test, blind].map((third) => Array.from(third, (id) => some[id]));
}

test('a word keeps its third while the dictionary grows and frequencies change', () => {
  const [before, after] = [thirdsOf(words.slice(1, 500)), thirdsOf(words.toReversed())];
  for (const [index, third] of after.entries()) {
    expect(third).toEqual(expect.arrayContaining(before[index]));
    expect(Math.abs(third.length - 300)).toBeLessThan(45);
  }
});

test("a small dictionary, or one for Babel's lists, is dealt in turn", () => {
  expect(thirdsOf(['a', 'b', 'c', 'd'])).toEqual([['a', 'd'], ['b'], ['c']]);
  expect(thirdsOf(words, [])[1]).toEqual(words.filter((_, i) => i % 3 === 1));
});
