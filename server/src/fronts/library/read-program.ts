import path from 'node:path';
import { readText } from '../../base/files/text-input';
import type { Declaration } from '../../factory/declarations';
import { Registry } from '../../factory/registry';
import { evaluate } from '../../languages/infact/semantics/evaluate';
import type { Program } from '../../languages/infact/semantics/program';
import { ParseCache } from '../../languages/infact/syntax/source-file';
import { languageLimits } from '../../languages/limits';
import { disk } from '../../project/disk';
import { readRegistry } from '../../project/source-index';
import { evaluateSpec } from '../../project/spec-file';
import { badArgument } from './arguments';

interface Options {
  types?: readonly object[];
  typeFolders?: readonly string[];
  workingDirectory?: string;
}

/**
 * Without `types`, reads the program as the CLI does. With `types`, those replace the built-in types, and no variables
 * are expected.
 */
export async function readProgram(
  input: { file?: string; text?: string; name?: string },
  { types, typeFolders = [], ...options }: Options,
): Promise<Program> {
  const { file: givenFile, text, name = '<text>' } = input;
  if (typeof (text ?? givenFile) !== 'string') throw badArgument('input', '{ file } or { text }', input);
  const workingDirectory = path.resolve(options.workingDirectory ?? '');
  const file = path.resolve(workingDirectory, givenFile ?? name);
  const registry = await readRegistry(typeFolders.map((folder) => path.resolve(workingDirectory, folder)));
  if (types === undefined) {
    return evaluateSpec(text === undefined ? { file } : { text, name: file }, { workingDirectory, registry });
  }

  const fromSources = [...registry.abstractTypes, ...registry.concreteTypes].filter(
    ({ origin }) => origin !== 'built-in',
  );
  const cache = new ParseCache();
  return evaluate(cache.parse(file, text ?? (await readText(file, {}, languageLimits.programSize))), {
    registry: new Registry([...declarationsOf(types), ...fromSources]),
    expectedVariables: [],
    files: disk,
    workingDirectory,
    recording: 'variables',
    open: (each) => cache.open(each, disk),
  });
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
