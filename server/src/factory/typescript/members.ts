import ts from 'typescript';
import type { MemberDeclaration } from '../declarations';
import { formatPrimitive } from '../format-primitive';
import { elementTypeOf } from '../type-names';

/** Maps the TypeScript name of each abstract type to its InFact name. */
export type AbstractTypes = ReadonlyMap<string, string>;

type MemberType = Pick<MemberDeclaration, 'choices'> & { type: string };

/** Returns undefined if a spec cannot express a value of this type. */
export function memberTypeOf(
  checker: ts.TypeChecker,
  type: ts.Type,
  parameter: ts.ParameterDeclaration,
  abstractTypes: AbstractTypes,
): MemberType | undefined {
  const element = elementOf(checker, type);
  const single = singleTypeOf(element ?? type, parameter, abstractTypes);
  return single && element ? { ...single, type: `${single.type}[]` } : single;
}

export function elementOf(checker: ts.TypeChecker, type: ts.Type): ts.Type | undefined {
  return checker.isArrayType(type) ? checker.getTypeArguments(type as ts.TypeReference)[0] : undefined;
}

/** Returns a default value in InFact syntax, or undefined if it does not consist of literals. */
export function defaultTextOf(value: ts.Expression, type: string): string | undefined {
  if (ts.isStringLiteralLike(value)) return formatPrimitive(value.text, 'string');
  if (ts.isArrayLiteralExpression(value)) {
    const elements = value.elements.map((element) => defaultTextOf(element, elementTypeOf(type)));
    return elements.includes(undefined) ? undefined : `{${elements.join(', ')}}`;
  }
  const text = value.getText();
  if (text === 'true' || text === 'false') return text;
  const number = Number(text.replaceAll('_', ''));
  return Number.isFinite(number) ? formatPrimitive(number, type) : undefined;
}

function singleTypeOf(
  type: ts.Type,
  parameter: ts.ParameterDeclaration,
  abstractTypes: AbstractTypes,
): MemberType | undefined {
  const abstractType = abstractTypes.get((type.aliasSymbol ?? type.getSymbol())?.name ?? '');
  if (abstractType !== undefined) return { type: abstractType };
  if (type.flags & ts.TypeFlags.Boolean) return { type: 'bool' };
  if (type.flags & ts.TypeFlags.String) return { type: 'string' };
  if (type.flags & ts.TypeFlags.Number) return { type: isInteger(parameter) ? 'int' : 'double' };
  const literals = type.isUnion() ? type.types : [type];
  if (!literals.every((literal) => literal.isStringLiteral())) return undefined;
  return { type: 'string', choices: literals.map(({ value }) => value) };
}

/**
 * TypeScript has no integer type, so check the source text: `size: int` and `size = 3` are ints, `power = 1.0` is not.
 */
function isInteger({ type, initializer }: ts.ParameterDeclaration): boolean {
  if (type) return /\bint\b/.test(type.getText());
  return /^\[?\s*-?\d[-\d_,\s]*\]?$/.test(initializer?.getText() ?? '');
}
