import { expect, test } from 'vitest';
import { Dictionary } from '../../../../server/src/inputs/dictionary/dictionary';

const textOf = (dictionary: Dictionary) => Array.from(dictionary.pairs(), (pair) => pair.join('>')).join(' ');

test('a changed dictionary keeps the order of its words, and leaves the original as it was', () => {
  const original = new Dictionary([
    ['a', 'x'],
    ['b', 'y'],
    ['b', 'z'],
    ['c', 'x'],
  ]);
  const changed = original
    .with([
      ['D', 'W'],
      ['a', 'x'],
      ['a', 'v'],
    ])
    .without(['C', 'unknown'])
    .filtered(['b'], (_, english) => english !== 'y');
  expect(textOf(changed)).toBe('a>x a>v b>z d>w');
  expect([changed.size, changed.words, changed.has('c')]).toEqual([3, ['a', 'b', 'd'], false]);
  expect(textOf(changed.with([['c', 'u']]))).toBe('a>x a>v b>z c>u d>w');
  expect(textOf(original)).toBe('a>x b>y b>z c>x');
});
