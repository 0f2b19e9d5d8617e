export const ROW_HEIGHT = 26;

/** Browsers limit an element's height: Firefox to 17 million pixels, Chromium to 33 million device pixels. */
const MAX_HEIGHT = 6_000_000;

/** Returns the list's rendered height, and how many pixels its rows move for each pixel scrolled. */
export function scrollScale(rows: number, viewport: number): { height: number; scale: number } {
  const full = rows * ROW_HEIGHT;
  return full <= MAX_HEIGHT
    ? { height: full, scale: 1 }
    : { height: MAX_HEIGHT, scale: (full - viewport) / (MAX_HEIGHT - viewport) };
}

/** Returns the scroll offset nearest to `offset` at which the row is visible. A distant row is centred instead. */
export function scrollOffsetForRow(row: number, offset: number, viewport: number): number {
  const top = row * ROW_HEIGHT;
  const nearest = Math.min(top, Math.max(offset, top + ROW_HEIGHT - viewport));
  return Math.abs(nearest - offset) <= viewport ? nearest : Math.max(0, top - (viewport - ROW_HEIGHT) / 2);
}
