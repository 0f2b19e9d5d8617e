import { collect, type Dataset } from '../../data/dataset';
import { columnsNamed, featuresByFrequency, type FeatureMatrix } from '../../data/feature-matrix';
import { readRows } from '../../data/row-reader';
import type { Model, TrainedModel, TrainingContext } from '../model';
import { createObjective } from '../objectives';
import { penaltiesOnMeanLoss, type PenalisedLoss, type Penalties } from '../penalties';
import { warnIfAllZero } from '../zero-weights';
import { DenseDesign } from './dense-design';
import { Interactions } from './interactions';
import { solveByNewton } from './newton';
import { PolynomialDesign } from './polynomial-design';
import { solveByQuasiNewton } from './quasi-newton';
import { createTrainedLinear } from './trained-linear';

/** Beyond this many weights, a Newton step costs more than the steps that it saves. */
const MAX_WEIGHTS_FOR_NEWTON = 256;
const MAX_BYTES_FOR_NEWTON = 2 ** 30;

/** How many features may interact, indexed by degree. Each limit gives a few thousand products. */
const MAX_FACTORS = [0, 0, 100, 30];

export interface LinearSettings extends PenalisedLoss {
  /** 2 adds the products of two features, and 3 also those of three. */
  readonly degree?: number;
  /** The features, or Vowpal Wabbit namespaces, that interact. All of them if empty. */
  readonly interacting?: readonly string[];
}

export class LinearModel implements Model {
  constructor(private readonly settings: LinearSettings) {}

  get isListwise(): boolean {
    return this.settings.loss === 'listwise';
  }

  get penalties(): Penalties {
    return this.settings;
  }

  async train(training: Dataset, context: TrainingContext): Promise<TrainedModel> {
    const { loss, l1, l2, degree = 1 } = this.settings;
    const sets = await collect(training);
    const names = [...sets.features.names];
    const factors = this.chooseFactors(sets.features, context);
    const interactions = new Interactions(names.length, factors, degree);
    const featureCount = names.length + interactions.terms.length;
    const rows = interactions.extend(readRows(sets.features, names));
    const columns = 'columns' in sets.features && factors.length === 0 ? sets.features.columns : undefined;

    const penalties = penaltiesOnMeanLoss(this.settings, sets);
    const problem = {
      rows,
      columns,
      start: sets.start,
      featureCount,
      objective: createObjective(loss, sets),
      ...penalties,
    };
    const suitsNewton = featureCount <= MAX_WEIGHTS_FOR_NEWTON && DenseDesign.bytesFor(problem) <= MAX_BYTES_FOR_NEWTON;
    const solve = suitsNewton ? solveByNewton : solveByQuasiNewton;
    const design =
      !suitsNewton && PolynomialDesign.suits(sets.features, sets.loss.length)
        ? new PolynomialDesign(interactions).of(columnsNamed(names, sets.features, sets.loss.length))
        : undefined;
    const losses: number[] = [];
    const solution = solve({ ...problem, design }, { ...context, onValue: (value) => losses.push(value) });
    const measure = `${loss} loss${l1 > 0 || l2 > 0 ? ' with penalties' : ''}`;
    context.onCurve?.({ model: 'LinearModel', step: 'step', measure, losses });
    const weights = [...solution.subarray(0, featureCount)];
    warnIfAllZero(weights, l1, context);
    return createTrainedLinear({
      type: 'LinearModel',
      names,
      factors,
      degree,
      weights,
      intercept: solution[featureCount],
    });
  }

  private chooseFactors(features: FeatureMatrix, { onWarning }: TrainingContext): number[] {
    const { degree = 1, interacting = [] } = this.settings;
    if (degree === 1) return [];
    const belongsTo = (name: string, wanted: string): boolean => name === wanted || name.startsWith(`${wanted}^`);
    const unknown = interacting.filter((wanted) => !features.names.some((name) => belongsTo(name, wanted)));
    if (unknown.length > 0)
      onWarning(
        'unknown-feature',
        `No feature or namespace is named ${unknown.join(' or ')}. Check the names in "interacting".`,
      );

    const eligible = featuresByFrequency(features).filter(
      (feature) => interacting.length === 0 || interacting.some((wanted) => belongsTo(features.names[feature], wanted)),
    );
    const maxFactors = MAX_FACTORS[degree];
    if (eligible.length > maxFactors) {
      const message = `Only the ${maxFactors} most frequent of ${eligible.length} features interact. Choose them with "interacting".`;
      onWarning('too-many-interactions', message);
    }
    return eligible.slice(0, maxFactors);
  }
}
