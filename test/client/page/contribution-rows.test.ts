import { expect, test } from 'vitest';
import { compareContributions, filterByName } from '../../../client/page/reasons/contribution-rows';

const reasons = (...features: [string, number, number][]) => ({
  place: 1,
  base: 0,
  features: features.map(([name, value, contribution]) => ({ name, value, contribution })),
});

test('a comparison puts the largest difference first, and counts a feature that one candidate lacks', () => {
  expect(
    compareContributions(reasons(['shared', 1, 5], ['own', 2, 1]), reasons(['shared', 3, 5], ['other', 4, 2])),
  ).toEqual([
    { name: 'other', value: 0, rivalValue: 4, contribution: -2 },
    { name: 'own', value: 2, rivalValue: 0, contribution: 1 },
    { name: 'shared', value: 1, rivalValue: 3, contribution: 0 },
  ]);
});

test('the filter finds part of a name in any case', () => {
  const { features } = reasons(['SharedPrefix', 1, 0], ['length', 1, 1]);
  expect(filterByName(features, ' prefix')).toEqual([features[0]]);
});
