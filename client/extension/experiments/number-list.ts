export type Axis = 'penalty' | 'units';

/** The numbers, or else what is wrong. A comma before a space separates; any other could be a decimal one. */
export function parseNumberList(text: string, axis: Axis): number[] | string {
  const words = text.split(/,?\s+|;/).filter((word) => word !== '');
  const fits = (number: number): boolean =>
    number >= 0 && (axis === 'units' ? Number.isInteger : Number.isFinite)(number);
  const bad = words.find((word) => !fits(Number(word)));
  if (bad === undefined) return words.map(Number);
  return `Expected ${axis === 'units' ? 'whole numbers' : 'numbers such as 0.001 or 1e-3'}, 0 or more, with spaces between them.`;
}
