import fs from 'node:fs';
import { expect, test } from 'vitest';
import { descendingOrder } from '../../../server/src/base/collections/ordering';
import { packWords } from '../../../server/src/base/collections/packed-words';
import { Random } from '../../../server/src/base/collections/random';
import { writeText, type TextOutput } from '../../../server/src/base/files/text-output';
import {
  writeIndexLines,
  writeRankedLines,
  writeScoreLines,
} from '../../../server/src/inputs/vowpal-wabbit/candidate-lines';
import { scratchFile } from '../../support/input-files';

function linesOf(write: (output: TextOutput) => void): string[] {
  const file = scratchFile('');
  writeText(file, write);
  return fs.readFileSync(file, 'utf8').split('\n').slice(0, -1);
}

test.each([
  { longest: 17, rowCount: 2500 },
  { longest: 70_000, rowCount: 40 },
])('the kernels write every line, with words of up to $longest letters', ({ longest, rowCount }) => {
  const random = new Random(1);
  const english = ['a', 'naïve', 'x'.repeat(16), 'y'.repeat(longest)];
  const words = ['año', 'empty', 'z'.repeat(longest)];
  const start = Uint32Array.of(0, rowCount - 9, rowCount - 9, rowCount);
  const candidates = new Int32Array(rowCount).map(() => random.below(english.length));
  const loss = new Float32Array(rowCount).map(() => random.below(2));
  const scores = loss.map(() => [0, 2 ** -30, -3e20, 1.5, -12.25, random.below(64) / 8][random.below(6)]);
  const rows = { words, english: packWords(english), start, candidates, loss };
  const textOf = (row: number): string => String(Number(scores[row].toPrecision(7)));
  const rankedRows = (set: number): number[] =>
    Array.from(descendingOrder(scores.subarray(start[set], start[set + 1])), (place) => start[set] + place);

  expect(linesOf((output) => writeScoreLines(output, scores))).toEqual([...scores.keys()].map(textOf));
  expect(linesOf((output) => writeIndexLines(output, rows))).toEqual(
    Array.from(
      candidates,
      (id, row) => `${words[row < start[1] ? 0 : 2]}\t${english[id]}\t${loss[row] ? 'False' : 'True'}`,
    ),
  );
  expect(linesOf((output) => writeRankedLines(output, rows, scores))).toEqual(
    words.flatMap((word, set) => [
      `<${word}>`,
      ...rankedRows(set).map((row) => `\t${loss[row] ? '' : '* '}[${textOf(row)}] ${english[candidates[row]]}`),
    ]),
  );
});
