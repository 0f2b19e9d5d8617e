import type { Declaration } from '../../factory/declarations';
import { abstractType, concreteType } from '../../factory/declare-type';
import { member } from '../../factory/member';
import { combineExtractors, type FeatureExtractor } from './feature-extractor';
import { listedFeatureExtractor, lossSetter, paddedNgramExtractor } from './file-backed';
import { ngramExtractor } from './ngrams';
import { rankExtractor } from './ranks';

export const executiveExtractorType = abstractType<FeatureExtractor>(
  'ExecutiveFeatureExtractor',
  'All the feature extractors for some n-best lists.',
);

export const extractorType = abstractType<FeatureExtractor>(
  'FeatureExtractor',
  'Adds features to the candidates of n-best lists.',
);

const filename = member.file({ required: true, description: 'A text file with a line for each candidate, in order.' });

const ngramMembers = {
  n: member.int({ required: true, minimum: 1, description: 'The length of the longest n-gram to count.' }),
  prefix: member.string({
    default: '',
    description: 'Features are named `PREFIX{a,b}`. If empty, `2g_ng{a,b}` for n = 2.',
  }),
};

export const extractorTypes: readonly Declaration[] = [
  executiveExtractorType,
  concreteType(executiveExtractorType, 'ExecutiveFeatureExtractorImpl', {
    description: 'Runs each of its extractors in turn.',
    members: { extractors: member.list(extractorType, { default: [], description: 'The extractors to run.' }) },
    create: ({ extractors }) => combineExtractors(extractors),
  }),
  extractorType,
  concreteType(extractorType, 'NgramFeatureExtractor', {
    description: "Counts the n-grams of a candidate's text, between `<s>` and `</s>`.",
    members: ngramMembers,
    create: ngramExtractor,
  }),
  concreteType(extractorType, 'RankFeatureExtractor', {
    description: "Adds `orig_rank:i` for a candidate's original rank i, from 0, and `lg_rank:r` for its rounded log.",
    members: {
      add_score_factor: member.bool({
        default: false,
        description: "Adds `score_factor`: the baseline score divided by the first candidate's.",
      }),
      add_score_difference: member.bool({
        default: false,
        description: "Adds `score_difference`: the baseline score minus the first candidate's.",
      }),
    },
    create: (values) =>
      rankExtractor({ addScoreFactor: values.add_score_factor, addScoreDifference: values.add_score_difference }),
  }),
  concreteType(extractorType, 'BasicFileBackedFeatureExtractor', {
    description: "Reads a candidate's features from its line of a file, as `name` or `name=value`.",
    members: { filename },
    create: (values) => listedFeatureExtractor(values.filename),
  }),
  concreteType(extractorType, 'FileBackedNgramFeatureExtractor', {
    description: "Counts the n-grams of a candidate's line of a file. The line must include its start and end markers.",
    members: { filename, ...ngramMembers },
    create: (values) => paddedNgramExtractor(values.filename, values),
  }),
  concreteType(extractorType, 'FileBackedLossSetter', {
    description: "Reads a candidate's loss from its line of a file.",
    members: {
      filename,
      token_idx: member.int({ default: 0, minimum: 0, description: 'Which token of the line is the loss, from 0.' }),
    },
    create: (values) => lossSetter(values.filename, values.token_idx),
  }),
];
