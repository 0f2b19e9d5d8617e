/** Formats a value as an InFact literal of the given primitive type. */
export function formatPrimitive(value: boolean | number | string, type: string): string {
  if (typeof value === 'string') return `"${value.replace(/["\\]/g, '\\$&')}"`;
  // A double needs a decimal point: InFact would read `1e-7` as the int 1.
  return type === 'double' ? String(value).replace(/^-?\d+(?=e|$)/, '$&.0') : String(value);
}
