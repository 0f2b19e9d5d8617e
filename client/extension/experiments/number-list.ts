export type Axis = 'penalty' | 'units';

/** Returns the numbers, or an error message. A comma is a separator only before a space: "0,5" could mean 0.5. */
export function parseNumberList(text: string, axis: Axis): number[] | string {
  const words = text.split(/,?\s+|;/).filter((word) => word !== '');
  const isValid = (number: number): boolean =>
    number >= 0 && (axis === 'units' ? Number.isInteger : Number.isFinite)(number);
  const bad = words.find((word) => !isValid(Number(word)));
  if (bad === undefined) return words.map(Number);
  return `Expected ${axis === 'units' ? 'whole numbers' : 'numbers such as 0.001 or 1e-3'}, 0 or more, with spaces between them.`;
}
