import path from 'node:path';
import { text as readStream } from 'node:stream/consumers';
import { builtInTypes } from '../core/built-in-types';
import { readText } from '../core/formats/text-input';
import { Instances } from '../factory/construct';
import type { Environment } from '../factory/constructible';
import { Registry } from '../factory/registry';
import type { TypeToken } from '../factory/type-token';
import { lookUp, placeOf } from '../factory/value';
import type { FileAccess } from '../languages/file-access';
import { evaluate } from '../languages/infact/semantics/evaluate';
import { resolvePath } from '../languages/infact/semantics/paths';
import type { Program } from '../languages/infact/semantics/program';
import { findingsOf } from '../languages/infact/semantics/program-findings';
import { ParseCache } from '../languages/infact/source-file';
import { InputError } from '../problems/input-error';
import type { Place, Problem } from '../problems/problem';
import { disk } from './disk';
import { expectedVariables } from './expected-variables';
import { problemOf } from './saved-source';

/** A text or a stream is taken for a file called `name` in the working directory, in messages and for its imports. */
export type SpecInput =
  { file: string } | { text: string; name: string } | { stream: AsyncIterable<string | Uint8Array>; name: string };

export interface SpecOptions {
  /** Absolute. */
  workingDirectory: string;
  /** The built-in types, unless given. */
  registry?: Registry;
  /** The disk, unless given. */
  files?: FileAccess;
}

/** An InFact program without errors. Its objects are constructed when they are asked for. */
export interface LoadedSpec extends Environment {
  warnings: Problem[];
  /** Absolute: the file, if the input is one, and all that it imports. */
  filesRead: string[];
  /** Where a variable was last set; undefined if it never was. */
  placeOf(name: string): Place | undefined;
  /** Constructs the spec that stands alone, with no assignment; undefined if the input is not of that form. */
  getLone<T>(type: TypeToken<T>): Promise<T | undefined>;
}

/** Throws an `InputError` with the errors that the editor shows. */
export async function loadSpec(input: SpecInput, options: SpecOptions): Promise<LoadedSpec> {
  const program = await evaluateSpec(input, options);
  const problems = problemsOf(program);
  const errors = problems.filter(({ severity }) => severity === 'error');
  if (errors.length > 0) throw new InputError(errors);

  const { surroundings, scope, loneSpec, visits } = program;
  const instances = new Instances((name, writtenIn) => resolvePath(surroundings, name, writtenIn));
  return {
    ...instances.environmentOf(scope),
    warnings: problems.filter(({ severity }) => severity === 'warning'),
    filesRead: [...new Set(visits.slice('file' in input ? 0 : 1).map(({ source }) => source.file))],
    placeOf(name) {
      const variable = lookUp(scope, name);
      return variable && placeOf(variable);
    },
    getLone: async (type) => loneSpec && instances.ofSpec(loneSpec, type),
  };
}

/** Goes on after mistakes in the text. Throws an `InputError` only if the input cannot be read. */
export async function evaluateSpec(input: SpecInput, options: SpecOptions): Promise<Program> {
  const { workingDirectory, registry = new Registry(builtInTypes), files = disk } = options;
  const file = path.resolve(workingDirectory, 'file' in input ? input.file : input.name);
  const cache = new ParseCache();
  const source = cache.parse(file, await textOf(input, file, options.files));
  return evaluate(source, {
    registry,
    expectedVariables,
    files,
    workingDirectory,
    recording: 'variables',
    open: (each) => cache.open(each, files),
  });
}

/** Those of the imported files too. */
export function problemsOf(program: Program): Problem[] {
  return findingsOf(program).map(({ source, finding }) => problemOf(source, finding));
}

async function textOf(input: SpecInput, file: string, files: FileAccess | undefined): Promise<string> {
  if ('text' in input) return input.text;
  if ('stream' in input) return readStream(input.stream);
  const text = files === undefined ? await readText(file) : files.textOf(file);
  if (text === undefined) throw InputError.at({ file }, 'cannot-read', 'Cannot read this as a file of text.');
  return text;
}
