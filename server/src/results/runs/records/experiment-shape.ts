import * as v from 'valibot';
import { byMetric, count, figure, metrics, problems, strings, time } from '../../../base/files/shapes';
import type {
  CrossLanguage,
  FeatureEvaluation,
  LearningCurve,
  Sweep,
  Translation,
} from '../../../protocol/experiments';

const estimate = { value: figure, low: figure, high: figure };
const estimates = byMetric(v.object(estimate));
const differences = byMetric(v.object({ ...estimate, p: figure }));
const finished = { title: v.string(), warnings: problems };

const features = v.object({
  ...finished,
  experiment: v.literal('features'),
  language: v.string(),
  words: count,
  all: estimates,
  features: v.array(
    v.object({
      name: v.string(),
      columns: strings,
      alone: estimates,
      without: v.nullable(v.object({ scores: estimates, change: differences })),
    }),
  ),
}) satisfies v.GenericSchema<FeatureEvaluation>;

const curve = v.object({
  ...finished,
  experiment: v.literal('curve'),
  language: v.string(),
  words: count,
  points: v.array(v.object({ trainAmount: v.number(), trainingWords: count, model: estimates, baseline: estimates })),
}) satisfies v.GenericSchema<LearningCurve>;

const cross = v.object({
  ...finished,
  experiment: v.literal('cross'),
  models: strings,
  languages: strings,
  cells: v.array(v.object({ model: v.string(), language: v.string(), test: estimates, blind: estimates })),
}) satisfies v.GenericSchema<CrossLanguage>;

const gridPoint = v.object({ l1: v.number(), l2: v.number(), nn: v.number() });

const sweep = v.object({
  ...finished,
  experiment: v.literal('sweep'),
  metric: v.picklist(metrics),
  settings: v.array(v.object({ spec: v.nullable(v.string()), grid: v.nullable(gridPoint) })),
  languages: v.array(
    v.object({
      language: v.string(),
      test: v.array(estimates),
      chosen: count,
      blind: v.object({ chosen: estimates, overall: estimates }),
    }),
  ),
  overall: count,
}) satisfies v.GenericSchema<Sweep>;

const coverage = v.object({
  total: count,
  dictionary: count,
  induced: count,
  unknown: count,
  sameStart: v.optional(count),
});
const gloss = { word: v.string(), dictionary: strings, induced: strings };

const translation = v.object({
  ...finished,
  experiment: v.literal('translate'),
  language: v.string(),
  coverage: v.object({ tokens: coverage, types: coverage }),
  glossary: v.array(v.object({ ...gloss, sameStart: v.optional(v.object(gloss)) })),
  lines: v.array(v.array(v.tuple([v.string(), v.optional(count)]))),
}) satisfies v.GenericSchema<Translation>;

/** What the `run.json` of an experiment must hold. */
export const experimentShape = v.object({
  finished: time,
  request: v.object({ experiment: v.string(), subdirectory: v.string() }),
  result: v.pipe(
    v.variant('experiment', [features, curve, cross, sweep, translation]),
    v.check((result) => isConsistent(result)),
  ),
});

/** Whether the result's array lengths match, and its indexes are in range. */
function isConsistent(result: FeatureEvaluation | LearningCurve | CrossLanguage | Sweep | Translation): boolean {
  switch (result.experiment) {
    case 'cross':
      return result.cells.length === result.models.length * result.languages.length;
    case 'sweep': {
      const { length } = result.settings;
      return (
        result.overall < length &&
        result.languages.every(({ test, chosen }) => test.length === length && chosen < length)
      );
    }
    case 'translate':
      return result.lines.flat().every(([, gloss]) => gloss === undefined || gloss < result.glossary.length);
    default:
      return true;
  }
}
