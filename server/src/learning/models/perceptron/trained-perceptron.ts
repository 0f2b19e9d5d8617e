import { Growable } from '../../../base/collections/growable';
import { Vocabulary } from '../../../base/collections/vocabulary';
import type { CandidateSets } from '../../data/candidate-sets';
import { sparseRowsOf } from '../../data/feature-matrix';
import type { Explanation, SavedModel, TrainedModel } from '../model';
import type { WeightTable } from './averaged-weights';
import { defaultComparators } from './comparators';
import { builtInKernels, dotProduct } from './kernels';
import { nameWeights } from './named-weights';
import type { Comparators, Kernel, NamedWeights } from './parts';

/** What ReFr's model file holds. */
export interface LearnedWeights extends WeightTable {
  readonly name: string;
  /** The spec of the model that learned these weights. */
  readonly spec: string;
  /** Counted from 0. */
  readonly epoch: number;
  /** The total over all epochs up to and including `epoch`. */
  readonly trainingErrors: number;
}

export interface SavedPerceptron extends SavedModel, LearnedWeights {
  readonly type: 'PerceptronModel';
  readonly kernel: string;
}

/** Scores with the averaged weights. */
export class TrainedPerceptron implements TrainedModel {
  readonly weights: NamedWeights;
  private readonly features: Vocabulary;
  private readonly weightsByNames = new WeakMap<readonly string[], Growable<Float64Array>>();

  constructor(
    readonly learned: LearnedWeights,
    readonly parts: Comparators & { readonly kernel: Kernel },
  ) {
    this.features = new Vocabulary(learned.names);
    this.weights = nameWeights(this.features, () => learned.averaged);
  }

  score({ features, loss }: CandidateSets): Float32Array {
    const { kernel } = this.parts;
    const [weights, rows] = [this.weightsOf(features.names), sparseRowsOf(features, loss.length)];
    const named = { names: features.names, weights: this.weights };
    const scores = new Float32Array(loss.length);
    for (let row = 0; row < scores.length; row++) scores[row] = kernel.apply(weights, rows, row, named);
    return scores;
  }

  /** For any kernel, divides the score among the features in proportion to their terms in the dot product. */
  explain({ features, loss }: CandidateSets, row: number): Explanation {
    const [weights, rows] = [this.weightsOf(features.names), sparseRowsOf(features, loss.length)];
    const named = { names: features.names, weights: this.weights };
    const [score, product] = [this.parts.kernel, dotProduct].map((kernel) => kernel.apply(weights, rows, row, named));
    const scale = product === 0 ? 1 : score / product;
    const contributions = new Map<string, number>();
    for (let cell = rows.start[row]; cell < rows.start[row + 1]; cell++) {
      const term = weights[rows.column[cell]] * rows.value[cell];
      if (term !== 0) contributions.set(features.names[rows.column[cell]], scale * term);
    }
    return { base: product === 0 ? score : 0, contributions };
  }

  describe(): string {
    const { names, averaged } = this.learned;
    return names.map((name, index) => `${name}\t${averaged[index]}\n`).join('');
  }

  save(): SavedPerceptron {
    return { ...this.learned, type: 'PerceptronModel', kernel: this.parts.kernel.spec };
  }

  /** The weights in the order of a matrix's `names`. That array can grow while a stream is read. */
  private weightsOf(names: readonly string[]): Float64Array {
    const weights = this.weightsByNames.get(names) ?? new Growable(Float64Array);
    this.weightsByNames.set(names, weights);
    while (weights.length < names.length) {
      const index = this.features.idOf(names[weights.length]);
      weights.push(index < 0 ? 0 : this.learned.averaged[index]);
    }
    return weights.view();
  }
}

/** Undefined if it was trained with a kernel that is not built in. */
export function restorePerceptron(saved: SavedPerceptron): TrainedModel | undefined {
  const kernel = builtInKernels.find(({ spec }) => spec === saved.kernel);
  return kernel && new TrainedPerceptron(saved, { ...defaultComparators, kernel });
}
