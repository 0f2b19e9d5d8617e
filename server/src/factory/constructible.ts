import type { InputError } from '../base/input-error';
import type { Place } from '../base/problem';
import type { AbstractDeclaration, ConcreteDeclaration } from './declarations';
import type { TypeToken } from './type-token';

export interface AbstractType<Instance> extends AbstractDeclaration, Omit<TypeToken<Instance>, 'name'> {}

/** A declaration that can also be constructed, as one that was read from C++ cannot. */
export interface ConcreteType<Instance> extends ConcreteDeclaration {
  construct(read: MemberReader, context: CreationContext): Promise<Instance>;
}

/** Constructs what the spec gives for a member, or else its default. */
export type MemberReader = (name: string, member: Member<unknown>) => Promise<unknown>;

export interface Member<T> {
  type: TypeToken<T>;
  description: string;
  required: boolean;
  defaultValue?: Default;
}

export type Default = boolean | number | string | ConcreteType<unknown> | readonly Default[];

export interface CreationContext {
  /** The variables that are set where the spec ends, its own members and temporaries among them. */
  environment: Environment;
  /** The spec as it is written, from the type's name to the closing parenthesis. */
  specText: string;
  place: Place;
  /** An error to throw, placed at the member if the spec gives it, and otherwise at the spec. */
  errorAt(member: string, message: string): InputError;
}

export interface Environment {
  /**
   * Constructs a variable's value. An object is constructed once, however often it is named. Undefined if the variable
   * is not set or is `nullptr`. Throws an `InputError` at the variable if it has another type.
   */
  get<T>(name: string, type: TypeToken<T>): Promise<T | undefined>;
  /** `get`, for each key. */
  getMany<Types extends Record<string, TypeToken<unknown>>>(types: Types): Promise<InstancesOf<Types>>;
}

export type InstancesOf<Types> = {
  [Name in keyof Types]: Types[Name] extends TypeToken<infer T> ? T | undefined : never;
};

export function isConstructible(declaration: ConcreteDeclaration): declaration is ConcreteType<unknown> {
  return 'construct' in declaration;
}
