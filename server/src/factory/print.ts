import type { ConcreteDeclaration, MemberDeclaration } from './declarations';
import type { Registry } from './registry';
import { formatPrimitive } from './format-primitive';
import { variablesIn, type Scope, type Value } from './value';

/** Strings up to this length are never truncated. */
const MIN_TRUNCATION_LENGTH = 200;

export type JsonValue =
  boolean | number | string | null | JsonValue[] | { type: string; members: Record<string, JsonValue> };

/** Prints a program that sets the same variables to the same values, with one statement per line. */
export function printEnvironment(scope: Scope): string[] {
  return variablesIn(scope).map(({ type, name, value }) => `${type} ${name} = ${printValue(value)};`);
}

/** Prints each abstract type, followed by the signatures of its concrete types. */
export function printFactories(registry: Registry): string[] {
  return registry.abstractTypes.flatMap(({ name }) => [
    name,
    ...registry.implementationsOf(name).map((concrete) => `  ${printSignature(concrete)}`),
  ]);
}

/** Prints a value in InFact syntax. Beyond `limit` characters, lists, specs and long strings are truncated. */
export function printValue(value: Value, limit = Infinity): string {
  function join<Part>(parts: Iterable<Part>, print: (part: Part, room: number) => string): string {
    let text = '';
    for (const part of parts) {
      if (text !== '') text += ', ';
      if (text.length >= limit) return `${text}…`;
      text += print(part, limit - text.length - 2);
    }
    return text;
  }

  switch (value.kind) {
    case 'null':
      return 'nullptr';
    case 'primitive': {
      const { value: whole, type } = value;
      const room = Math.max(limit, MIN_TRUNCATION_LENGTH);
      const isTruncated = typeof whole === 'string' && whole.length > room;
      return formatPrimitive(isTruncated ? `${whole.slice(0, room).toWellFormed()}…` : whole, type);
    }
    case 'list':
      return `{${join(value.elements, printValue)}}`;
    case 'object': {
      const members = join(value.members, (member, room) => `${member.name}(${printValue(member.value, room)})`);
      return `${value.declaration.name}(${members})`;
    }
  }
}

/** Prints a signature such as `Cow(string name, [int age = 2])`. Optional members are in brackets. */
export function printSignature(type: ConcreteDeclaration): string {
  return `${type.name}(${printParameters(type).join(', ')})`;
}

export function printParameters({ members, hasUnknownMembers }: ConcreteDeclaration): string[] {
  const known = members.map((member) => (member.required ? printMember(member) : `[${printMember(member)}]`));
  return hasUnknownMembers ? [...known, '…'] : known;
}

export function printMember({ name, type = 'any', defaultText }: MemberDeclaration): string {
  return `${type} ${name}${defaultText === undefined ? '' : ` = ${defaultText}`}`;
}

export function jsonOf(value: Value): JsonValue {
  switch (value.kind) {
    case 'null':
      return null;
    case 'primitive':
      return value.value;
    case 'list':
      return value.elements.map(jsonOf);
    case 'object': {
      const members = value.members.map((member) => [member.name, jsonOf(member.value)] as const);
      return { type: value.declaration.name, members: Object.fromEntries(members) };
    }
  }
}
