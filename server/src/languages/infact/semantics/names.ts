import type { Registry } from '../../../factory/registry';
import { elementTypeOf, isPrimitiveType } from '../../../factory/type-names';

export function isTypeName(registry: Registry, name: string): boolean {
  const element = elementTypeOf(name);
  return (
    isPrimitiveType(element) ||
    registry.abstractType(element) !== undefined ||
    registry.concreteType(name) !== undefined
  );
}

/** True if `name` has only letters of any script, digits and `_`. InFact itself allows many more characters. */
export function isPlainName(name: string): boolean {
  return /^[\p{L}_]/u.test(name) && !/[^\p{L}\p{M}\p{N}_]/u.test(name);
}
