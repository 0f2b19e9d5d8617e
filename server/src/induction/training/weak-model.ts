import type { SplitResult } from '../../protocol/run';
import type { FittedModel } from './fit-model';
import type { RunContext } from './run-context';

/** A model is far below the baseline if its MRR is under this share of the baseline's. */
const WEAK_SHARE = 0.85;
const FEW_WORDS = 30;
const FEW_WRONG_PER_WORD = 5;

type Run = Pick<RunContext, 'settings' | 'recipe' | 'warnings' | 'warn'>;

/** Warns if the model ranks the test words far worse than the baseline. `fitted` is missing for outside scores. */
export function warnIfBelowBaseline(
  { words, baseline, model }: SplitResult,
  fitted: FittedModel | undefined,
  run: Run,
): void {
  if (!baseline || !model || run.warnings.some(({ code }) => code === 'all-weights-zero')) return;
  // An MRR's standard error is at most 0.5 / sqrt(words), so a gap of less than twice that may be chance.
  if (model.mrr >= WEAK_SHARE * baseline.mrr || baseline.mrr - model.mrr < 1 / Math.sqrt(words)) return;
  const figures = `its MRR on the test words is ${model.mrr.toFixed(3)}, against ${baseline.mrr.toFixed(3)}`;
  run.warn('below-baseline', `The model is far below the baseline: ${figures}. ${likelyCauses(fitted, run).join(' ')}`);
}

function likelyCauses(fitted: FittedModel | undefined, { settings: { config }, recipe }: Run): string[] {
  if (!fitted) return ['Check that test.scores follows the rows of test.data, and that a higher score is better.'];
  if (!fitted.learnedFrom) return ['There were too few words to learn from. Add dictionary entries.'];
  const { words, wrong } = fitted.learnedFrom;
  const causes: string[] = [];
  if (wrong < FEW_WRONG_PER_WORD * words && !config.readData)
    causes.push(
      `train.data has only ${wrong} wrong candidates for ${words} words. Train with readData=true to use more of them.`,
    );
  const penalties = (['l1', 'l2'] as const).flatMap((name) => {
    const value = recipe.model.penalties?.[name];
    return value ? `${name} ${value}` : [];
  });
  if (penalties.length > 0) causes.push(`The penalty (${penalties.join(', ')}) may be too strong. Try a tenth of it.`);
  if (words < FEW_WORDS) {
    const remedy = config.trainAmount < 1 ? 'Raise trainAmount.' : 'Add dictionary entries for frequent words.';
    causes.push(`It learned from only ${words} words. ${remedy}`);
  }
  if (causes.length > 0) return causes;
  return config.spec === undefined
    ? ['It may have fitted chance patterns in the training words. Try --l2 0.01, and check the dictionary for errors.']
    : ["The spec's features or model may not suit this data. Train without the spec to compare."];
}
