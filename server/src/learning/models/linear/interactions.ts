import type { RowReader } from '../../data/row-reader';

/**
 * The products of two, or of two and three, of some features, each with itself too. They are numbered after the
 * features, and computed as a row is read: stored, the cubic ones would be a hundred times the size of the data.
 */
export class Interactions {
  /** The features that each product multiplies. */
  readonly terms: number[][] = [];
  private readonly placeOfFeature: Int32Array;
  /** By the places of the factors, in rising order: the number of a pair, and of a pair times its own last factor. */
  private readonly pairNumber: Int32Array;
  private readonly firstTripleNumber: Int32Array;

  constructor(
    private readonly featureCount: number,
    private readonly factors: readonly number[],
    private readonly degree: number,
  ) {
    const size = factors.length;
    this.placeOfFeature = new Int32Array(featureCount).fill(-1);
    this.pairNumber = new Int32Array(size * size);
    this.firstTripleNumber = new Int32Array(size * size);
    factors.forEach((first, i) => {
      this.placeOfFeature[first] = i;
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
    const { placeOfFeature, pairNumber, firstTripleNumber, degree } = this;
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
        const place = placeOfFeature[(index[i] = rows.index[i])];
        if (place >= 0) factorValues[place] = value[i];
      }
      let presentCount = 0;
      for (let place = 0; place < size; place++) if (factorValues[place] !== 0) present[presentCount++] = place;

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
