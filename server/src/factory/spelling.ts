/** A value as InFact must spell it to read it back with the given primitive type. */
export function spellPrimitive(value: boolean | number | string, type: string): string {
  if (typeof value === 'string') return `"${value.replace(/["\\]/g, '\\$&')}"`;
  // Only a point makes a double: `1e-7` would be read as the int 1.
  return type === 'double' ? String(value).replace(/^-?\d+(?=e|$)/, '$&.0') : String(value);
}
