import { expect, test } from 'vitest';
import { scrollOffsetForRow, ROW_HEIGHT, scrollScale } from '../../../client/page/lists/scroll-scale';

test.each([0, 200_000, 5_000_000])('a list of %i rows fits any browser, and scrolls to its very end', (rows) => {
  const { height, scale } = scrollScale(rows, 500);
  expect(height).toBeLessThan(17_000_000);
  expect((height - 500) * scale + 500).toBeCloseTo(rows * ROW_HEIGHT, 3);
});

test('a row is revealed by the least scrolling, or centred if it is far away', () => {
  const topRowFor = (row: number) => scrollOffsetForRow(row, 100 * ROW_HEIGHT, 11 * ROW_HEIGHT) / ROW_HEIGHT;
  expect([105, 99, 111, 500, 2].map(topRowFor)).toEqual([100, 99, 101, 495, 0]);
});
