/** Anything smaller is the rounding error of a sum. */
const MAX_DECIMALS = 9;

/** The size of a change, without its sign. It has more than `decimals` decimals if it would otherwise read as zero. */
function formatChangeSize(change: number, decimals: number): string {
  for (let shown = decimals; shown <= MAX_DECIMALS; shown++) {
    const size = Math.abs(change).toFixed(shown);
    if (Number(size) !== 0) return size;
  }
  return (0).toFixed(decimals);
}

/** With `+` or `minus`, unless there is no change. */
export function formatSignedChange(change: number, decimals: number, minus = '-'): string {
  const size = formatChangeSize(change, decimals);
  return Number(size) === 0 ? size : `${change > 0 ? '+' : minus}${size}`;
}
