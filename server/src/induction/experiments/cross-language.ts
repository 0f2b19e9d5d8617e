import { InputError } from '../../base/input-error';
import { distinctProblems } from '../../base/problem';
import { countSteps, partOf } from '../../base/progress';
import { Context } from '../../factory/injection/context';
import { estimatesOf } from '../../learning/evaluation/statistics';
import { type ModelFile, type ModelLoader, openModelFile } from '../../learning/model-file';
import { requireFinite } from '../../learning/models/finite-scores';
import type { TrainedModel } from '../../learning/models/model';
import type { CrossLanguage } from '../../protocol/experiments';
import { runFilePath } from '../../results/runs/folder/run-folder';
import { checkModelHash, modelFileName } from '../../results/runs/rankings/explaining-model';
import { openRun } from '../../results/runs/stored-run';
import { startLanguage } from '../training/open-language';
import type { LanguageStart } from '../training/run-context';
import { fit, prepareExperimentData, rankWords, type ExperimentRows, type ExperimentLanguage } from './experiment-data';

const LISTED_FEATURES = 8;

interface NamedModel {
  name: string;
  featureNames: readonly string[];
  /** A user's model is loaded for each language, because it takes its dependencies from that language's run. */
  modelFor(start: LanguageStart): Promise<TrainedModel>;
}

export interface StoredModel extends Pick<NamedModel, 'name' | 'featureNames'>, ModelFile {
  file: string;
}

/** Constructs a spec with the types and the dependencies of a language's run. */
export type ConstructModel = (spec: string, start: LanguageStart) => ReturnType<ModelLoader['constructModel']>;

interface Target extends Pick<ExperimentRows, 'test' | 'blind'> {
  start: LanguageStart;
}

/** Applies each model to each language's held-out words. If `stored` is empty, trains one model per language. */
export function crossLanguage(
  inputs: readonly ExperimentLanguage[],
  stored: readonly StoredModel[],
  constructModel: ConstructModel,
): Promise<CrossLanguage> {
  const [{ host }] = inputs;
  // A user-defined model may use its language's context, so dispose of the contexts only after the last evaluation.
  const allLanguages = new Context(host.context);
  return allLanguages.runAndDispose(async () => {
    const nextStep = countSteps(host, inputs.length + 1);
    const models = stored.map((model) => toNamedModel(model, constructModel));
    const targets: Target[] = [];
    for (const input of inputs) {
      const { language } = input.plan.settings;
      const onProgress = nextStep(`Preparing ${language}`);
      const start = await startLanguage(input.plan, input.host);
      allLanguages.onDispose(() => start.context.dispose());
      const { rows, recipe } = await prepareExperimentData(start, partOf(onProgress, 0, 0.7));
      const featureNames = rows.training.features.names;
      for (const model of models) checkSameFeatures(model, featureNames, start);
      targets.push({ start, test: rows.test, blind: rows.blind });
      if (stored.length > 0) continue;
      const model = await fit(start, recipe.model, rows.training, partOf(onProgress, 0.7, 1));
      models.push({ name: language, featureNames, modelFor: () => Promise.resolve(model) });
    }

    nextStep('Applying the models');
    const languages = inputs.map(({ plan }) => plan.settings.language);
    const cells = await Promise.all(models.flatMap((model) => targets.map((target) => measure(model, target))));
    return {
      experiment: 'cross',
      title: `Across languages: ${languages.join(', ')}`,
      models: models.map(({ name }) => name),
      languages,
      cells,
      warnings: distinctProblems(targets.flatMap(({ start }) => start.warnings)),
    };
  });
}

/**
 * Reads the model that a run trained on its training third. The lexicon's model cannot be used, because it was also
 * trained on the held-out words.
 */
export async function readStoredModel(runFolder: string, name: string): Promise<StoredModel> {
  const { names: featureNames, modelHash } = (await (await openRun(runFolder)).rankings('test'))?.reasons ?? {};
  if (!featureNames || modelHash === undefined)
    throw InputError.at({ file: runFolder }, 'no-model', 'This run has no model that can be read back.');
  const file = runFilePath(runFolder, modelFileName('test'));
  // A run stores no hash for a user's model.
  if (modelHash !== null) await checkModelHash(file, modelHash);
  return { name, featureNames, file, ...(await openModelFile(file)) };
}

function toNamedModel(stored: StoredModel, constructModel: ConstructModel): NamedModel {
  const { name, featureNames, file } = stored;
  return {
    name,
    featureNames,
    async modelFor(start) {
      const model = await stored.restore({
        constructModel: (spec) => constructModel(spec, start),
        onWarning: (code, message) => start.warnings.push({ file, severity: 'warning', code, message }),
      });
      return { ...model, score: (sets) => requireFinite(model.score(sets)) };
    },
  };
}

async function measure(named: NamedModel, { start, test, blind }: Target): Promise<CrossLanguage['cells'][0]> {
  const model = await named.modelFor(start);
  return {
    model: named.name,
    language: start.settings.language,
    test: estimatesOf(await rankWords(start, model, test)),
    blind: estimatesOf(await rankWords(start, model, blind)),
  };
}

/** A model treats a missing feature as 0, which would give wrong results that look plausible. */
function checkSameFeatures(model: NamedModel, names: readonly string[], { settings }: LanguageStart): void {
  const { language, config, configFile } = settings;
  const only = (owner: string, own: readonly string[], others: readonly string[]): string[] => {
    const extra = own.filter((name) => !others.includes(name));
    const more = extra.length > LISTED_FEATURES ? ` and ${extra.length - LISTED_FEATURES} more` : '';
    return extra.length === 0 ? [] : [`Only ${owner} has ${extra.slice(0, LISTED_FEATURES).join(', ')}${more}.`];
  };
  const differences = [...only('the model', model.featureNames, names), ...only(language, names, model.featureNames)];
  if (differences.length === 0) return;
  const message = `The model of ${model.name} cannot be applied to ${language}, as their features differ. ${differences.join(' ')}`;
  throw InputError.at({ file: config.spec ?? configFile }, 'different-features', message);
}
