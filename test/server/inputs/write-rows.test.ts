import fs from 'node:fs';
import { expect, test } from 'vitest';
import { Random } from '../../../server/src/base/collections/random';
import { writeText } from '../../../server/src/base/files/text-output';
import { writeRows } from '../../../server/src/inputs/vowpal-wabbit/write-rows';
import { scratchFile } from '../../support/input-files';

test('the kernel writes each number as TextOutput does', () => {
  const random = new Random(1);
  const edges = [0, -0, 1, -1, 10, 100, 0.5, 1e-6, 1e-3, 9.9999999, 0.99999994, 999_998.94, 120_000, 12.5];
  const draw = (row: number): number => {
    if (row % 50 === 0 && random.below(40) === 0) return [1e-9, 999_999, -3e20][random.below(3)];
    if (random.below(3) === 0) return edges[random.below(edges.length)];
    return (random.below(2) ? 1 : -1) * 10 ** (11.9 * random.next() - 5.95);
  };
  const loss = new Float32Array(1203).map(() => random.below(2));
  const columns = Array.from({ length: 35 }, () => loss.map((_, row) => draw(row)));
  const [written, expected] = [scratchFile(''), scratchFile('')];
  writeText(written, (output) => writeRows(output, loss, columns));
  writeText(expected, (output) =>
    loss.forEach((value, row) => {
      output.text(value === 0 ? '+1 |' : '-1 |');
      columns.forEach((column, i) => column[row] !== 0 && output.text(` ${i + 1}:`).number(column[row]));
      output.text('\n');
    }),
  );
  expect(written).not.toBe(expected);
  expect(fs.readFileSync(written, 'utf8').split('\n')).toEqual(fs.readFileSync(expected, 'utf8').split('\n'));
});
