import { expect, test } from 'vitest';
import { formatContribution, formatProbability, formatScore, formatSigned } from '../../../client/page/widgets/numbers';

test('a gain has a sign, and a small one is not shown as zero', () => {
  expect([12.34, -0.26, -0.01, 0].map((gain) => formatSigned(gain, 1))).toEqual(['+12.3', '−0.3', '−0.01', '0.0']);
  expect([0.00024, -2e-7, 1e-16].map((gain) => formatSigned(gain, 3))).toEqual(['+0.0002', '−0.0000002', '0.000']);
});

test('contributions always have three decimals', () => {
  expect([0.5, -0.0012, -0.0001].map(formatContribution)).toEqual(['+0.500', '−0.001', '0.000']);
});

test('a probability is never shown as certain', () => {
  expect([0, 0.004, 0.126, 0.994, 1].map(formatProbability)).toEqual(['<1%', '<1%', '13%', '99%', '>99%']);
});

test('a small score is not shown as zero', () => {
  expect([0.61, -2.5, 0.00095, 0].map(formatScore)).toEqual(['0.610', '−2.500', '9.5e-4', '0.000']);
});
