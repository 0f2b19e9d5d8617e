import type { Place } from '../problems/problem';
import type { ConcreteDeclaration } from './declarations';

/** What an InFact expression comes to. Objects are described here, and constructed only when they are asked for. */
export type Value = PrimitiveValue | NullValue | ListValue | ObjectValue;

export interface PrimitiveValue {
  kind: 'primitive';
  value: boolean | number | string;
  place: Place;
}

export interface NullValue {
  kind: 'null';
  place: Place;
}

export interface ListValue {
  kind: 'list';
  elements: Value[];
  place: Place;
}

export interface ObjectValue {
  kind: 'object';
  declaration: ConcreteDeclaration;
  /** Only those that the spec gives. */
  members: ReadonlyMap<string, Variable>;
  /** The variables that are set where the spec ends, its own members among them. */
  scope: Scope;
  specText: string;
  place: Place;
}

export interface Variable {
  /** As InFact spells it. An object's type is its abstract type. */
  type: string;
  value: Value;
  /** Where the variable's name is. */
  place: Place;
}

export type Scope = (name: string) => Variable | undefined;
