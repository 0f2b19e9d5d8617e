import path from 'node:path';
import { InputError } from '../base/input-error';
import type { Problem } from '../base/problem';
import type { Environment } from '../factory/constructible';
import type { TypeToken } from '../factory/type-token';
import { combineFeatures } from '../induction/features/feature';
import { defaultRecipe, type Recipe, type RecipePlan } from '../induction/training/recipe';
import { recipeVariables } from '../induction/training/recipe-variables';
import type { AuthoredReaders } from '../inputs/reading/authored-readers';
import type { TrainSettings } from '../settings/train-settings';
import type { TypeSearch } from './authored-types';
import { loadSpec, type LoadedSpec } from './spec-file';

/**
 * Loads the config's spec, with defaults for whatever it does not set. Throws an `InputError` with the same errors that
 * the editor shows.
 */
export async function loadRecipe(
  settings: TrainSettings,
  search: TypeSearch,
): Promise<{ recipe: RecipePlan; warnings: Problem[] }> {
  const defaults = defaultRecipe(settings);
  const file = settings.config.spec;
  if (file === undefined) {
    const parts = {
      readers: () => Promise.resolve({}),
      tokenizer: () => Promise.resolve(undefined),
      recipe: () => Promise.resolve(defaults),
    };
    return { recipe: { sources: [], namedFiles: () => [], needsData: false, open: () => parts }, warnings: [] };
  }

  const spec = await loadSpec({ file }, withConfigFolder(settings.configFile, search));
  const recipeIn = async (environment: Environment): Promise<Recipe> => {
    const features = await environment.get('features', recipeVariables.features.type);
    if (features?.length === 0)
      throw InputError.at(spec.placeOf('features') ?? { file }, 'no-features', 'There must be at least one feature.');
    const model = (await environment.get('model', recipeVariables.model.type)) ?? defaults.model;
    return { features: features ? combineFeatures(features) : defaults.features, model };
  };
  // Built-in types need no data, so construct them now to report their errors before the slow work.
  if (!spec.usesAuthoredTypes) await recipeIn(spec);

  const open: RecipePlan['open'] = (context) => {
    const environment = spec.within(context);
    return {
      readers: () => readersOf(spec, environment),
      tokenizer: () => environment.get('tokenizer', recipeVariables.tokenizer.type),
      recipe: () => recipeIn(environment),
    };
  };
  return {
    recipe: { sources: spec.filesRead, namedFiles: spec.namedFiles, needsData: spec.usesAuthoredTypes, open },
    warnings: [...spec.warningsFor(Object.keys(recipeVariables)), ...warningsOf(spec, file, settings)],
  };
}

/** `environment` holds the objects of `spec`. */
export async function readersOf(spec: LoadedSpec, environment: Environment): Promise<AuthoredReaders> {
  const get = async <Reader>(name: string, type: TypeToken<Reader>): Promise<Reader | undefined> =>
    spec.sets(name, type) ? environment.get(name, type) : undefined;
  return {
    dictionary: await get('dictionary_reader', recipeVariables.dictionary_reader.type),
    text: await get('text_reader', recipeVariables.text_reader.type),
  };
}

export function withConfigFolder(configFile: string, { workingDirectory, types = [] }: TypeSearch): TypeSearch {
  return { workingDirectory, types: [...types, path.dirname(configFile)] };
}

function warningsOf(spec: LoadedSpec, file: string, settings: TrainSettings): Problem[] {
  if (!Object.keys(recipeVariables).some((name) => spec.placeOf(name))) {
    const message = 'This spec sets neither "features" nor "model", so training uses the defaults.';
    return [{ file, severity: 'warning', code: 'unused-spec', message }];
  }
  const model = spec.placeOf('model');
  const overridden = (['l1', 'l2', 'nn'] as const).filter((flag) => settings[flag]);
  if (!model || overridden.length === 0) return [];
  const message = `This model has its own settings, so --${overridden.join(' and --')} will have no effect.`;
  return [{ ...model, severity: 'warning', code: 'unused-flag', message }];
}
