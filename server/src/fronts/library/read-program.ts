import path from 'node:path';
import type { Declaration } from '../../factory/declarations';
import { Registry } from '../../factory/registry';
import type { Program } from '../../languages/infact/semantics/program';
import { readRegistry } from '../../project/source-index';
import { evaluateSpec, evaluateWithoutCatalog, readStream, type SpecInput } from '../../project/spec-file';
import { badArgument } from './arguments';
import { ReaderFiles } from './file-reader';

interface Input {
  file?: string;
  text?: string;
  stream?: AsyncIterable<string | Uint8Array>;
  name?: string;
}

interface Options {
  types?: readonly object[];
  typeFolders?: readonly string[];
  workingDirectory?: string;
  readFile?: ConstructorParameters<typeof ReaderFiles>[0];
}

/**
 * Without `types`, reads the program as the CLI does. With `types`, those replace the built-in types, and no variables
 * are expected.
 */
export async function readProgram(
  given: Input,
  { types, typeFolders = [], readFile, ...options }: Options,
): Promise<Program> {
  if (readFile !== undefined && typeof readFile !== 'function') throw badArgument('readFile', 'a function', readFile);
  const workingDirectory = path.resolve(options.workingDirectory ?? '');
  const input = await readInput(given, workingDirectory);
  const found = await readRegistry(typeFolders.map((folder) => path.resolve(workingDirectory, folder)));
  const registry = types === undefined ? found : new Registry([...declarationsOf(types), ...found.fromSources]);
  const files = readFile && new ReaderFiles(readFile);
  const evaluate = (): Promise<Program> =>
    types === undefined
      ? evaluateSpec(input, { workingDirectory, registry, files })
      : evaluateWithoutCatalog(input, { workingDirectory, registry, files }, []);
  return files ? files.settle(evaluate) : evaluate();
}

/** Reads a stream to its end, because the program may be evaluated more than once. */
async function readInput(input: Input, workingDirectory: string): Promise<SpecInput> {
  const { file, text, stream, name } = input;
  if (typeof text === 'string') return { text, name: file ?? name ?? '<text>' };
  if (typeof file === 'string') return { file };
  if (typeof stream?.[Symbol.asyncIterator] !== 'function')
    throw badArgument('input', '{ file }, { text } or { stream }', input);
  const place = path.resolve(workingDirectory, name ?? '<stream>');
  return { text: await readStream(stream, place), name: place };
}

function declarationsOf(types: readonly object[]): Declaration[] {
  const byName = new Map<string, Declaration>();
  for (const type of types as Declaration[]) {
    if (type?.origin !== 'built-in') throw badArgument('Each of types', 'from abstractType or concreteType', type);
    const key = type.kind === 'concrete' ? `${type.name} for ${type.abstractType}` : type.name;
    if ((byName.get(key) ?? type) !== type) throw new TypeError(`Two of the types are named ${key}.`);
    byName.set(key, type);
  }
  return [...byName.values()];
}
