import type { RowReader } from '../../data/row-reader';

/**
 * The quadratic, and optionally cubic, products of some features, including powers of one feature. They are numbered
 * after the features. They are computed when a row is read, because storing the cubic ones would take a hundred times
 * the size of the data.
 */
export class Interactions {
  /** The features that each product multiplies. */
  readonly terms: number[][] = [];
  private readonly positionOfFeature: Int32Array;
  /** Indexed by two factor positions i ≤ j: the feature number of the product i × j, and that of i × j × j. */
  private readonly pairNumber: Int32Array;
  private readonly firstTripleNumber: Int32Array;

  constructor(
    readonly featureCount: number,
    readonly factors: readonly number[],
    readonly degree: number,
  ) {
    const size = factors.length;
    this.positionOfFeature = new Int32Array(featureCount).fill(-1);
    this.pairNumber = new Int32Array(size * size);
    this.firstTripleNumber = new Int32Array(size * size);
    factors.forEach((first, i) => {
      this.positionOfFeature[first] = i;
      for (let j = i; j < size; j++) {
        this.pairNumber[i * size + j] = featureCount + this.terms.push([first, factors[j]]) - 1;
        this.firstTripleNumber[i * size + j] = featureCount + this.terms.length;
        if (degree === 3) for (const third of factors.slice(j)) this.terms.push([first, factors[j], third]);
      }
    });
  }

  /** Reads each row's own features, and then their products. */
  extend(rows: RowReader): RowReader {
    if (this.terms.length === 0) return rows;
    const { positionOfFeature, pairNumber, firstTripleNumber, degree } = this;
    const size = this.factors.length;
    const index = new Int32Array(rows.index.length + this.terms.length);
    const value = new Float64Array(index.length);
    const factorValues = new Float64Array(size);
    const present = new Int32Array(size);

    const read = (row: number): number => {
      let count = rows.read(row);
      factorValues.fill(0);
      for (let i = 0; i < count; i++) {
        value[i] = rows.value[i];
        const position = positionOfFeature[(index[i] = rows.index[i])];
        if (position >= 0) factorValues[position] = value[i];
      }
      let presentCount = 0;
      for (let position = 0; position < size; position++)
        if (factorValues[position] !== 0) present[presentCount++] = position;

      for (let i = 0; i < presentCount; i++) {
        for (let j = i; j < presentCount; j++) {
          const pair = present[i] * size + present[j];
          const product = factorValues[present[i]] * factorValues[present[j]];
          index[count] = pairNumber[pair];
          value[count++] = product;
          for (let k = j; degree === 3 && k < presentCount; k++) {
            index[count] = firstTripleNumber[pair] + present[k] - present[j];
            value[count++] = product * factorValues[present[k]];
          }
        }
      }
      return count;
    };
    return { index, value, read };
  }
}
