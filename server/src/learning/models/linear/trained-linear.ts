import type { CandidateSets } from '../../data/candidate-sets';
import { columnsNamed } from '../../data/feature-matrix';
import { readRows, scoreRows, type RowReader } from '../../data/row-reader';
import type { SavedModel, TrainedModel } from '../model';
import { Interactions } from './interactions';
import { PolynomialDesign } from './polynomial-design';

export interface SavedLinearModel extends SavedModel {
  readonly type: 'LinearModel';
  readonly names: readonly string[];
  /** The features whose products up to `degree` have weights too, by their index in `names`. */
  readonly factors: readonly number[];
  readonly degree: number;
  /** The weights of the features, followed by those of the products in the order of `Interactions.terms`. */
  readonly weights: readonly number[];
  readonly intercept: number;
}

export function createTrainedLinear(saved: SavedLinearModel): TrainedModel {
  const { names, factors, degree, intercept } = saved;
  const weights = Float64Array.from([...saved.weights, intercept]);
  const interactions = new Interactions(names.length, factors, degree);
  const rowsOf = ({ features }: CandidateSets): RowReader => interactions.extend(readRows(features, names));
  const namesInTerm = (term: number): string[] =>
    term < names.length ? [names[term]] : interactions.terms[term - names.length].map((feature) => names[feature]);
  let polynomial: PolynomialDesign | undefined;

  return {
    score(sets) {
      const scores = new Float64Array(sets.loss.length);
      const { features } = sets;
      if (
        factors.length > 0 &&
        names.length <= features.names.length &&
        PolynomialDesign.suits(features, scores.length)
      ) {
        polynomial ??= new PolynomialDesign(interactions);
        polynomial.of(columnsNamed(names, features, scores.length)).multiply(weights, scores);
      } else if ('rows' in features || factors.length > 0) scoreRows(rowsOf(sets), weights, intercept, scores);
      else addColumns(columnsNamed(names, features, scores.length), weights, scores.fill(intercept));
      return new Float32Array(scores);
    },
    explain(sets, row) {
      const rows = rowsOf(sets);
      const contributions = new Map<string, number>();
      for (let i = 0, count = rows.read(row); i < count; i++) {
        const termNames = namesInTerm(rows.index[i]);
        const share = (weights[rows.index[i]] * rows.value[i]) / termNames.length;
        for (const name of termNames) contributions.set(name, (contributions.get(name) ?? 0) + share);
      }
      return { base: intercept, contributions };
    },
    describe: () =>
      `${saved.weights.map((weight, term) => `${namesInTerm(term).join('*')}\t${weight}\n`).join('')}(intercept)\t${intercept}\n`,
    save: () => saved,
  };
}

/** Whether the model is linear, with no products of features. */
export function isWeightedSum(saved: SavedModel): boolean {
  return saved.type === 'LinearModel' && (saved as SavedLinearModel).factors.length === 0;
}

/** Several times faster than reading dense features row by row. */
function addColumns(columns: Float32Array[], weights: Float64Array, scores: Float64Array): void {
  let feature = 0;
  // Four columns at a time, to read and write the scores less often.
  for (; feature + 3 < columns.length; feature += 4) {
    const [a, b, c, d] = columns.slice(feature, feature + 4);
    const [p, q, r, s] = [weights[feature], weights[feature + 1], weights[feature + 2], weights[feature + 3]];
    for (let row = 0; row < scores.length; row++)
      scores[row] = scores[row] + p * a[row] + q * b[row] + r * c[row] + s * d[row];
  }
  for (; feature < columns.length; feature++) {
    const [column, weight] = [columns[feature], weights[feature]];
    for (let row = 0; row < scores.length; row++) scores[row] += weight * column[row];
  }
}
