import { createWorkspace } from '../../../base/kernels/workspace';
import type { FeatureMatrix } from '../../data/feature-matrix';
import type { Interactions } from './interactions';
import type { Design } from './linear-problem';

/** As in the kernels. */
const ROWS_PER_CHUNK = 64;
/** With fewer non-zero cells than this, it is faster to multiply only those. */
const MIN_DENSITY = 0.2;

/** Dense features and their products, which SIMD kernels compute for a few rows at a time. */
export class PolynomialDesign {
  private readonly memory;

  constructor(private readonly interactions: Interactions) {
    const { featureCount, factors, terms } = interactions;
    this.memory = createWorkspace({
      columns: [Float64Array, featureCount * ROWS_PER_CHUNK],
      factors: [Float64Array, factors.length * ROWS_PER_CHUNK],
      terms: [Float64Array, featureCount + terms.length],
      rows: [Float64Array, ROWS_PER_CHUNK],
      scratch: [Float64Array, 2 * ROWS_PER_CHUNK],
    });
  }

  static suits(features: FeatureMatrix, rowCount: number): boolean {
    if ('columns' in features) return true;
    const { start } = features.rows;
    return start[rowCount] - start[0] >= MIN_DENSITY * rowCount * features.names.length;
  }

  /** The design of the rows in `columns`, which has a column for each feature. */
  of(columns: readonly Float32Array[]): Design {
    const { terms, rows } = this.memory;
    return {
      multiply: (weights, scores) => {
        const intercept = weights[terms.length];
        terms.set(weights.subarray(0, terms.length));
        for (let first = 0; first < scores.length; first += ROWS_PER_CHUNK) {
          const count = Math.min(ROWS_PER_CHUNK, scores.length - first);
          this.load(columns, first, count);
          this.run('scorePolynomial', terms, rows);
          for (let i = 0; i < count; i++) scores[first + i] = intercept + rows[i];
        }
      },
      multiplyTransposed: (rowValues) => {
        const sums = new Float64Array(terms.length + 1);
        terms.fill(0);
        for (let first = 0; first < rowValues.length; first += ROWS_PER_CHUNK) {
          const count = Math.min(ROWS_PER_CHUNK, rowValues.length - first);
          this.load(columns, first, count);
          rows.fill(0, count);
          for (let i = 0; i < count; i++) sums[terms.length] += rows[i] = rowValues[first + i];
          this.run('addPolynomialSums', rows, terms);
        }
        sums.set(terms);
        return sums;
      },
    };
  }

  private load(source: readonly Float32Array[], first: number, count: number): void {
    const { columns, factors } = this.memory;
    if (count < ROWS_PER_CHUNK) columns.fill(0);
    for (let feature = 0; feature < source.length; feature++) {
      const column = source[feature];
      for (let i = 0; i < count; i++) columns[feature * ROWS_PER_CHUNK + i] = column[first + i];
    }
    this.interactions.factors.forEach((feature, i) =>
      factors.set(columns.subarray(feature * ROWS_PER_CHUNK, (feature + 1) * ROWS_PER_CHUNK), i * ROWS_PER_CHUNK),
    );
  }

  private run(kernel: 'scorePolynomial' | 'addPolynomialSums', input: Float64Array, output: Float64Array): void {
    const { kernels, columns, factors, scratch } = this.memory;
    const { featureCount, factors: interacting, degree } = this.interactions;
    kernels[kernel](
      columns.byteOffset,
      featureCount,
      factors.byteOffset,
      interacting.length,
      degree,
      input.byteOffset,
      output.byteOffset,
      scratch.byteOffset,
    );
  }
}
