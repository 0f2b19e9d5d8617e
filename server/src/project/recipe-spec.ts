import { defaultRecipe, type Recipe } from '../core/experiment/recipe';
import { combineFeatures } from '../core/features/feature';
import { recipeVariables } from '../core/experiment/recipe-variables';
import { InputError } from '../problems/input-error';
import type { Problem } from '../problems/problem';
import type { TrainSettings } from '../settings/train-settings';
import { loadSpec } from './spec-file';

/** The config's spec, with the defaults for what it leaves out. Throws an `InputError` with the errors that the editor shows. */
export async function loadRecipe(
  settings: TrainSettings,
  workingDirectory: string,
): Promise<{ recipe: Recipe; warnings: Problem[] }> {
  const defaults = defaultRecipe(settings);
  const file = settings.config.spec;
  if (file === undefined) return { recipe: defaults, warnings: [] };

  const spec = await loadSpec({ file }, { workingDirectory });
  const features = await spec.get('features', recipeVariables.features.type);
  const model = await spec.get('model', recipeVariables.model.type);
  const placeOf = (variable: string): Pick<Problem, 'file' | 'line' | 'column'> => spec.placeOf(variable) ?? { file };
  if (features?.length === 0)
    throw InputError.at(placeOf('features'), 'no-features', 'There must be at least one feature.');

  const warnings = [...spec.warnings];
  if (!features && !model) {
    const message = 'This spec sets neither "features" nor "model", so training uses the defaults.';
    warnings.push({ file, severity: 'warning', code: 'unused-spec', message });
  }
  const overridden = (['l1', 'l2', 'nn'] as const).filter((flag) => settings[flag]);
  if (model && overridden.length > 0) {
    const message = `This model has its own settings, so --${overridden.join(' and --')} will have no effect.`;
    warnings.push({ ...placeOf('model'), severity: 'warning', code: 'unused-flag', message });
  }
  const recipe = { features: features ? combineFeatures(features) : defaults.features, model: model ?? defaults.model };
  return { recipe: { ...recipe, sources: spec.filesRead }, warnings };
}
