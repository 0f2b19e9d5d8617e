export const primitiveTypeNames: readonly string[] = ['bool', 'int', 'double', 'string'];

export function isListType(type: string): boolean {
  return type.endsWith('[]');
}

/** Returns `int` for both `int[]` and `int`. */
export function elementTypeOf(type: string): string {
  return isListType(type) ? type.slice(0, -2) : type;
}

export function isPrimitiveType(type: string): boolean {
  return primitiveTypeNames.includes(type);
}
