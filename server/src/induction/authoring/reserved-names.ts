/**
 * The names of the first release's API. Do not add to them: users' code may have a type of any other name, and that type
 * must keep its meaning.
 */
export const reservedNames: ReadonlySet<string> = new Set([
  'Feature',
  'BatchFeature',
  'PairBatch',
  'Scoring',
  'Model',
  'TrainingData',
  'TrainingCandidate',
  'TrainedModel',
  'Comparator',
  'ScoredCandidate',
  'FeatureExtractor',
  'Hypothesis',
  'Tokenizer',
  'CorpusCounts',
  'WordCounts',
  'SeedDictionary',
  'Language',
  'Logger',
  'Lazy',
  'int',
]);
