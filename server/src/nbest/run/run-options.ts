import { listOf, primitive, type TypeToken } from '../../factory/type-token';
import { modelType } from '../../learning/models/model-type';
import { metricNames, type MetricName } from '../../protocol/reranking';
import { executiveExtractorType } from '../extractors/extractor-types';

/** A setting of a reranking run: a variable of the master config, and the flag that overrides it. */
export interface RunOption {
  /** In commander's syntax. A `bool` flag that takes no argument sets the opposite of the default. */
  readonly flags: string;
  readonly type: TypeToken<unknown>;
  readonly default?: boolean | number;
  /** The value is a path relative to the working directory. It need not exist. */
  readonly isPath?: true;
  readonly description: string;
}

export const NO_LIMIT = -1;

const path = { type: primitive.string, isPath: true } as const;
const files = { type: listOf(primitive.file) };
const limit = { type: { ...primitive.int, minimum: NO_LIMIT }, default: NO_LIMIT };
const count = { type: { ...primitive.int, minimum: 1 } };
const metric: TypeToken<MetricName> = { name: primitive.string.name, choices: metricNames };
const off = { type: primitive.bool, default: false };
const on = { type: primitive.bool, default: true };

export const runOptions = {
  model_file: {
    flags: '-m, --model-file <file>',
    ...path,
    description: 'Where training saves the model. Without training files, the model to evaluate.',
  },
  model: {
    flags: '--model-config <spec or file>',
    type: modelType,
    description: 'The model to train. If not set, that of the input model file, or else a `PerceptronModel`.',
  },
  input_model_file: {
    flags: '-i, --input-model-file <file>',
    ...path,
    description: 'A saved perceptron to continue training from.',
  },
  training_files: { flags: '-t, --train <files...>', ...files, description: 'The candidate sets to train on.' },
  devtest_files: {
    flags: '-d, --devtest <files...>',
    ...files,
    description: 'The candidate sets to evaluate on. They also choose the best epoch.',
  },
  training_references: {
    flags: '--train-references <files...>',
    ...files,
    description: 'The correct texts for training lists that are text.',
  },
  devtest_references: {
    flags: '--dev-references <files...>',
    ...files,
    description: 'The correct texts for devtest lists that are text.',
  },
  training_costs: {
    flags: '--train-costs <files...>',
    ...files,
    description: "The files of costs for training lists in Kaldi's form.",
  },
  devtest_costs: {
    flags: '--dev-costs <files...>',
    ...files,
    description: "The files of costs for devtest lists in Kaldi's form, in the same order.",
  },
  loss_metric: {
    flags: '--metric <name>',
    type: metric,
    description: "For missing losses and the corpus figure: `wer`, or `bleu`, the default for Moses's lists.",
  },
  training_efe: {
    flags: '--train-config <spec or file>',
    type: executiveExtractorType,
    description: 'The feature extractors for the training sets.',
  },
  devtest_efe: {
    flags: '--dev-config <spec or file>',
    type: executiveExtractorType,
    description: 'The feature extractors for the devtest sets.',
  },
  output_file: {
    flags: '-o, --output <file>',
    ...path,
    description: 'Where to write the devtest sets, with their scores.',
  },
  hyp_output_file: {
    flags: '-h, --hypotheses <file>',
    ...path,
    description: 'Where to write the best text of each devtest set, one per line.',
  },
  score_output_file: {
    flags: '--scores <file>',
    ...path,
    description: 'Where to write the score of each devtest candidate, one per line.',
  },
  min_epochs: { flags: '--min-epochs <count>', ...limit, description: 'Early stopping waits for this many epochs.' },
  max_epochs: {
    flags: '--max-epochs <count>',
    ...limit,
    description: 'The maximum number of epochs; 0 or -1 for no limit.',
  },
  max_examples: {
    flags: '--max-examples <count>',
    ...limit,
    description: 'The maximum number of sets to read from each file; -1 for all.',
  },
  max_candidates: {
    flags: '--max-candidates <count>',
    ...limit,
    description: 'The maximum number of candidates to read from each set; -1 for all.',
  },
  use_weighted_loss: {
    flags: '--use-weighted-loss <true|false>',
    ...on,
    description: "Whether a set's loss counts once for each token of its reference, as word error rate needs.",
  },
  streaming: {
    flags: '-s, --streaming',
    ...off,
    description: 'Keeps one set in memory at a time, and reads the files again in each epoch.',
  },
  compactify_interval: {
    flags: '--compactify-interval <count>',
    ...count,
    default: 10_000,
    description: 'When streaming, the number of sets between removals of features that have no weight.',
  },
  compactify_feature_uids: {
    flags: '--compactify-feature-uids',
    ...off,
    description: 'Numbers the features of the saved model from 0, without gaps.',
  },
  compressed: {
    flags: '-u, --uncompressed',
    ...on,
    description: 'Models and scored sets are written with gzip; the flag turns that off.',
  },
  use_base64: {
    flags: '--no-base64',
    ...on,
    description: 'Messages are written as lines of base64; the flag writes each after its length.',
  },
  reporting_interval: {
    flags: '-r, --reporting-interval <count>',
    ...count,
    default: 1000,
    description: 'The number of sets read between progress lines in the log.',
  },
  seed: { flags: '--seed <number>', type: primitive.int, default: 1, description: 'The only source of randomness.' },
  mapper_mode: { flags: '--mapper', ...off, description: "ReFr's mode for Hadoop, which is not supported." },
} satisfies Record<string, RunOption>;

export type RunOptionName = keyof typeof runOptions;

export const runOptionEntries = Object.entries(runOptions) as [RunOptionName, RunOption][];

/** Names an option for a message, by its variable and its flag. */
export function describeOption(option: RunOptionName): string {
  return `${option} (${runOptions[option].flags.split(/[, ]/)[0]})`;
}

/** Paths are absolute. */
export type RunValues = {
  readonly [Name in RunOptionName]: (typeof runOptions)[Name]['type'] extends TypeToken<infer Value>
    ? (typeof runOptions)[Name] extends { default: unknown }
      ? Value
      : Value | undefined
    : never;
};
