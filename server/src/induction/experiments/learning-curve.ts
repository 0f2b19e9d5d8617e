import { InputError } from '../../base/input-error';
import { distinctProblems, type Problem } from '../../base/problem';
import { countSteps, partOf, type OnProgress } from '../../base/progress';
import { estimatesOf } from '../../learning/evaluation/statistics';
import type { LearningCurve } from '../../protocol/experiments';
import { dictionaryMatrix } from '../features/labels';
import { baselineRankings } from '../training/baseline';
import { startLanguage } from '../training/open-language';
import type { LanguageStart } from '../training/run-context';
import { fit, prepareExperimentData, rankWords, type ExperimentLanguage } from './experiment-data';

export const defaultAmounts: readonly number[] = [0.05, 0.1, 0.2, 0.4, 0.7, 1];

type Point = LearningCurve['points'][number] & { words: number };

/** Recomputes the signals for each point, because fewer training words also mean a smaller seed dictionary. */
export async function learningCurve(
  { plan, host }: ExperimentLanguage,
  amounts: readonly number[],
): Promise<LearningCurve> {
  const { language, config, configFile } = plan.settings;
  // Start with the largest amount: if it has too little training data, so do all the others.
  const descending = [...new Set(amounts)].sort((a, b) => b - a);
  const nextStep = countSteps(host, descending.length);
  const points: Point[] = [];
  const warnings: Problem[] = [];
  for (const trainAmount of descending) {
    const settings = { ...plan.settings, config: { ...config, trainAmount } };
    const start = await startLanguage({ ...plan, settings }, host);
    try {
      points.unshift(
        await start.context.runAndDispose(() => measure(start, nextStep(`Training with trainAmount ${trainAmount}`))),
      );
    } catch (error) {
      const isTooLittle = error instanceof InputError && error.problems[0].code === 'nothing-to-learn';
      if (!isTooLittle || points.length === 0) throw error;
      const message = `trainAmount ${trainAmount} leaves nothing to learn from, so the curve has no point there.`;
      warnings.push({ file: configFile, severity: 'warning', code: 'skipped-amount', message });
    }
    warnings.push(...start.warnings);
  }
  return {
    experiment: 'curve',
    title: `Learning curve of ${language}`,
    language,
    words: points[0].words,
    points: points.map(({ trainAmount, trainingWords, model, baseline }) => ({
      trainAmount,
      trainingWords,
      model,
      baseline,
    })),
    warnings: distinctProblems(warnings),
  };
}

async function measure(start: LanguageStart, onProgress: OnProgress): Promise<Point> {
  const { rows, recipe, split, evidence, features } = await prepareExperimentData(start, partOf(onProgress, 0, 0.7));
  const [model, baseline] = await Promise.all([
    fit(start, recipe.model, rows.training, partOf(onProgress, 0.7, 1)),
    baselineRankings(split.test, features, dictionaryMatrix(start.dictionary, evidence)),
  ]);
  return {
    trainAmount: start.settings.config.trainAmount,
    trainingWords: split.train.length,
    words: split.test.length,
    model: estimatesOf(await rankWords(start, model, rows.test)),
    baseline: estimatesOf(baseline.map(({ rank }) => rank)),
  };
}
