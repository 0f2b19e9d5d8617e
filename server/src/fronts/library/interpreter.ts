import { InputError } from '../../base/input-error';
import type { Problem } from '../../base/problem';
import { Instances } from '../../factory/construct';
import { jsonOf } from '../../factory/print';
import { variablesIn } from '../../factory/value';
import { resolvePath } from '../../languages/infact/semantics/paths';
import type { Program } from '../../languages/infact/semantics/program';
import { problemsOf } from '../../project/spec-file';
import type { AbstractType, ConcreteType, Type } from './own-types';
import { readProgram } from './read-program';

/** In messages and imports, a text or a stream is treated as a file called `name` in the working directory. */
export type InfactInput =
  { file: string } | { text: string; name?: string } | { stream: AsyncIterable<string | Uint8Array>; name?: string };

/** Gets an absolute path. Returns the file's text or bytes, or undefined if there is no such file. */
export type InfactFileReader = (
  file: string,
) => string | Uint8Array | undefined | Promise<string | Uint8Array | undefined>;

export interface InfactOptions {
  /** Your own types. They replace the built-in ones, so that types added in a later release cannot clash with them. */
  types?: readonly (AbstractType<unknown> | ConcreteType<unknown>)[];
  /** Folders whose C++ and `*.factory.ts` files declare further types. They are read, and never run. */
  typeFolders?: readonly string[];
  /** The base of relative paths. Default: the working directory of the process. */
  workingDirectory?: string;
  /** Reads `{ file }` and every import, in place of the disk. */
  readFile?: InfactFileReader;
}

export interface Evaluation {
  /** The last value assigned to each variable. */
  variables: Record<string, TypedValue>;
  /** Set if the input is one spec, with no assignment. */
  spec?: TypedValue;
  /** Warnings and hints. */
  problems: Problem[];
}

export interface TypedValue {
  /** The InFact type, such as `int[]`. For an object, this is its abstract type. */
  type: string;
  value: InfactValue;
}

/** An object has the name of its concrete type, and the members that its spec gives. `nullptr` is null. */
export type InfactValue =
  boolean | number | string | null | InfactValue[] | { type: string; members: Record<string, InfactValue> };

/** A variable that is not set, or is `nullptr`, is undefined. */
export type Constructed<Wanted> = {
  -readonly [Name in keyof Wanted]: Wanted[Name] extends Type<infer T> ? T | undefined : never;
};

/** Returns the problems of an InFact program and its imports. An unreadable file is returned as a problem too. */
export async function check(input: InfactInput, options: InfactOptions = {}): Promise<Problem[]> {
  try {
    return problemsOf(await readProgram(input, options));
  } catch (error) {
    if (error instanceof InputError) return [...error.problems];
    throw error;
  }
}

/** A program's variables as plain data. Nothing is constructed. Rejects with an `InputError` if it has errors. */
export async function evaluate(input: InfactInput, options: InfactOptions = {}): Promise<Evaluation> {
  const program = await readProgram(input, options);
  const problems = throwIfErrors(program);
  const { scope, loneSpec } = program;
  const variables = variablesIn(scope).map(({ name, type, value }) => [name, { type, value: jsonOf(value) }] as const);
  return {
    variables: Object.fromEntries(variables),
    ...(loneSpec && { spec: { type: loneSpec.type, value: jsonOf(loneSpec) } }),
    problems,
  };
}

/** Constructs an input that is one spec, with no assignment. Rejects with an `InputError` if it has errors. */
export function construct<T>(input: InfactInput, type: AbstractType<T>, options: InfactOptions): Promise<T>;
/**
 * Constructs the `wanted` variables from `options.types`: each object once, and only if it is needed. Rejects with an
 * `InputError` if the program has errors, or one of the variables has another type.
 */
export function construct<Wanted extends Record<string, Type<unknown>>>(
  input: InfactInput,
  wanted: Wanted,
  options?: InfactOptions,
): Promise<Constructed<Wanted>>;
export async function construct(
  input: InfactInput,
  wanted: AbstractType<unknown> | Record<string, Type<unknown>>,
  options: InfactOptions = {},
): Promise<unknown> {
  // Exclude the built-in types: their instances are not part of the public API.
  const program = await readProgram(input, { ...options, types: options.types ?? [] });
  throwIfErrors(program);
  const { context: context, scope, loneSpec, visits } = program;
  const instances = new Instances((name, writtenIn) => resolvePath(context, name, writtenIn));
  if (!isAbstractType(wanted)) return instances.environmentOf(scope).getMany(wanted);
  if (loneSpec) return instances.constructSpec(loneSpec, wanted);
  const message = `Expected one spec of type ${wanted.name}, with no assignment.`;
  throw InputError.at({ file: visits[0].source.file }, 'wrong-type', message);
}

function isAbstractType(wanted: { kind?: unknown }): wanted is AbstractType<unknown> {
  return wanted.kind === 'abstract';
}

/** Returns the warnings and hints if there are no errors. */
function throwIfErrors(program: Program): Problem[] {
  // The caller may read any variable, so none is unused.
  const problems = problemsOf(program).filter(({ code }) => code !== 'unused-variable');
  const errors = problems.filter(({ severity }) => severity === 'error');
  if (errors.length > 0) throw new InputError(errors);
  return problems;
}
