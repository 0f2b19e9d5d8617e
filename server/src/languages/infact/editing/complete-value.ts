import { CompletionItemKind } from 'vscode-languageserver-types';
import type { ConcreteDeclaration } from '../../../factory/declarations';
import { printValue } from '../../../factory/print';
import type { Registry } from '../../../factory/registry';
import { spellPrimitive } from '../../../factory/spelling';
import { elementTypeOf, isListType, isPrimitiveType } from '../../../factory/type-names';
import { variablesIn } from '../../../factory/value';
import { fits } from '../semantics/check-type';
import { unknownType, type OccurrenceOf, type Program, type Slot } from '../semantics/program';
import type { CursorAnalysis } from './analyser';
import { describeType } from './describe';
import { escapeSnippet, holeFor, opensList, type Offer } from './offers';

/** Suggests only values of the type that the slot accepts. */
export function offerValues(
  { program }: CursorAnalysis,
  { role, slot, scope }: OccurrenceOf<'constructor' | 'reference' | 'literal'>,
): Offer[] {
  const { registry } = program.surroundings;
  const wanted = wantedType(program, slot);
  const types = wanted === undefined ? registry.concreteTypes : registry.implementationsOf(elementTypeOf(wanted));
  const constructors = offerConstructors(types, registry);
  // The name is already followed by parentheses, so do not insert them.
  if (role === 'constructor') return constructors.map((offer) => ({ ...offer, suffix: undefined, continues: false }));

  const variables = variablesIn(scope)
    .filter(({ type }) => fits(type, wanted) && !(slot.isElement && isListType(type)))
    .reverse()
    .map(({ name, type, value }) => ({
      label: name,
      kind: CompletionItemKind.Variable,
      detail: type === unknownType ? undefined : `${type} = ${printValue(value, 40)}`,
    }));
  if (wanted === undefined || !isListType(wanted)) {
    return [...offerChoices(slot), ...variables, ...constructors, ...offerKeywords(slot, wanted)];
  }
  const list = { label: '{', kind: CompletionItemKind.Snippet, detail: wanted, suffix: '$1}' };
  const listsOfOne = constructors.map((offer) => ({ ...offer, prefix: '{', suffix: `${offer.suffix}}` }));
  return [{ ...list, continues: opensList({ ...slot.member, type: wanted }) }, ...variables, ...listsOfOne];
}

/** Suggests each type as a snippet that includes its required members. */
export function offerConstructors(types: readonly ConcreteDeclaration[], registry: Registry): Offer[] {
  return types.map((type) => {
    const required = type.members.filter((member) => member.required);
    const members = required.map((member, index) => `${escapeSnippet(member.name)}(${holeFor(member, index + 1)})`);
    return {
      label: type.name,
      kind: CompletionItemKind.Class,
      detail: type.abstractType,
      documentation: describeType(type, registry),
      suffix: `(${members.join(', ') || (type.members.length > 0 ? '$1' : '')})`,
      continues: required.length > 0 && opensList(required[0]),
    };
  });
}

/**
 * Returns the slot's type, or else the type that Rerank Lab expects for the variable. Ignores the expected type if the
 * file may be for another application, with its own C++ types.
 */
function wantedType(
  { surroundings, usesBuiltInTypes }: Program,
  { type, expected, isElement }: Slot,
): string | undefined {
  if (type !== undefined) return type === unknownType ? undefined : type;
  const mayBeForeign = !usesBuiltInTypes && surroundings.registry.concreteTypes.some(({ origin }) => origin === 'c++');
  if (expected === undefined || mayBeForeign) return undefined;
  return isElement ? elementTypeOf(expected.name) : expected.name;
}

function offerChoices({ member, type }: Slot): Offer[] {
  const isNumber = type === 'int' || type === 'double';
  const byDefault = isNumber && member?.type === type && member.defaultText ? [member.defaultText] : [];
  const labels = member?.choices?.map((choice) => spellPrimitive(choice, 'string')) ?? byDefault;
  return labels.map((label) => ({
    label,
    kind: CompletionItemKind.Value,
    detail: label === member?.defaultText ? 'default' : undefined,
  }));
}

function offerKeywords({ type, owner, member, isElement }: Slot, wanted: string | undefined): Offer[] {
  const refusesNull = owner !== undefined && owner.origin !== 'c++' && (isElement || member?.required);
  const takesNull = type !== undefined && !isPrimitiveType(type) && !refusesNull;
  const labels = [...(fits('bool', wanted) ? ['true', 'false'] : []), ...(takesNull ? ['nullptr'] : [])];
  return labels.map((label) => ({ label, kind: CompletionItemKind.Keyword }));
}
