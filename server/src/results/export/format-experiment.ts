import type {
  CrossLanguage,
  ExperimentResult,
  FeatureEvaluation,
  Gloss,
  LearningCurve,
  Sweep,
  TextPiece,
  Translation,
} from '../../protocol/experiments';
import { formatSignedChange } from '../../protocol/signed-change';
import type { Estimates } from '../../protocol/statistics';
import { describeSetting } from '../../protocol/sweep-setting';
import { percent, textTable } from './results-table';

/** As plain-text tables. */
export function formatExperiment(result: ExperimentResult): string {
  switch (result.experiment) {
    case 'features':
      return formatFeatures(result);
    case 'curve':
      return formatCurve(result);
    case 'cross':
      return formatMatrix(result);
    case 'sweep':
      return formatSweep(result);
    case 'translate':
      return formatTranslation(result);
  }
}

const SCORES = ['top-1', 'top-10', 'MRR'];

function formatFeatures({ all, features, words }: FeatureEvaluation): string {
  const rows = features.map(({ name, alone, without }) => {
    if (!without) return [name, ...scores(alone), '-', '-', '-'];
    const { value, p } = without.change.mrr;
    return [name, ...scores(alone), percent(without.scores.top1.value), formatSignedChange(value, 3), p.toFixed(3)];
  });
  const heading = [`${words} test words`, 'alone: top-1', 'top-10', 'MRR', 'without: top-1', 'MRR change', 'p'];
  return table([heading, ['all features', ...scores(all), '', '', ''], ...rows]);
}

function formatCurve({ points }: LearningCurve): string {
  return table([
    ['trainAmount', 'words', ...SCORES, 'baseline: top-1', 'top-10', 'MRR'],
    ...points.map((point) => [
      `${point.trainAmount}`,
      `${point.trainingWords}`,
      ...scores(point.model),
      ...scores(point.baseline),
    ]),
  ]);
}

function formatMatrix({ models, languages, cells }: CrossLanguage): string {
  const rows = models.map((model) => [
    `model of ${model}`,
    ...cells.filter((cell) => cell.model === model).map(({ test }) => scores(test).slice(0, 2).join(' / ')),
  ]);
  return table([['test top-1 / top-10 on', ...languages], ...rows]);
}

function formatSweep({ settings, languages, metric, overall }: Sweep): string {
  const tested = settings.map((setting, index) => [
    describeSetting(setting),
    ...languages.map(({ test, chosen }) => `${index === chosen ? '* ' : ''}${test[index][metric].value.toFixed(3)}`),
  ]);
  const blind = languages.flatMap(({ language, chosen, blind }) => [
    [`${language}: ${describeSetting(settings[chosen])}`, ...scores(blind.chosen)],
    ...(chosen === overall ? [] : [[`${language}: the best overall`, ...scores(blind.overall)]]),
  ]);
  return [
    table([[`test ${metric}`, ...languages.map(({ language }) => language)], ...tested]),
    ...(languages.length > 1 ? [`The best overall: ${describeSetting(settings[overall])}`] : []),
    table([['blind, with the chosen setting', ...SCORES], ...blind]),
  ].join('\n\n');
}

function formatTranslation({ lines, glossary, coverage }: Translation): string {
  return `${lines.map((line) => formatPieces(line, glossary)).join('\n')}\n\n${formatCoverage(coverage)}`;
}

/** The text with a gloss after each word. */
export function formatPieces(pieces: readonly TextPiece[], glossary: readonly Gloss[]): string {
  return pieces
    .map(([text, gloss]) => (gloss === undefined ? text : `${text} ${formatGloss(glossary[gloss])}`))
    .join('');
}

function formatGloss({ dictionary, induced, sameStart }: Gloss, mark = ''): string {
  if (sameStart) return formatGloss(sameStart, `~${sameStart.word}: `);
  if (dictionary.length > 0) return `[${mark}${dictionary.join('/')}]`;
  return induced.length > 0 ? `{${mark}${induced.join('/')}}` : '[?]';
}

export function formatCoverage(coverage: Translation['coverage']): string {
  const shares = Object.entries(coverage).map(([name, { total, dictionary, induced, unknown, sameStart = 0 }]) => [
    name,
    `${total}`,
    ...[dictionary, induced, sameStart, unknown - sameStart].map((count) => percent(count / (total || 1))),
  ]);
  return table([['', 'in all', '[dictionary]', '{induced}', '~same start', 'unknown'], ...shares]);
}

function scores({ top1, top10, mrr }: Estimates): string[] {
  return [percent(top1.value), percent(top10.value), mrr.value.toFixed(3)];
}

function table(rows: string[][]): string {
  return textTable(rows, [0]);
}
