import path from 'node:path';
import { InputError } from '../base/input-error';
import type { Place, Problem } from '../base/problem';
import { formatPrimitive } from '../factory/format-primitive';
import type { Context } from '../factory/injection/context';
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
import { type LoadedSpec, loadSpec } from './spec-file';

/** No file has this name. The program is in memory, and its folder decides which type of a name is nearest. */
const PROGRAM_NAME = '(trial).infact';
const VARIABLE = 'tried_feature';

export interface TrialJob extends TrialRequest, TypeSearch {}

export interface TrialSpec {
  /** It gives only the readers and the tokenizer of the run's spec. */
  readonly recipe: RecipePlan;
  /** Whether the run's spec sets a reader or a tokenizer. */
  readonly readsWithUserCode: boolean;
  readonly warnings: Problem[];
  featureIn(context: Context): TriedFeature;
}

/** Loads the feature after the run's spec, so that it can use that spec's variables. None of the spec's features is built. */
export async function loadTrialSpec(job: TrialJob, { config, configFile }: TrainSettings): Promise<TrialSpec> {
  const text = isPlainName(job.feature) ? `${job.feature}()` : job.feature;
  const origin = job.file ?? job.workingDirectory;
  const name = path.join(job.file === undefined ? job.workingDirectory : path.dirname(job.file), PROGRAM_NAME);
  const load = (head: string): Promise<LoadedSpec> =>
    loadSpec({ name, text: `${head}Feature ${VARIABLE} = ${text};` }, withConfigFolder(configFile, job));
  const atOrigin = (error: unknown): never => {
    if (!(error instanceof InputError)) throw error;
    throw new InputError(
      error.problems.map((problem) => (problem.file === name ? relocate(problem, origin) : problem)),
    );
  };

  const warnings: Problem[] = [];
  const spec = await (
    config.spec === undefined
      ? load('')
      : load(`import ${formatPrimitive(config.spec, 'string')};\n`).catch(async (error: unknown) => {
          if (!(error instanceof InputError)) throw error;
          const alone = await load('');
          const message = `The feature was tried without the run's spec, which has an error: ${error.problems[0].message}`;
          warnings.push({ file: config.spec as string, severity: 'hint', code: 'unused-spec', message });
          return alone;
        })
  ).catch(atOrigin);

  const place: Place = spec.declarationOf(VARIABLE) ?? { file: origin };
  const construct = async (context: Context): Promise<Feature> =>
    (await spec.within(context).get(VARIABLE, featureType).catch(atOrigin)) ??
    atOrigin(InputError.at(place, 'bad-argument', 'Name a feature to try.'));
  return {
    warnings,
    readsWithUserCode: (['tokenizer', 'dictionary_reader', 'text_reader'] as const).some((name) =>
      spec.sets(name, recipeVariables[name].type),
    ),
    featureIn: (context) => ({ spec: text, place, construct: () => construct(context) }),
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

function relocate({ severity, code, message }: Problem, file: string): Problem {
  return { file, severity, code, message };
}
