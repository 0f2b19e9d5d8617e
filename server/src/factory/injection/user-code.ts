import { createRequire, SourceMap, type SourceMapPayload } from 'node:module';
import path from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { inspect } from 'node:util';
import { compileFunction } from 'node:vm';
import { resolve as resolveImport } from 'import-meta-resolve';
import { InputError } from '../../base/input-error';
import type { Place } from '../../base/problem';
import type { Component, Sources } from './component';
import { COMPILED_SUFFIX, compileForDebugger } from './debuggable-code';

interface Module {
  exports: Record<string, unknown>;
  map: string;
}

const loaded = new Map<Sources, Map<string, Module>>();
let attachDebugger: (() => void) | undefined;

/** From now on, files are compiled for a debugger, and `attach` is called before an export is loaded. */
export function debugUserCode(attach: () => void): void {
  attachDebugger = attach;
}

/** Returns the component's class, function or constant. Runs its file on first use. */
export function loadExport(component: Component): unknown {
  const { file, specifier, name, sources } = component.export;
  attachDebugger?.();
  try {
    return (specifier === undefined ? load(file, sources) : importInto(file, specifier, sources))[name];
  } catch (error) {
    throw userCodeError(component, error, `${component.name} could not be loaded`);
  }
}

/** Makes each file run again when it is next used, so that no state is left from an earlier job. */
export function unloadUserCode(): void {
  loaded.clear();
}

/**
 * Converts an error from user code to an `InputError`, located at the innermost stack frame in user code. If there is
 * no such frame, uses the location of `method`.
 */
export function userCodeError(component: Component, error: unknown, what: string, method = ''): InputError {
  if (error instanceof InputError) return error;
  const place = placeIn(error, component.export.sources) ?? placeOfMethod(component, method);
  const cause = error instanceof Error ? `${error.name}: ${error.message.split('\nRequire stack')[0]}` : inspect(error);
  return InputError.at(place, 'authored-error', `${what}. ${cause}`);
}

/** Finds the innermost stack frame in user code. Used for uncaught errors, such as one thrown in a timer. */
export function placeInUserCode(error: unknown): Place | undefined {
  return [...loaded.keys()].map((sources) => placeIn(error, sources)).find(Boolean);
}

export function placeOfMethod({ methods, location }: Component, method: string): Place {
  return methods.get(method) ?? location;
}

function load(file: string, sources: Sources): Module['exports'] {
  const modules = loaded.get(sources) ?? new Map<string, Module>();
  loaded.set(sources, modules);
  const known = modules.get(file);
  if (known) return known.exports;

  const { code, map } = sources.compile(file);
  const module = { exports: {}, map };
  // Cache the module before running it, because imports may be circular.
  modules.set(file, module);
  const require = (specifier: string): unknown => importInto(file, specifier, sources);
  const scope = { exports: module.exports, module, require, __filename: file, __dirname: path.dirname(file) };
  const run = attachDebugger
    ? compileForDebugger(file, { code, map }, Object.keys(scope))
    : compileFunction(code, Object.keys(scope), { filename: file });
  Reflect.apply(run, undefined, Object.values(scope));
  return module.exports;
}

function importInto(importer: string, specifier: string, sources: Sources): Module['exports'] {
  const file = sources.resolve(specifier, importer);
  if (file !== undefined) return load(file, sources);
  const require = createRequire(importer);
  try {
    require.resolve(specifier);
  } catch (error) {
    // Node can require an ES module, but `require.resolve` ignores a package's import-only exports.
    if ((error as NodeJS.ErrnoException).code === 'ERR_PACKAGE_PATH_NOT_EXPORTED')
      return require(fileURLToPath(resolveImport(specifier, pathToFileURL(importer).href))) as Module['exports'];
  }
  return require(specifier) as Module['exports'];
}

function placeIn(error: unknown, sources: Sources): Place | undefined {
  for (const frame of error instanceof Error ? (error.stack?.split('\n') ?? []) : []) {
    for (const [file, { map }] of loaded.get(sources) ?? []) {
      const script = attachDebugger ? file + COMPILED_SUFFIX : file;
      const [line, column = 1] = frame.split(`${script}:`).at(1)?.match(/\d+/g)?.map(Number) ?? [];
      if (line === undefined) continue;
      const origin = new SourceMap(JSON.parse(map) as SourceMapPayload).findOrigin(line, column);
      if ('lineNumber' in origin) return { file, line: origin.lineNumber, column: origin.columnNumber };
    }
  }
  return undefined;
}
