import { lookUp } from '../factory/value';
import { recipeVariables } from '../induction/training/recipe-variables';
import type { SpecUse } from '../protocol/requests';
import { configNamesSpec } from './config-specs';
import { disk } from './disk';
import { evaluateSpec } from './spec-file';

/** Tells a spec for training a language from a master config for n-best lists, by the variables that it sets. */
export async function findSpecUse(
  spec: string,
  configs: readonly string[],
  workingDirectory: string,
): Promise<SpecUse> {
  const { scope } = await evaluateSpec({ file: spec }, { workingDirectory });
  const sets = (name: string): boolean => lookUp(scope, name) !== undefined;
  const namedBy = configs.filter((file) => configNamesSpec({ file, workingDirectory, files: disk }, spec));
  const isMaster = ['devtest_files', 'training_files', 'model_file'].some(sets);
  return { isForTraining: !isMaster && (namedBy.length > 0 || Object.keys(recipeVariables).some(sets)), namedBy };
}
