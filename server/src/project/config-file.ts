import path from 'node:path';
import { InputError } from '../base/input-error';
import type { Problem } from '../base/problem';
import type { RecipePlan } from '../induction/training/recipe';
import { checkConfig } from '../languages/config/check';
import { faultOfLanguage, findLanguages } from '../languages/config/find-languages';
import { readModel, type ConfigModel } from '../languages/config/model';
import { resolveConfig } from '../languages/config/resolve';
import { configLanguageId } from '../languages/config/service';
import type { TrainSettings } from '../settings/train-settings';
import { loadRecipe } from './recipe-spec';
import { problemOf, readSource } from './saved-source';

export interface ConfigLocation {
  configFile: string;
  /** Absolute. Relative arguments start here, and the config's own paths are tried from here second. */
  workingDirectory: string;
}

export interface TrainRequest extends ConfigLocation {
  language: string;
  subdirectory: string;
  l1?: number;
  l2?: number;
  nn?: number;
  /** In place of the config's. */
  spec?: string;
  /** Further folders to look for `*.factory.ts` files in. */
  types?: readonly string[];
}

export interface LoadedSettings {
  settings: TrainSettings;
  recipe: RecipePlan;
  warnings: Problem[];
}

/** The config and its spec. Throws an `InputError` with the errors that the editor shows for this language. */
export async function loadTrainSettings(request: TrainRequest): Promise<LoadedSettings> {
  const { settings, warnings } = await loadSettings(request);
  const spec = await loadRecipe(settings, request);
  return { settings, recipe: spec.recipe, warnings: [...warnings, ...spec.warnings] };
}

/** The config alone. */
export async function loadSettings(request: TrainRequest): Promise<Omit<LoadedSettings, 'recipe'>> {
  const { language, workingDirectory, l1 = 0, l2 = 0, nn } = request;
  const configFile = path.resolve(workingDirectory, request.configFile);
  const fault = faultOfLanguage(language) ?? faultOfPenalty('l1', l1) ?? faultOfPenalty('l2', l2);
  if (fault !== undefined) throw InputError.at({ file: configFile }, 'bad-argument', fault);

  const model = await loadModel(request);
  const problems = problemsOf(model, language);
  const errors = problems.filter(({ severity }) => severity === 'error');
  if (errors.length > 0) throw new InputError(errors);

  const subdirectory = path.resolve(workingDirectory, request.subdirectory);
  const spec = request.spec === undefined ? {} : { spec: path.resolve(workingDirectory, request.spec) };
  const config = { ...resolveConfig(model, language), ...spec };
  const settings = { language, configFile, subdirectory, input: model.input, config, l1, l2, nn };
  return { settings, warnings: problems.filter(({ severity }) => severity === 'warning') };
}

/** What the editor shows for the saved file; for one language only, if one is given. */
export async function checkConfigFile(location: ConfigLocation, language?: string): Promise<Problem[]> {
  try {
    return problemsOf(await loadModel(location), language);
  } catch (error) {
    if (error instanceof InputError) return [...error.problems];
    throw error;
  }
}

export async function languagesOfConfigFile(location: ConfigLocation): Promise<string[]> {
  return findLanguages(await loadModel(location));
}

async function loadModel({ configFile, workingDirectory }: ConfigLocation): Promise<ConfigModel> {
  return readModel(await readSource(configFile, configLanguageId, workingDirectory));
}

function problemsOf(model: ConfigModel, language: string | undefined): Problem[] {
  return checkConfig(model, language).map((finding) => problemOf(model.source, finding));
}

function faultOfPenalty(name: string, penalty: number): string | undefined {
  return Number.isFinite(penalty) && penalty >= 0 ? undefined : `${name} must be 0 or more, not ${penalty}.`;
}
