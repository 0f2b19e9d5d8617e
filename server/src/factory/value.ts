import type { Place } from '../base/problem';
import type { ConcreteDeclaration } from './declarations';

/**
 * The result of evaluating an InFact expression. An object value is only a description, and is constructed on demand.
 */
export type Value = PrimitiveValue | NullValue | ListValue | ObjectValue;

export interface PrimitiveValue extends SourceElement {
  kind: 'primitive';
  value: boolean | number | string;
}

export interface NullValue extends SourceElement {
  kind: 'null';
  /** True if this is a placeholder for a value that has an error. */
  isErrorPlaceholder?: true;
}

export interface ListValue extends SourceElement {
  kind: 'list';
  elements: Value[];
}

export interface ObjectValue extends SourceElement {
  kind: 'object';
  declaration: ConcreteDeclaration;
  /** The members that the spec sets, without duplicates. */
  members: readonly Variable[];
  /** The scope at the end of the spec, which includes the spec's own members. */
  scope: Scope;
}

/** An assignment to a variable or to a member. Its span covers the name. */
export interface Variable extends SourceElement {
  name: string;
  value: Value;
  /** The scope before this assignment. */
  outer: Scope;
}

/** The variables that are set at some point of a program, as a linked list with the latest first. */
export type Scope = Variable | undefined;

/** A value or variable, with its type and its position in a source file. */
export interface SourceElement {
  /** The InFact type name. For an object, this is its abstract type. */
  type: string;
  source: SourceText;
  span: { start: number; end: number };
}

export interface SourceText {
  /** An absolute path. */
  readonly file: string;
  readonly text: string;
  placeAt(offset: number): Place;
}

export function placeOf({ source, span }: SourceElement): Place {
  return source.placeAt(span.start);
}

export function lookUp(scope: Scope, name: string): Variable | undefined {
  let variable = scope;
  while (variable !== undefined && variable.name !== name) variable = variable.outer;
  return variable;
}

/** Returns the last assignment to each name, in the order in which the names were first set. */
export function variablesIn(scope: Scope): Variable[] {
  const chain = [];
  for (let variable = scope; variable !== undefined; variable = variable.outer) chain.push(variable);
  return [...new Map(chain.reverse().map((variable) => [variable.name, variable])).values()];
}
