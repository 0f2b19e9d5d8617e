import path from 'node:path';
import { pathToFileURL } from 'node:url';
import { TextDocument } from 'vscode-languageserver-textdocument';
import { readHashedText } from '../base/cache/input-hashes';
import { InputError } from '../base/input-error';
import type { Problem } from '../base/problem';
import { inlineWorkers } from '../base/threads/task';
import type { TrainingPlan } from '../induction/training/training-plan';
import { quickLookTask } from '../inputs/inspect/inspect';
import { adviseOnAmounts } from '../inputs/inspect/too-little';
import { checkConfig } from '../languages/config/check';
import { findLanguages, validateLanguage } from '../languages/config/find-languages';
import { type ConfigInput, lookAtInputs } from '../languages/config/inputs';
import { type ConfigModel, readModel } from '../languages/config/model';
import { resolveConfig } from '../languages/config/resolve';
import { configLanguageId } from '../languages/config/service';
import type { FileAccess } from '../languages/file-access';
import { languageLimits } from '../languages/limits';
import type { InputSummary } from '../protocol/input-summary';
import type { TypeSearch } from './authored-types';
import { disk } from './disk';
import { problemOf } from './finding-problem';
import { loadRecipe } from './recipe-spec';
import { rolesWithReaders } from './spec-readers';

export interface ConfigLocation {
  configFile: string;
  /** Absolute. Relative arguments start here, and it is the second place in which the config's own paths are looked for. */
  workingDirectory: string;
}

export interface TrainRequest extends ConfigLocation {
  language: string;
  subdirectory: string;
  l1?: number;
  l2?: number;
  nn?: number;
  /** Replaces the config's spec. */
  spec?: string;
  /** Further folders to look for `*.factory.ts` files in. */
  types?: readonly string[];
}

/** A checked config for one language. It is plain data, so a front can resolve it and send it to the trainer. */
export interface ResolvedConfig extends Omit<TrainingPlan, 'recipe'>, TypeSearch {}

/** Reads the config and its spec. Throws an `InputError` with the errors that the editor shows for this language. */
export async function loadTrainingPlan(request: TrainRequest): Promise<TrainingPlan> {
  return planTraining(await resolveConfigFile(request));
}

/** Adds the spec to a resolved config. */
export async function planTraining({
  settings,
  configSource,
  warnings,
  label,
  ...search
}: ResolvedConfig): Promise<TrainingPlan> {
  const spec = await loadRecipe(settings, search);
  return { settings, configSource, label, recipe: spec.recipe, warnings: [...warnings, ...spec.warnings] };
}

/** Reads the config, but not its spec. */
export async function resolveConfigFile(request: TrainRequest): Promise<ResolvedConfig> {
  const { language, workingDirectory, types, l1 = 0, l2 = 0, nn } = request;
  const configFile = path.resolve(workingDirectory, request.configFile);
  const fault = validateLanguage(language) ?? validatePenalty('l1', l1) ?? validatePenalty('l2', l2);
  if (fault !== undefined) throw InputError.at({ file: configFile }, 'bad-argument', fault);

  const { model, hash } = await loadModel(request);
  const problems = problemsOf(model, language);
  const errors = problems.filter(({ severity }) => severity === 'error');
  if (errors.length > 0) throw new InputError(errors);

  const subdirectory = path.resolve(workingDirectory, request.subdirectory);
  const spec = request.spec === undefined ? {} : { spec: path.resolve(workingDirectory, request.spec) };
  const config = { ...resolveConfig(model, language), ...spec };
  const settings = { language, configFile, subdirectory, input: model.input, config, l1, l2, nn };
  const configSource = { text: model.source.document.getText(), hash };
  const warnings = problems.filter(({ severity }) => severity === 'warning');
  return { settings, configSource, warnings, workingDirectory, types };
}

/** The problems that the editor shows for the saved file, and what is in its inputs. `language` limits both to one. */
export async function checkConfigFile(
  location: ConfigLocation,
  language?: string,
): Promise<{ problems: Problem[]; inputs: ConfigInput[] }> {
  try {
    const { model: plain } = await loadModel(location);
    const summaries = new Map<string, InputSummary>();
    const files: FileAccess = {
      ...disk,
      rolesWithReaders,
      lookAt: (request) => summaries.get(JSON.stringify(request)),
    };
    const model = { ...plain, source: { ...plain.source, files } };
    for (const { request } of lookAtInputs(model, language))
      summaries.set(JSON.stringify(request), await inlineWorkers.run(quickLookTask, request));
    return { problems: problemsOf(model, language), inputs: lookAtInputs(model, language) };
  } catch (error) {
    if (error instanceof InputError) return { problems: [...error.problems], inputs: [] };
    throw error;
  }
}

/** Says which of a config's inputs are too small for good results. */
export function adviseOnInputs(inputs: readonly ConfigInput[]): Problem[] {
  // Babel's lists were made from texts that we do not see.
  if (inputs.every(({ key }) => key === 'dictfile')) return [];
  return adviseOnAmounts(
    inputs.flatMap(({ request, summary }) => (summary ? { file: request.paths[0], summary } : [])),
  );
}

export async function languagesOfConfigFile(location: ConfigLocation): Promise<string[]> {
  return findLanguages((await loadModel(location)).model);
}

async function loadModel({
  configFile,
  workingDirectory,
}: ConfigLocation): Promise<{ model: ConfigModel; hash: string }> {
  const file = path.resolve(workingDirectory, configFile);
  const { text, hash } = await readHashedText(file, languageLimits.configSize);
  const document = TextDocument.create(pathToFileURL(file).href, configLanguageId, 0, text);
  return { model: readModel({ document, file, workingDirectory, files: disk }), hash };
}

function problemsOf(model: ConfigModel, language: string | undefined): Problem[] {
  return checkConfig(model, language).map((finding) => problemOf(model.source, finding));
}

function validatePenalty(name: string, penalty: number): string | undefined {
  return Number.isFinite(penalty) && penalty >= 0 ? undefined : `${name} must be 0 or more, not ${penalty}.`;
}
