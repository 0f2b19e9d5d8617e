import type { MemberDeclaration } from '../../factory/declarations';
import type { Registry } from '../../factory/registry';
import { formatPrimitive } from '../../factory/format-primitive';
import { isListType } from '../../factory/type-names';

/** Returns a value of the member's type, for the user to overwrite. */
export function createPlaceholder({ type, choices, minimum, maximum }: MemberDeclaration, registry: Registry): string {
  if (type === undefined) return '""';
  if (isListType(type)) return '{}';
  if (type === 'bool') return 'false';
  if (type === 'string') return formatPrimitive(choices?.[0] ?? '', type);
  if (type === 'int' || type === 'double')
    return formatPrimitive(Math.min(Math.max(0, minimum ?? 0), maximum ?? Infinity), type);
  const simple = registry.implementationsOf(type).find(({ members }) => members.every(({ required }) => !required));
  return simple === undefined ? 'nullptr' : `${simple.name}()`;
}
