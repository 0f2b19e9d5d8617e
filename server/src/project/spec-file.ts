import { statSync } from 'node:fs';
import path from 'node:path';
import { decodeStream } from '../base/files/decode-stream';
import { tooLarge } from '../base/files/limits';
import { readText } from '../base/files/text-input';
import { InputError } from '../base/input-error';
import type { Place, Problem } from '../base/problem';
import { Instances } from '../factory/construct';
import type { Environment } from '../factory/constructible';
import type { Catalog } from '../factory/injection/component';
import type { Context } from '../factory/injection/context';
import { providersVariable } from '../factory/injection/provider-settings';
import { Registry } from '../factory/registry';
import type { TypeToken } from '../factory/type-token';
import { lookUp, placeOf } from '../factory/value';
import { builtInTypes } from '../induction/authoring/built-in-types';
import { createAuthoredConstructor } from '../induction/authoring/construct-authored';
import type { FileAccess } from '../languages/file-access';
import { findUnusedVariables } from '../languages/infact/semantics/check-unused';
import { evaluate } from '../languages/infact/semantics/evaluate';
import { resolvePath } from '../languages/infact/semantics/paths';
import type { ExpectedVariable, Program } from '../languages/infact/semantics/program';
import { findingsOf } from '../languages/infact/semantics/program-findings';
import { ParseCache } from '../languages/infact/syntax/source-file';
import { limitFindings } from '../languages/limit-findings';
import { languageLimits } from '../languages/limits';
import { findFactoryFiles, readCatalog, type TypeSearch } from './authored-types';
import { disk } from './disk';
import { expectedVariables as ourVariables } from './expected-variables';
import { problemOf } from './finding-problem';

/** Messages and imports treat a text or a stream as a file called `name` in the working directory. */
export type SpecInput =
  { file: string } | { text: string; name: string } | { stream: AsyncIterable<string | Uint8Array>; name: string };

export interface SpecOptions extends TypeSearch {
  /** Defaults to the built-in types. Types from `*.factory.ts` files are added if the input uses an unknown type. */
  registry?: Registry;
  /** Holds the input and its imports. Defaults to the disk, where files that members name are always looked for. */
  files?: FileAccess;
}

export interface SpecObjects extends Environment {
  /** Constructs the input's single unassigned spec. Undefined if the input does not have that form. */
  getLone<T>(type: TypeToken<T>): Promise<T | undefined>;
}

/** An InFact program without errors. Its objects are constructed on request. User-defined types need `within`. */
export interface LoadedSpec extends SpecObjects {
  usesAuthoredTypes: boolean;
  /**
   * A fresh set of objects that take their dependencies from `context`. Constructing them runs user code. If the spec sets
   * `providers`, they apply to the whole context.
   */
  within(context: Context): SpecObjects;
  /** Whether the variable has a value of this type. */
  sets(name: string, type: TypeToken<unknown>): boolean;
  warnings: Problem[];
  /** The warnings for a command that reads only these variables. */
  warningsFor: (variables: readonly string[]) => Problem[];
  /** The files and folders that members name through `existingPath`, as far as they are known yet. */
  namedFiles: () => string[];
  /** The absolute paths of the input (if it is a file), of all its imports, and of the sources of its types. */
  filesRead: string[];
  /** Where a variable was last set; undefined if it never was, or is `nullptr`. */
  placeOf(name: string): Place | undefined;
  /** Where the type of a variable's object is declared; undefined for a built-in type. */
  declarationOf(name: string): Place | undefined;
}

/** Throws an `InputError` with the errors that the editor shows. */
export async function loadSpec(input: SpecInput, options: SpecOptions): Promise<LoadedSpec> {
  const { program, catalog } = await evaluateWithCatalog(input, options);
  const problems = problemsOf(program);
  const errors = problems.filter(({ severity }) => severity === 'error');
  if (errors.length > 0) throw new InputError(errors);

  const { context: evaluation, scope, loneSpec, visits } = program;
  const namedFiles = new Set(program.namedFiles);
  const sets: LoadedSpec['sets'] = (name, type) => {
    const variable = lookUp(scope, name);
    return variable?.type === type.name && variable.value.kind !== 'null';
  };
  const objectsIn = (context?: Context): SpecObjects => {
    const instances = new Instances(
      (name, writtenIn) => resolvePath(evaluation, name, writtenIn),
      catalog && context && createAuthoredConstructor(catalog, context),
      (file) => namedFiles.add(file),
    );
    const environment = instances.environmentOf(scope);
    if (context && sets('providers', providersVariable.type))
      context.providerSettings = async () => (await environment.get('providers', providersVariable.type)) ?? [];
    return {
      ...environment,
      getLone: async (type) => loneSpec && instances.constructSpec(loneSpec, type),
    };
  };
  const specFiles = visits.slice('file' in input ? 0 : 1).map(({ source }) => source.file);
  const warnings = problems.filter(({ severity }) => severity === 'warning');
  return {
    ...objectsIn(),
    usesAuthoredTypes: catalog !== undefined,
    within: objectsIn,
    sets,
    warnings,
    warningsFor(variables) {
      const unused = limitFindings(findUnusedVariables(program, variables, { isLibrary: false }));
      return [
        ...warnings.filter(({ code }) => code !== 'unused-variable'),
        ...unused.map(({ source, finding }) => problemOf(source, finding)),
      ];
    },
    namedFiles: () => [...namedFiles].filter(isFileOrFolder),
    filesRead: [...new Set([...specFiles, ...(catalog?.files ?? [])])],
    placeOf(name) {
      const variable = lookUp(scope, name);
      return variable && variable.value.kind !== 'null' ? placeOf(variable) : undefined;
    },
    declarationOf(name) {
      const value = lookUp(scope, name)?.value;
      return value?.kind === 'object' ? value.declaration.location : undefined;
    },
  };
}

