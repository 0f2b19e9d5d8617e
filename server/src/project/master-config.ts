import { existsSync } from 'node:fs';
import path from 'node:path';
import { InputError } from '../base/input-error';
import type { Context } from '../factory/injection/context';
import { elementTypeOf, isPrimitiveType } from '../factory/type-names';
import { runOptionEntries, type RunOption, type RunOptionName, type RunValues } from '../nbest/run/run-options';
import type { RerankingSettings } from '../nbest/run/run-settings';
import type { TypeSearch } from './authored-types';
import { validateRerankingSettings } from './validate-reranking-settings';
import { loadSpec, type LoadedSpec, type SpecInput } from './spec-file';

/**
 * Flags as the user typed them. A path is relative to the working directory. An object is given as a spec, or as the
 * path of a spec file.
 */
export type RunFlags = Partial<Record<RunOptionName, boolean | number | string | string[]>>;

export interface RerankingRequest extends TypeSearch {
  configFile?: string;
  flags?: RunFlags;
  runFolder?: string;
}

/** An error in the command-line flags. Unlike an `InputError`, it has no file location. */
export class FlagError extends Error {}

/**
 * Takes each option from its flag, else from the master config, else from its default. Throws the same errors that the
 * editor shows.
 */
export async function loadRerankingSettings(request: RerankingRequest, context: Context): Promise<RerankingSettings> {
  const { workingDirectory, flags = {} } = request;
  const absolute = (file: string | undefined): string | undefined => file && path.resolve(workingDirectory, file);
  const configFile = absolute(request.configFile);
  const config = configFile === undefined ? undefined : await loadSpec({ file: configFile }, request);
  const variables = config?.within(context);
  const specs = config ? [config] : [];

  const found: Record<string, unknown> = {};
  for (const [name, option] of runOptionEntries) {
    const flag = flags[name];
    const value = await (flag === undefined
      ? variables?.get(name, option.type)
      : valueOfFlag(flag, option, request, context, specs));
    // ReFr's configs leave a file unset with "".
    found[name] = option.isPath ? absolute((value as string | undefined) || undefined) : (value ?? option.default);
  }
  const values = found as RunValues;
  const settings: RerankingSettings = {
    ...values,
    model_file: values.model_file ?? '',
    training_files: values.training_files ?? [],
    devtest_files: values.devtest_files ?? [],
    configFile,
    runFolder: absolute(request.runFolder),
    specFiles: specs.flatMap(({ filesRead, namedFiles }) => [...filesRead, ...namedFiles()]),
    record: { ...recordOf(found, flags), config: configFile },
    warnings: specs.flatMap(({ warningsFor }) => warningsFor([...runOptionEntries.map(([name]) => name), 'providers'])),
  };

  const error = validateRerankingSettings(settings);
  if (error === undefined) return settings;
  if (configFile === undefined || flags[error.option] !== undefined) throw new FlagError(error.message);
  throw InputError.at(config?.placeOf(error.option) ?? { file: configFile }, 'bad-value', error.message);
}

/** A flag holds a spec, or names the file that does. */
export function specOfFlag(flag: string, { flags }: RunOption, workingDirectory: string): SpecInput {
  const isText = flag.includes('(') && !existsSync(path.resolve(workingDirectory, flag));
  return isText ? { text: flag, name: flags.split(' ')[0] } : { file: flag };
}

/** Adds any spec that it loads to `specs`. */
async function valueOfFlag(
  flag: NonNullable<RunFlags[RunOptionName]>,
  option: RunOption,
  request: RerankingRequest,
  context: Context,
  specs: LoadedSpec[],
): Promise<unknown> {
  const [{ type }, { workingDirectory }] = [option, request];
  if (Array.isArray(flag)) return flag.map((file) => path.resolve(workingDirectory, file));
  if (typeof flag !== 'string' || isPrimitiveType(type.name)) return flag;

  const input = specOfFlag(flag, option, workingDirectory);
  const name = 'file' in input ? input.file : input.name;
  const spec = await loadSpec(input, request);
  specs.push(spec);
  const instance = await spec.within(context).getLone(type);
  if (instance !== undefined) return instance;
  const message = `Expected one spec of type ${type.name}, with no assignment. A file of variables goes after --config.`;
  throw InputError.at({ file: path.resolve(workingDirectory, name) }, 'wrong-type', message);
}

/**
 * The settings to store with the run. An object is stored as its flag's text. One from the config is left out, because
 * the config's hash covers it.
 */
function recordOf(values: Record<string, unknown>, flags: RunFlags): Record<string, unknown> {
  return Object.fromEntries(
    runOptionEntries.map(([name, { type }]) => [
      name,
      isPrimitiveType(elementTypeOf(type.name)) ? values[name] : flags[name],
    ]),
  );
}
