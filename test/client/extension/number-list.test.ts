import { expect, test } from 'vitest';
import { parseNumberList } from '../../../client/extension/experiments/number-list';

test('spaces separate numbers, with or without a comma', () => {
  expect(parseNumberList(' 1e-4, 0.5  2;0 ', 'penalty')).toEqual([1e-4, 0.5, 2, 0]);
  expect(parseNumberList('', 'units')).toEqual([]);
});

test.each([
  ['0,5', 'penalty'],
  ['-1', 'penalty'],
  ['Infinity', 'penalty'],
  ['1.5', 'units'],
] as const)('%s is not valid as %s', (text, axis) => {
  expect(parseNumberList(text, axis)).toMatch(/^Expected/);
});
