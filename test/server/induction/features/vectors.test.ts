import { expect, test } from 'vitest';
import { nearestOrthogonal } from '../../../../server/src/induction/features/built-in/vectors/dense-algebra';
import { readVectors } from '../../../../server/src/inputs/vectors/vectors-file';
import { refusal, scratchFile } from '../../../support/input-files';

const read = (text: string) => readVectors(scratchFile(text), ['haus', 'absent', 'a\u00a0b']);

test.each([
  ['fastText', '4 2\nHaus 1 -2.5e-1 \nhaus 9 9 \nother 7 7 \na\u00a0b 3 4 \n'],
  ['GloVe', 'haus 1 -0.25\n\na\u00a0b\t3\t4'],
])("reads the wanted words from %s's format", async (_, text) => {
  expect(await read(text)).toEqual({ size: 2, found: 2, values: Float32Array.of(1, -0.25, 0, 0, 3, 4) });
});

test.each([
  ['2 3\nhaus 1 2\n', 2, '3 numbers'],
  ['x 1 2\nhaus 1 two\n', 2, '"two"'],
  ['haus 1e+39\n', 1, '32-bit'],
  ['haus\n', 1, 'its numbers'],
  ['other 1 2\n', undefined, 'no vector'],
])('refuses %j', async (text, line, cause) => {
  const problem = await refusal(read(text));
  expect([problem.line, problem.message]).toEqual([line, expect.stringContaining(cause)]);
});

test('the nearest orthogonal matrix keeps the rotation and drops the scaling', () => {
  const { values } = nearestOrthogonal({ height: 2, width: 3, values: Float32Array.of(60, -0.8, 0, 80, 0.6, 0) });
  [0.6, -0.8, 0, 0.8, 0.6, 0].forEach((expected, i) => expect(values[i]).toBeCloseTo(expected, 4));
});
