export const ROW_HEIGHT = 26;

/** Browsers cap an element's height: Firefox at 17 million pixels, Chromium at 33 million of the screen's own. */
const TALLEST = 6_000_000;

/** How tall to draw a list, and how many pixels of its rows then go by for each pixel scrolled. */
export function scrollScale(rows: number, viewport: number): { height: number; scale: number } {
  const full = rows * ROW_HEIGHT;
  return full <= TALLEST
    ? { height: full, scale: 1 }
    : { height: TALLEST, scale: (full - viewport) / (TALLEST - viewport) };
}

/** The offset nearest to `offset` at which the row is in view. A row that is far away comes to the middle. */
export function offsetShowing(row: number, offset: number, viewport: number): number {
  const top = row * ROW_HEIGHT;
  const nearest = Math.min(top, Math.max(offset, top + ROW_HEIGHT - viewport));
  return Math.abs(nearest - offset) <= viewport ? nearest : Math.max(0, top - (viewport - ROW_HEIGHT) / 2);
}
