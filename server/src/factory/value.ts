import type { Place } from '../base/problem';
import type { ConcreteDeclaration } from './declarations';

/** What an InFact expression comes to. Objects are described here, and constructed only when they are asked for. */
export type Value = PrimitiveValue | NullValue | ListValue | ObjectValue;

export interface PrimitiveValue extends Written {
  kind: 'primitive';
  value: boolean | number | string;
}

export interface NullValue extends Written {
  kind: 'null';
  /** Set where it stands for a value that has an error. */
  isFaulty?: true;
}

export interface ListValue extends Written {
  kind: 'list';
  elements: Value[];
}

export interface ObjectValue extends Written {
  kind: 'object';
  declaration: ConcreteDeclaration;
  /** Only those that the spec gives, each once. */
  members: readonly Variable[];
  /** Where the spec ends, so its own members are in it. */
  scope: Scope;
}

/** One assignment, to a variable or to a member. Its span is that of the name. */
export interface Variable extends Written {
  name: string;
  value: Value;
  /** What was set before it. */
  outer: Scope;
}

/** The variables that are set at some point of a program, as a chain from the latest one back. */
export type Scope = Variable | undefined;

/** Something typed that is written in a file. */
export interface Written {
  /** As InFact spells it. An object's type is its abstract type. */
  type: string;
  source: SourceText;
  span: { start: number; end: number };
}

export interface SourceText {
  /** Absolute. */
  readonly file: string;
  readonly text: string;
  placeAt(offset: number): Place;
}

export function placeOf({ source, span }: Written): Place {
  return source.placeAt(span.start);
}

export function lookUp(scope: Scope, name: string): Variable | undefined {
  let variable = scope;
  while (variable !== undefined && variable.name !== name) variable = variable.outer;
  return variable;
}

/** The last assignment to each name, in the order in which the names were first set. */
export function variablesIn(scope: Scope): Variable[] {
  const chain = [];
  for (let variable = scope; variable !== undefined; variable = variable.outer) chain.push(variable);
  return [...new Map(chain.reverse().map((variable) => [variable.name, variable])).values()];
}
