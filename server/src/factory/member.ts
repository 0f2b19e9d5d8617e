import type { ConcreteType, Default, Member } from './constructible';
import type { Constraints } from './declarations';
import { listOf, primitive, type TypeToken } from './type-token';

/**
 * Declares the members of a built-in type. A member that has a `default` or is `required` always has a value in
 * `create`. Other members may be undefined. Passing `nullptr` is the same as omitting the member.
 */
export const member = {
  bool: <const O extends Options<boolean>>(options: O): Declared<boolean, O> => declare(primitive.bool, options),
  int: <const O extends NumberOptions>(options: O): Declared<number, O> => declare(primitive.int, options),
  double: <const O extends NumberOptions>(options: O): Declared<number, O> => declare(primitive.double, options),
  string: <const O extends StringOptions>(options: O): Declared<Choice<O>, O> => declare(primitive.string, options),

  /** A file that must exist. `create` gets its absolute path. */
  file: <const O extends Options<never>>(options: O): Declared<string, O> => declare(primitive.file, options),

  /** A member of an abstract type. Its default is a concrete type, which is constructed without arguments. */
  object: <T, const O extends Options<ConcreteType<T>>>(type: TypeToken<T>, options: O): Declared<T, O> =>
    declare(type, options),

  /** A list of an abstract type or of a `primitive`. Choices and bounds apply to each element. */
  list: <T, const O extends ListOptions<T>>(element: TypeToken<T>, options: O): Declared<T[], O> =>
    declare(listOf(element), options),
};

interface Options<DefaultValue> {
  /** Markdown. */
  description: string;
  default?: DefaultValue;
  required?: true;
}

type Bounds = Pick<Constraints, 'minimum' | 'maximum'>;
type Choices = Pick<Constraints, 'choices'>;
type NumberOptions = Options<number> & Bounds;
type StringOptions = Options<string> & Choices;
type ListOptions<T> = Options<readonly (Extract<T, boolean | number | string> | ConcreteType<T>)[]> & Bounds & Choices;

type Choice<O> = O extends { choices: readonly (infer Each)[] } ? Each : string;
type Declared<T, O> = Member<O extends { default: unknown } | { required: true } ? T : T | undefined>;

function declare<T>({ name, isFile }: TypeToken<unknown>, options: Options<Default> & Bounds & Choices): Member<T> {
  const { description, default: defaultValue, required = false, choices, minimum, maximum } = options;
  return { type: { name, isFile, choices, minimum, maximum }, description, required, defaultValue };
}