/** Continues after errors in the text. Throws an `InputError` only if the input cannot be read. */
export async function evaluateSpec(input: SpecInput, options: SpecOptions): Promise<Program> {
  return (await evaluateWithCatalog(input, options)).program;
}

/** Empty if the registry already has every type that the input uses. */
export async function factoryFilesNeededBy(input: SpecInput, options: SpecOptions): Promise<string[]> {
  return factoryFilesFor(await evaluateWithoutCatalog(input, options), options);
}

/** The program's problems, including those in imported files. */
export function problemsOf(program: Program): Problem[] {
  return findingsOf(program).map(({ source, finding }) => problemOf(source, finding));
}

/** A pipe or a device can be read only once, so it cannot be hashed. */
function isFileOrFolder(location: string): boolean {
  const stats = statSync(location, { throwIfNoEntry: false });
  return stats !== undefined && (stats.isFile() || stats.isDirectory());
}

async function evaluateWithCatalog(
  input: SpecInput,
  options: SpecOptions,
): Promise<{ program: Program; catalog?: Catalog }> {
  const program = await evaluateWithoutCatalog(input, options);
  const factoryFiles = await factoryFilesFor(program, options);
  if (factoryFiles.length === 0) return { program };
  const catalog = await readCatalog(factoryFiles);
  const {
    context: evaluation,
    visits: [{ source }],
  } = program;
  const registry = evaluation.registry.with(catalog.declarations).preferringNearestTo(source.file);
  return { program: evaluate(source, { ...evaluation, registry }), catalog };
}

async function factoryFilesFor({ visits }: Program, search: TypeSearch): Promise<string[]> {
  const lacksType = visits.some(({ findings }) => findings.some(({ code }) => code === 'unknown-type'));
  return lacksType ? findFactoryFiles(visits[0].source.file, search) : [];
}

/** Uses only the registry's types, and does not look for `*.factory.ts` files. */
export async function evaluateWithoutCatalog(
  input: SpecInput,
  options: SpecOptions,
  expectedVariables: readonly ExpectedVariable[] = ourVariables,
): Promise<Program> {
  const { workingDirectory, registry = new Registry(builtInTypes), files = disk } = options;
  const file = path.resolve(workingDirectory, 'file' in input ? input.file : input.name);
  const cache = new ParseCache();
  const source = cache.parse(file, await textOf(input, file, options.files));
  return evaluate(source, {
    registry,
    expectedVariables,
    files: disk,
    importFiles: 'file' in input ? files : withoutTraitsOf(file, files),
    workingDirectory,
    recording: 'variables',
    open: (each) => cache.open(each, files),
  });
}

async function textOf(input: SpecInput, file: string, files: FileAccess | undefined): Promise<string> {
  if ('text' in input) return input.text;
  if ('stream' in input) return readStream(input.stream, file);
  const text = files === undefined ? await readText(file, {}, languageLimits.programSize) : files.textOf(file);
  if (text === undefined) throw InputError.at({ file }, 'cannot-read', 'Cannot read this as a text file.');
  return text;
}

export async function readStream(stream: AsyncIterable<string | Uint8Array>, file: string): Promise<string> {
  let text = '';
  for await (const piece of decodeStream(stream)) {
    text += piece;
    if (text.length > languageLimits.programSize) throw tooLarge({ file }, 'text', languageLimits.programSize);
  }
  return text;
}

/** Ignores the traits of `file`. A text input is unrelated to any saved file that has the same name. */
function withoutTraitsOf(file: string, files: FileAccess): FileAccess {
  return {
    homeFolder: files.homeFolder,
    kindOf: (target) => files.kindOf(target),
    namesIn: (folder) => files.namesIn(folder),
    textOf: (each) => files.textOf(each),
    traitsOf: (each) => (each === file ? [] : (files.traitsOf?.(each) ?? [])),
  };
}
