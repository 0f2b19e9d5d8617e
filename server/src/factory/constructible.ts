import type { InputError } from '../base/input-error';
import type { Place } from '../base/problem';
import type { AbstractDeclaration, ConcreteDeclaration } from './declarations';
import type { TypeToken } from './type-token';

export interface AbstractType<Instance> extends AbstractDeclaration, Omit<TypeToken<Instance>, 'name'> {}

/** A declaration that can be constructed. Declarations read from C++ cannot. */
export interface ConcreteType<Instance> extends ConcreteDeclaration {
  construct(read: MemberReader, context: CreationContext): Promise<Instance>;
}

/** Constructs a member's value from the spec, or from its default if the spec omits the member. */
export type MemberReader = (name: string, member: Member<unknown>) => Promise<unknown>;

export interface Member<T> {
  type: TypeToken<T>;
  description: string;
  required: boolean;
  defaultValue?: Default;
}

export type Default = boolean | number | string | ConcreteType<unknown> | readonly Default[];

export interface CreationContext {
  /** The variables in scope at the end of the spec, including the spec's own members and temporaries. */
  environment: Environment;
  /** The source text of the spec, from the type's name to the closing parenthesis. */
  specText: string;
  place: Place;
  /** Creates an error located at the member, or at the spec if the spec omits the member. */
  errorAt(member: string, message: string): InputError;
}

export interface Environment {
  /**
   * Constructs a variable's value. Each object is constructed only once. Returns undefined if the variable is not set
   * or is `nullptr`. Throws an `InputError` located at the variable if its type is not `type`.
   */
  get<T>(name: string, type: TypeToken<T>): Promise<T | undefined>;
  /** Calls `get` for each key of `types`. */
  getMany<Types extends Record<string, TypeToken<unknown>>>(types: Types): Promise<InstancesOf<Types>>;
}

export type InstancesOf<Types> = {
  [Name in keyof Types]: Types[Name] extends TypeToken<infer T> ? T | undefined : never;
};

export function isConstructible(declaration: ConcreteDeclaration): declaration is ConcreteType<unknown> {
  return 'construct' in declaration;
}
