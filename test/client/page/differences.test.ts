import { expect, test } from 'vitest';
import { markDifferences } from '../../../client/page/reranking/differences';

const marked = (reference: string, hypothesis: string) =>
  markDifferences(reference, hypothesis)
    .map(({ text, differs }) => (differs ? `[${text}]` : text))
    .join(' ');

test('the words that the reference lacks are marked, in any case', () => {
  expect(marked('WE WOULD LIKE TO SEE IT', 'we wood like to uh sea')).toBe('we [wood] like to [uh sea]');
  expect(marked('', 'no reference')).toBe('no reference');
});

test('a very long hypothesis that shares little differs as a whole', () => {
  const hypothesis = `same ${'b '.repeat(2000)}`;
  expect(markDifferences(`same ${'a '.repeat(2000)}`, hypothesis)).toEqual([{ text: hypothesis, differs: true }]);
});
