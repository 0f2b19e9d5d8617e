import { countItems, planStages } from '../../base/progress';
import { mapInOrder } from '../../base/threads/task';
import { defaultModel } from '../../learning/default-model';
import { differencesOf, estimatesOf } from '../../learning/evaluation/statistics';
import type { EvaluatedFeature, FeatureEvaluation } from '../../protocol/experiments';
import { startLanguage } from '../training/open-language';
import { fit, prepareExperimentData, rankWords, type ExperimentRows, type ExperimentLanguage } from './experiment-data';

/**
 * Trains the recipe's model on each feature alone, and with each feature left out. With `by` set to `column`, each
 * column counts as a separate feature.
 */
export async function evaluateFeatures(
  input: ExperimentLanguage,
  by: 'feature' | 'column',
): Promise<FeatureEvaluation> {
  const { plan, host } = input;
  const { language } = plan.settings;
  const begin = planStages(host, { 'Computing signals': 1, 'Trying each feature': 6 });
  const start = await startLanguage(plan, host);

  return start.context.runAndDispose(async () => {
    const { rows, recipe } = await prepareExperimentData(start, begin('Computing signals'));
    const { names, columns } = rows.training.features;
    const varies = (group: number[]): boolean => group.some((i) => columns[i].some((value) => value !== columns[i][0]));
    const allGroups = groupsOf(rows, by);
    const groups = allGroups.filter(varies);
    const constant = allGroups
      .filter((group) => !groups.includes(group))
      .map((group) => nameOf(group.map((i) => names[i])));
    if (constant.length > 0)
      start.warn(
        'constant-features',
        `Skipped features that are the same for every candidate: ${constant.join(', ')}.`,
      );

    // A pretrained model has learned from every feature, so it cannot show what one adds.
    const model = recipe.model.pretrained ? defaultModel : recipe.model;
    if (model !== recipe.model) {
      const message =
        'The features were tried with DefaultModel, because the pretrained model has already learned from all of them. So the accuracy differs from that of a run.';
      start.warnings.push({ file: plan.settings.configFile, severity: 'hint', code: 'untrained-model', message });
    }

    const onTried = countItems(groups.length + 1, begin('Trying each feature'));
    const ranksWith = async (kept: number[]): Promise<number[]> => {
      const features = { names: kept.map((i) => names[i]), columns: kept.map((i) => columns[i]) };
      return rankWords(start, await fit(start, model, { ...rows.training, features }), rows.test);
    };
    const all = await ranksWith([...names.keys()]);
    onTried(1);

    const evaluate = async (group: number[]): Promise<EvaluatedFeature> => {
      const others = [...names.keys()].filter((i) => !group.includes(i));
      const [alone, without] = await Promise.all([ranksWith(group), groups.length > 1 ? ranksWith(others) : null]);
      const own = group.map((i) => names[i]);
      return {
        name: nameOf(own),
        columns: own,
        alone: estimatesOf(alone),
        without: without && { scores: estimatesOf(without), change: differencesOf(all, without) },
      };
    };
    const features: EvaluatedFeature[] = [];
    for await (const feature of mapInOrder(groups, host.workers.threads >> 2, evaluate)) {
      features.push(feature);
      onTried(1);
    }
    const changeOf = ({ without }: EvaluatedFeature): number => without?.change.mrr.value ?? 0;
    return {
      experiment: 'features',
      title: `Features of ${language}`,
      language,
      words: all.length,
      all: estimatesOf(all),
      features: features.sort((a, b) => changeOf(a) - changeOf(b) || b.alone.mrr.value - a.alone.mrr.value),
      warnings: start.warnings,
    };
  });
}

function groupsOf({ widths, training }: ExperimentRows, by: 'feature' | 'column'): number[][] {
  const columns = [...training.features.names.keys()];
  const groups = by === 'column' ? columns.map((column) => [column]) : widths.map((width) => columns.splice(0, width));
  return groups.filter((group) => group.length > 0);
}

/** The common prefix of the column names or, if they have none, the first name and a count of the rest. */
function nameOf(columns: string[]): string {
  const parts = columns.map((name) => name.split('-'));
  const differing = parts[0].findIndex((part, i) => parts.some((other) => other[i] !== part));
  if (differing === 0) return `${columns[0]} and ${columns.length - 1} more`;
  return parts[0].slice(0, differing < 0 ? undefined : differing).join('-');
}
