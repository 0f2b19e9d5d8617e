import type { AuthoredKind, AuthoringVocabulary } from '../../factory/typescript/vocabulary';
import { dictionaryReaderType, textReaderType } from '../../inputs/reading/authored-readers';
import { tokenizerType } from '../../inputs/words/tokenizer-type';
import { modelType } from '../../learning/models/model-type';
import {
  comparatorType,
  hookType,
  kernelType,
  setScorerType,
  updatePredicateType,
  updaterType,
} from '../../learning/models/perceptron/part-types';
import { extractorType } from '../../nbest/extractors/extractor-types';
import { featureType } from '../features/feature-type';
import type { Authored } from './authored';
import { builtInTypes } from './built-in-types';
import { adaptFeature } from './feature';
import { adaptModel } from './model';
import { adaptComparator, adaptExtractor, adaptTokenizer } from './adapters';
import { extractorWrappers, modelWrappers, wrapExtractor, wrapModel } from './object-wrappers';
import { adaptHook, adaptKernel, adaptSetScorer, adaptUpdatePredicate, adaptUpdater } from './perceptron-parts';
import { adaptDictionaryReader, adaptTextReader } from './readers';
import { reservedNames } from './reserved-names';
import { typings } from './typings';
import { builtInWrappers } from './wrappers';

interface Kind extends AuthoredKind {
  /** Adapts the user's object to the core's interface. */
  adapt(authored: Authored<never>): object | Promise<object>;
  /** Applies the wrappers to the user's object, for a kind whose wrappers return such an object. */
  wrap?(authored: Authored<never>): Promise<object>;
}

const dataServiceNames = ['CorpusCounts', 'SeedDictionary', 'SeedEntries', 'ParallelText', 'Concordance'];

export const authoredKinds: readonly Kind[] = [
  {
    tag: 'Feature',
    abstractType: featureType.name,
    interfaces: ['Feature', 'BatchFeature', 'ColumnFeature'],
    takenAs: ['Scoring', 'AnyFeature'],
    wrappedAs: 'Scoring',
    builtInWrappers: Object.keys(builtInWrappers),
    adapt: adaptFeature,
  },
  {
    tag: 'Model',
    abstractType: modelType.name,
    interfaces: ['Model'],
    wrappedAs: 'Model',
    builtInWrappers: Object.keys(modelWrappers),
    wrap: wrapModel,
    adapt: adaptModel,
  },
  { tag: 'Comparator', abstractType: comparatorType.name, interfaces: ['Comparator'], adapt: adaptComparator },
  { tag: 'KernelFunction', abstractType: kernelType.name, interfaces: ['KernelFunction'], adapt: adaptKernel },
  {
    tag: 'CandidateSetScorer',
    abstractType: setScorerType.name,
    interfaces: ['CandidateSetScorer'],
    adapt: adaptSetScorer,
  },
  {
    tag: 'UpdatePredicate',
    abstractType: updatePredicateType.name,
    interfaces: ['UpdatePredicate'],
    adapt: adaptUpdatePredicate,
  },
  { tag: 'Updater', abstractType: updaterType.name, interfaces: ['Updater'], adapt: adaptUpdater },
  { tag: 'EndOfEpochHook', abstractType: hookType.name, interfaces: ['EndOfEpochHook'], adapt: adaptHook },
  {
    tag: 'FeatureExtractor',
    abstractType: extractorType.name,
    interfaces: ['FeatureExtractor'],
    unavailableServices: [...dataServiceNames, 'Language'],
    wrappedAs: 'FeatureExtractor',
    builtInWrappers: Object.keys(extractorWrappers),
    wrap: wrapExtractor,
    adapt: adaptExtractor,
  },
  {
    tag: 'Tokenizer',
    abstractType: tokenizerType.name,
    interfaces: ['Tokenizer'],
    unavailableServices: dataServiceNames,
    adapt: adaptTokenizer,
  },
  {
    tag: 'DictionaryReader',
    abstractType: dictionaryReaderType.name,
    interfaces: ['DictionaryReader'],
    unavailableServices: dataServiceNames,
    adapt: adaptDictionaryReader,
  },
  {
    tag: 'TextReader',
    abstractType: textReaderType.name,
    interfaces: ['TextReader'],
    unavailableServices: dataServiceNames,
    adapt: adaptTextReader,
  },
];

export const authoringVocabulary: AuthoringVocabulary = {
  typings,
  kinds: authoredKinds,
  reservedNames,
  services: { ...Object.fromEntries(dataServiceNames.map((name) => [name, 'run'])), Language: 'run', Logger: 'global' },
  builtInTypeNames: new Set(builtInTypes.map(({ name }) => name)),
};
