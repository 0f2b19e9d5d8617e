import type { Context } from '../../factory/injection/context';
import { corpusFilesOf } from '../../inputs/counts/configured-corpora';
import type { AuthoredReaders } from '../../inputs/reading/authored-readers';
import type { LineTokenizer } from '../../inputs/words/tokenizer-type';
import { defaultModel, mixedTextModel } from '../../learning/default-model';
import { LinearModel } from '../../learning/models/linear/linear-model';
import type { Model } from '../../learning/models/model';
import { defaultNetworkSettings } from '../../learning/models/network/network-type';
import { NeuralNetwork } from '../../learning/models/network/neural-network';
import { parallelModel } from '../../learning/models/pretrained/parallel-model';
import type { TrainSettings } from '../../settings/train-settings';
import { DEFAULT_PREFIX_LENGTH, defaultFeatures } from '../features/built-in/default-features';
import { paperFeatures } from '../features/built-in/paper/paper-features';
import { parallelFeatures } from '../features/built-in/parallel/parallel-features';
import { vectorSimilarity } from '../features/built-in/vectors/vector-similarity';
import { combineFeatures, type Feature } from '../features/feature';

/** The features and the model that a run trains with. */
export interface Recipe {
  readonly features: Feature;
  readonly model: Model;
}

/** A recipe that is not constructed yet, because user-defined types may depend on the run's data. */
export interface RecipePlan {
  /** The files that it was read from. */
  readonly sources: readonly string[];
  /** The files and folders that its members name. Constructing it may add those that a user's pipe computes. */
  namedFiles(): string[];
  /** Whether constructing it may need the run's data. Only user-defined types do. */
  readonly needsData: boolean;
  open(context: Context): RecipeParts;
}

/** Each part is constructed on request, with the dependencies that the context has at that time. */
export interface RecipeParts {
  readers(): Promise<AuthoredReaders>;
  tokenizer(): Promise<LineTokenizer | undefined>;
  recipe(): Promise<Recipe>;
}

/** The recipe to use without a spec: the paper's for Babel's lists, and our most accurate one for each kind of text. */
export function defaultRecipe(settings: TrainSettings): Recipe {
  const { input, config, l1, l2, nn } = settings;
  if (input === 'lists')
    return { features: combineFeatures([paperFeatures, vectorSimilarity(0)]), model: plainModel(settings) };

  const asksForPlainModel = Boolean(nn) || l1 > 0 || l2 > 0 || !config.useLog;
  const comparable = defaultFeatures(config.useprefix ? DEFAULT_PREFIX_LENGTH : 0);
  let best: Recipe = { features: comparable, model: defaultModel };
  if (config.parallelsrc !== undefined) {
    best =
      corpusFilesOf(config).length > 0
        ? { features: combineFeatures([parallelFeatures, comparable]), model: mixedTextModel }
        : {
            features:
              config.vecsrc === undefined ? parallelFeatures : combineFeatures([parallelFeatures, vectorSimilarity(0)]),
            model: parallelModel,
          };
  }
  return asksForPlainModel ? { ...best, model: plainModel(settings) } : best;
}

/** The model that the flags `--l1`, `--l2` and `--nn` describe. */
export function plainModel({ config, l1, l2, nn }: TrainSettings): Model {
  const learning = { loss: config.useLog ? 'logistic' : 'squared', l1, l2, hasRelativePenalties: true } as const;
  return nn ? new NeuralNetwork({ ...defaultNetworkSettings, ...learning, units: nn }) : new LinearModel(learning);
}
