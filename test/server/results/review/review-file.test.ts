import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import type { Decision, DecisionKind } from '../../../../server/src/protocol/review';
import { checkDecision, ReviewFile } from '../../../../server/src/results/review/review-file';
import { isWindows } from '../../../support/platform';
import { scratchFolder } from '../../../support/scratch';

const decision = (word: string, kind: DecisionKind, text = ''): Decision => ({ word, kind, text });

function after(text: string, add: Decision[], remove: Decision[] = []): string {
  const file = new ReviewFile('xx.review.tsv', text);
  return file.textAfter(file.review.resolve({ add, remove }));
}

test('a decision goes to its place in the order of words, and comments and line ends stay', () => {
  const text = '# Checked with Luke\r\nb\taccepted\tbee\r\n\r\nd\tname\r\n';
  expect(after(text, [decision('c', 'typo'), decision('a', 'rejected', 'ant'), decision('e', 'note', 'ask')])).toBe(
    '# Checked with Luke\r\na\trejected\tant\r\nb\taccepted\tbee\r\n\r\nc\ttypo\r\nd\tname\r\ne\tnote\task\r\n',
  );
});

test.each([
  ['a\trejected\tant\n', decision('A', 'accepted', 'Ant'), 'A\taccepted\tAnt\n'],
  ['a\tlater\n', decision('a', 'accepted', 'ant'), 'a\taccepted\tant\n'],
  ['a\tname\n', decision('a', 'typo'), 'a\ttypo\n'],
  ['a\tnote\told\n', decision('a', 'note', 'new'), 'a\tnote\tnew\n'],
  [
    'a\taccepted\thouse (hut)\n',
    decision('a', 'accepted', 'house (clan)'),
    'a\taccepted\thouse (hut)\na\taccepted\thouse (clan)\n',
  ],
])('%j with %j becomes %j', (text, added, expected) => expect(after(text, [added])).toBe(expected));

test('any gloss is read back as it was recorded, and no cell starts as a formula does', () => {
  const text = fc
    .string({ unit: fc.constantFrom(...`ab'"=-+@#<\t\n `), minLength: 1 })
    .filter((each) => each.trim() !== '');
  fc.assert(
    fc.property(text, text, (word, gloss) => {
      const checked = checkDecision(decision(word, 'accepted', gloss), { file: '' });
      fc.pre(!checked.word.startsWith('<<<<<<<'));
      const written = after('', [checked]);
      expect(new ReviewFile('', written).review.decisions).toEqual([checked]);
      expect(written).not.toMatch(/(^|\t)[=+\-@"]/m);
    }),
    { seed: 1, numRuns: 500 },
  );
});

test.each([
  ['a\tname\nb accepted bee\n', /:2: .*a tab/],
  ['a\taccept\tant\n', /:1: .*"accept" is not a decision/],
  ['a\taccepted\n', /:1: .*gloss for "a" is missing/],
  ['a\tname\n<<<<<<< HEAD\n', /:2: .*merge left a conflict/],
  ['a\taccepted\tant\nb\tname\na\trejected\tant\n', /:3: .*line 1 say different things/],
])('%j is refused with its line', (text, message) => expect(() => new ReviewFile('f', text)).toThrow(message));

test.skipIf(isWindows)("git merges two people's decisions about different words", () => {
  const base = after(
    '',
    ['b', 'd', 'f'].map((word) => decision(word, 'name')),
  );
  const [mine, theirs] = [decision('a', 'accepted', 'ant'), decision('g', 'rejected', 'goat')];
  const folder = scratchFolder({ base, mine: after(base, [mine]), theirs: after(base, [theirs]) });
  execFileSync('git', ['merge-file', 'mine', 'base', 'theirs'], { cwd: folder });
  expect(fs.readFileSync(path.join(folder, 'mine'), 'utf8')).toBe(after(base, [mine, theirs]));
});
