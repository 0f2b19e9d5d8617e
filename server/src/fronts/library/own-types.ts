// Wraps the factory's declarations in opaque types, so that we can change their structure without breaking the API.
import type * as factory from '../../factory/constructible';
import * as declare from '../../factory/declare-type';
import { isListType, isPrimitiveType } from '../../factory/type-names';
import * as tokens from '../../factory/type-token';
import { isPlainName } from '../../languages/infact/semantics/names';
import { badArgument } from './arguments';

declare const values: unique symbol;
declare const instances: unique symbol;
declare const given: unique symbol;

/** An InFact type whose values are constructed as `T`. */
export interface Type<T> {
  /** The type's name in InFact syntax. */
  readonly name: string;
  readonly [values]: T;
}

/** What a variable or a member can be declared as: `Animal`. */
export interface AbstractType<T> extends Type<T> {
  readonly kind: 'abstract';
}

/** What a spec can construct: `Cow(name("Bessie"))`. */
export interface ConcreteType<T> {
  readonly kind: 'concrete';
  readonly name: string;
  readonly [instances]: T;
}

/** A member whose value is passed to `create` as `T`. */
export interface Member<T> {
  readonly [given]: T;
}

/** For a list, the bounds and choices apply to each element. */
export interface MemberOptions<T> {
  required?: boolean;
  default?: DefaultOf<T>;
  choices?: readonly string[];
  minimum?: number;
  maximum?: number;
}

/** The default of an object member is a concrete type, which is constructed with no members. */
export type DefaultOf<T> = T extends boolean | number | string
  ? T
  : T extends readonly (infer Element)[]
    ? readonly DefaultOf<Element>[]
    : ConcreteType<T>;

export interface Definition<T, Members> {
  members?: { [Name in keyof Members]: Member<Members[Name]> };
  create(members: Members, creation: Creation): T | Promise<T>;
}

export interface Creation {
  /** The source text of the spec, from the type's name to the closing parenthesis. */
  readonly specText: string;
  /** Constructs a variable that is in scope at the end of the spec. Undefined if it is not set, or is `nullptr`. */
  get<T>(variable: string, type: Type<T>): Promise<T | undefined>;
  /** Returns an `InputError` to throw, located at the member if the spec sets it, and otherwise at the spec. */
  errorAt(member: string, message: string): Error;
}

export const primitive = tokens.primitive as {
  readonly bool: Type<boolean>;
  readonly int: Type<number>;
  readonly double: Type<number>;
  readonly string: Type<string>;
  /** A string that names a file, which must exist if it is a member. Its value is the absolute path. */
  readonly file: Type<string>;
};

/** InFact has no lists of lists. */
export function listOf<T>(element: Type<T>): Type<T[]> {
  if (isListType(element.name)) throw badArgument('element', 'a primitive or abstract type', element.name);
  return tokens.listOf(element) as Type<T[]>;
}

export function abstractType<T>(name: string): AbstractType<T> {
  requireName(name);
  return declare.abstractType(name, '') as unknown as AbstractType<T>;
}

export function concreteType<T, Members = Record<never, never>>(
  base: AbstractType<T>,
  name: string,
  definition: Definition<NoInfer<T>, Members>,
): ConcreteType<T> {
  requireName(name);
  const type = declare.concreteType(base as unknown as factory.AbstractType<T>, name, {
    description: '',
    members: definition.members as Record<string, factory.Member<unknown>> | undefined,
    create: (members, context) => definition.create(members as Members, creationOf(context)),
  });
  return type as unknown as ConcreteType<T>;
}

/** A member that is required or has a default always has a value. `nullptr` counts as omitting the member. */
export function member<T>(
  type: Type<T>,
  options: MemberOptions<NoInfer<T>> & ({ required: true } | { default: DefaultOf<NoInfer<T>> }),
): Member<T>;
export function member<T>(type: Type<T>, options?: MemberOptions<NoInfer<T>>): Member<T | undefined>;
export function member<T>(type: Type<T>, options: MemberOptions<T> = {}): Member<T | undefined> {
  const { required = false, default: defaultValue, choices, minimum, maximum } = options;
  const declared: factory.Member<T> = {
    type: { name: type.name, isFile: (type as tokens.TypeToken<T>).isFile, choices, minimum, maximum },
    description: '',
    required,
    defaultValue: defaultValue as factory.Default | undefined,
  };
  return declared as unknown as Member<T>;
}

function creationOf(context: factory.CreationContext): Creation {
  return {
    specText: context.specText,
    get: (variable, type) => context.environment.get(variable, type),
    errorAt: (name, message) => context.errorAt(name, message),
  };
}

function requireName(name: string): void {
  if (typeof name === 'string' && name.split('::').every(isPlainName) && !isPrimitiveType(name)) return;
  throw badArgument('name', 'a name for a new type, such as Animal or Farm::Animal', name);
}
