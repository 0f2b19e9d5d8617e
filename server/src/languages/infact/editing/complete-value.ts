import { CompletionItemKind } from 'vscode-languageserver-types';
import type { ConcreteDeclaration } from '../../../factory/declarations';
import { printValue } from '../../../factory/print';
import type { Registry } from '../../../factory/registry';
import { formatPrimitive } from '../../../factory/format-primitive';
import { elementTypeOf, isListType, isPrimitiveType } from '../../../factory/type-names';
import { variablesIn } from '../../../factory/value';
import { isAssignable } from '../semantics/check-type';
import { unknownType, type OccurrenceOf, type Program, type Slot } from '../semantics/program';
import type { CursorAnalysis } from './analyser';
import { describeType } from './describe';
import { escapeSnippet, createTabStop, hasSuggestions, type Suggestion } from './suggestions';

/** Suggests only values of the type that the slot accepts. */
export function suggestValues(
  { program }: CursorAnalysis,
  { role, slot, scope }: OccurrenceOf<'constructor' | 'reference' | 'literal'>,
): Suggestion[] {
  const { registry } = program.context;
  const wanted = findWantedType(program, slot);
  const types = wanted === undefined ? registry.concreteTypes : registry.implementationsOf(elementTypeOf(wanted));
  const constructors = suggestConstructors(types, registry);
  // The name is already followed by parentheses, so do not insert them.
  if (role === 'constructor')
    return constructors.map((suggestion) => ({ ...suggestion, suffix: undefined, reopensList: false }));

  const variables = variablesIn(scope)
    .filter(({ type }) => isAssignable(type, wanted) && !(slot.isElement && isListType(type)))
    .reverse()
    .map(({ name, type, value }) => ({
      label: name,
      kind: CompletionItemKind.Variable,
      detail: type === unknownType ? undefined : `${type} = ${printValue(value, 40)}`,
    }));
  if (wanted === undefined || !isListType(wanted)) {
    return [...suggestChoices(slot), ...variables, ...constructors, ...suggestKeywords(slot, wanted)];
  }
  const list = { label: '{', kind: CompletionItemKind.Snippet, detail: wanted, suffix: '$1}' };
  const singletonLists = constructors.map((suggestion) => ({
    ...suggestion,
    prefix: '{',
    suffix: `${suggestion.suffix}}`,
  }));
  return [{ ...list, reopensList: hasSuggestions({ ...slot.member, type: wanted }) }, ...variables, ...singletonLists];
}

/** Suggests each type as a snippet that includes its required members. */
export function suggestConstructors(types: readonly ConcreteDeclaration[], registry: Registry): Suggestion[] {
  return types.map((type) => {
    const required = type.members.filter((member) => member.required);
    const members = required.map(
      (member, index) => `${escapeSnippet(member.name)}(${createTabStop(member, index + 1)})`,
    );
    return {
      label: type.name,
      kind: CompletionItemKind.Class,
      detail: type.abstractType,
      documentation: describeType(type, registry),
      suffix: `(${members.join(', ') || (type.members.length > 0 ? '$1' : '')})`,
      reopensList: required.length > 0 && hasSuggestions(required[0]),
    };
  });
}

/**
 * Returns the slot's type, or else the type that Rerank Lab expects for the variable. Ignores the expected type if the
 * file may be for another application, with its own C++ types.
 */
function findWantedType(program: Program, { type, expected, isElement }: Slot): string | undefined {
  if (type !== undefined) return type === unknownType ? undefined : type;
  const { registry } = program.context;
  const mayBeForOtherApplication =
    !program.usesBuiltInTypes && registry.concreteTypes.some(({ origin }) => origin === 'c++');
  if (expected === undefined || mayBeForOtherApplication) return undefined;
  return isElement ? elementTypeOf(expected.name) : expected.name;
}

function suggestChoices({ member, type }: Slot): Suggestion[] {
  const isNumber = type === 'int' || type === 'double';
  const defaults = isNumber && member?.type === type && member.defaultText ? [member.defaultText] : [];
  const labels = member?.choices?.map((choice) => formatPrimitive(choice, 'string')) ?? defaults;
  return labels.map((label) => ({
    label,
    kind: CompletionItemKind.Value,
    detail: label === member?.defaultText ? 'default' : undefined,
  }));
}

function suggestKeywords({ type, owner, member, isElement }: Slot, wanted: string | undefined): Suggestion[] {
  const rejectsNull = owner !== undefined && owner.origin !== 'c++' && (isElement || member?.required);
  const acceptsNull = type !== undefined && !isPrimitiveType(type) && !rejectsNull;
  const labels = [...(isAssignable('bool', wanted) ? ['true', 'false'] : []), ...(acceptsNull ? ['nullptr'] : [])];
  return labels.map((label) => ({ label, kind: CompletionItemKind.Keyword }));
}
