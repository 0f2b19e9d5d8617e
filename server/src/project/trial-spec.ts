import path from 'node:path';
import { InputError } from '../base/input-error';
import type { Problem } from '../base/problem';
import { quote } from '../base/quote';
import { formatPrimitive } from '../factory/format-primitive';
import type { Context } from '../factory/injection/context';
import { lookUp } from '../factory/value';
import type { Feature } from '../induction/features/feature';
import { featureType } from '../induction/features/feature-type';
import type { RecipePlan } from '../induction/training/recipe';
import { recipeVariables } from '../induction/training/recipe-variables';
import type { TriedFeature } from '../induction/trial/try-feature';
import { isPlainName } from '../languages/infact/semantics/names';
import type { TrialRequest } from '../protocol/trial';
import type { TrainSettings } from '../settings/train-settings';
import type { TypeSearch } from './authored-types';
import { readersOf, withConfigFolder } from './recipe-spec';
import { evaluateSpec, type LoadedSpec, loadSpec } from './spec-file';

/** No file has this name. The program is in memory, and its folder decides which type of a name is nearest. */
const PROGRAM_NAME = '(trial).infact';
const VARIABLE = 'tried_feature';

export interface TrialJob extends TrialRequest, TypeSearch {}

export interface TrialSpec {
  /** Only its readers and its tokenizer are built. */
  readonly recipe: RecipePlan;
  /** Whether the run's spec sets a reader or a tokenizer. */
  readonly readsWithUserCode: boolean;
  readonly warnings: Problem[];
  /** As a spec writes the feature, and where its type is declared. */
  readonly subject: Pick<TriedFeature, 'spec' | 'place'>;
  construct(context: Context): Promise<Feature>;
}

/** Loads the feature after the run's spec, so that it can use that spec's variables. None of the spec's features is built. */
export async function loadTrialSpec(job: TrialJob, settings: TrainSettings): Promise<TrialSpec> {
  const { spec, warnings } = await loadAfterRunSpec(job, settings);
  const place = spec.declarationOf(VARIABLE) ?? { file: originOf(job) };
  async function construct(context: Context): Promise<Feature> {
    const feature = await spec
      .within(context)
      .get(VARIABLE, featureType)
      .catch((error: unknown) => {
        throw relocate(error, job);
      });
    if (!feature) throw InputError.at(place, 'bad-argument', 'Name a feature to try.');
    return feature;
  }
  return {
    warnings,
    readsWithUserCode: (['tokenizer', 'dictionary_reader', 'text_reader'] as const).some((name) =>
      spec.sets(name, recipeVariables[name].type),
    ),
    subject: { spec: specTextOf(job), place },
    construct,
    recipe: {
      sources: [],
      namedFiles: () => [],
      needsData: true,
      open: (context) => ({
        readers: () => readersOf(spec, spec.within(context)),
        tokenizer: () => spec.within(context).get('tokenizer', recipeVariables.tokenizer.type),
        recipe: () => Promise.reject(new Error('A trial does not build the recipe.')),
      }),
    },
  };
}

/** An error in the run's spec, such as a type that has since been renamed, does not prevent a trial. */
async function loadAfterRunSpec(
  job: TrialJob,
  settings: TrainSettings,
): Promise<{ spec: LoadedSpec; warnings: Problem[] }> {
  const file = settings.config.spec;
  if (file === undefined) return { spec: await loadProgram('', job, settings), warnings: [] };
  try {
    return { spec: await loadProgram(`import ${formatPrimitive(file, 'string')};\n`, job, settings), warnings: [] };
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    const message = `The feature was tried without the run's spec, which has an error: ${error.problems[0].message}`;
    const spec = await loadProgram('', job, settings);
    return { spec, warnings: [{ file, severity: 'hint', code: 'unused-spec', message }] };
  }
}

async function loadProgram(head: string, job: TrialJob, { configFile }: TrainSettings): Promise<LoadedSpec> {
  const folder = job.file === undefined ? job.workingDirectory : path.dirname(job.file);
  const input = { name: path.join(folder, PROGRAM_NAME), text: `${head}Feature ${VARIABLE} = ${specTextOf(job)};` };
  const search = withConfigFolder(configFile, job);
  try {
    return await loadSpec(input, search);
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    // Errors in the type's own source are reported at their lines.
    const value = lookUp((await evaluateSpec(input, search)).scope, VARIABLE)?.value;
    const faults = value?.kind === 'object' ? value.declaration.faults : undefined;
    throw faults ? new InputError(faults) : relocate(error, job);
  }
}

function specTextOf({ feature }: TrialJob): string {
  return isPlainName(feature) ? `${feature}()` : feature;
}

function originOf({ file, runFolder }: TrialJob): string {
  return file ?? runFolder;
}

/** Moves the problems of the program in memory to a path that the user knows. */
function relocate(error: unknown, job: TrialJob): unknown {
  if (!(error instanceof InputError)) return error;
  const move = ({ severity, code, message }: Problem): Problem => ({
    file: originOf(job),
    severity,
    code,
    message: `Cannot try ${quote(job.feature)}. ${message} ${adviceOn(code, job)}`.trimEnd(),
  });
  return new InputError(error.problems.map((each) => (path.basename(each.file) === PROGRAM_NAME ? move(each) : each)));
}

function adviceOn(code: string, { feature }: TrialJob): string {
  if (!isPlainName(feature))
    return 'Give the name of a type, such as WordShape, or a spec, such as WordShape(power(2.0)).';
  return code === 'unknown-type'
    ? 'A feature is exported from a *.factory.ts file, and has /** @factory Feature */ above it.'
    : '';
}
