import { createWorkspace, roundUp } from '../../../base/kernels/workspace';
import { chooseThresholds } from './binning';
import { isBranch, leafCountOf, type Branch, type TreeNode } from './tree';
import type { TreeSettings } from './tree-settings';

/** The kernels store a bin, and a leaf's number, in a byte. */
const BYTE_VALUES = 256;
/** A larger histogram does not stay in the first-level cache. */
const SMALL_HISTOGRAM_BYTES = 32 * 1024;
/** Longer rows cost more to copy, and to go through several times, than a cached histogram saves. */
const MAX_COPIED_FEATURES = 64;
const COPIED_ROWS = 1024;

/** Sums of the rows' slopes and curvatures. */
interface Sums {
  slope: number;
  curvature: number;
}

interface Split {
  /** The feature's index among the features of the current tree. */
  slot: number;
  bin: number;
  gain: number;
  low: Sums;
}

/** Grows trees on one table of rows, from histograms of the loss's derivatives. */
export class TreeGrower {
  private readonly memory;
  private readonly thresholds: Float32Array[];
  private readonly rowCount: number;
  private readonly columnLength: number;
  private featureCount = 0;

  constructor(
    columns: readonly Float32Array[],
    rowCount: number,
    private readonly settings: TreeSettings,
  ) {
    this.rowCount = rowCount;
    this.columnLength = roundUp(rowCount, 16);
    this.memory = createWorkspace({
      binsByFeature: [Uint8Array, columns.length * this.columnLength],
      binsByRow: [Uint8Array, columns.length * rowCount],
      derivatives: [Float64Array, 2 * rowCount],
      scores: [Float64Array, rowCount],
      rows: [Int32Array, rowCount],
      spare: [Int32Array, Math.max(rowCount, BYTE_VALUES)],
      features: [Int32Array, columns.length],
      histograms: [Float64Array, (settings.depth + 1) * 2 * settings.bins * columns.length],
      copies: [Uint8Array, COPIED_ROWS * (16 + MAX_COPIED_FEATURES) + 16],
      values: [Float32Array, this.columnLength],
      padded: [Float32Array, BYTE_VALUES],
      branches: [Int32Array, 4 * BYTE_VALUES],
      leafValues: [Float64Array, BYTE_VALUES],
    });
    const { kernels, values, padded, binsByFeature, binsByRow } = this.memory;
    this.thresholds = columns.map((column, feature) => {
      const thresholds = chooseThresholds(column, settings.bins);
      values.set(column);
      padded.fill(Infinity).set(thresholds);
      const size = 2 ** Math.ceil(Math.log2(thresholds.length + 1));
      kernels.assignBins(values.byteOffset, rowCount, padded.byteOffset, size, this.binsOf(feature));
      return thresholds;
    });
    kernels.transposeBins(binsByFeature.byteOffset, rowCount, this.columnLength, columns.length, binsByRow.byteOffset);
  }

  /** The sum of the trees so far, for each row. */
  get scores(): Float64Array {
    return this.memory.scores;
  }

  /** Grows the tree that best lowers the loss on `rows`, using `features`, and adds it to the scores. */
  addTree(rows: Int32Array, features: Int32Array, slopes: Float64Array, curvatures: Float64Array): TreeNode {
    const { derivatives } = this.memory;
    let slope = 0;
    let curvature = 0;
    for (let i = 0; i < rows.length; i++) {
      const row = rows[i];
      slope += derivatives[2 * row] = slopes[row];
      curvature += derivatives[2 * row + 1] = curvatures[row];
    }
    this.memory.rows.set(rows);
    this.memory.features.set(features);
    this.featureCount = features.length;
    const all = this.memory.rows.subarray(0, rows.length);
    const tree = this.grow(all, { slope, curvature }, this.fillHistogram(0, all), 0);
    if (leafCountOf(tree) <= BYTE_VALUES) this.addSmallTree(tree);
    else {
      for (let row = 0; row < this.rowCount; row++) this.memory.rows[row] = row;
      this.addLargeTree(tree, this.memory.rows);
    }
    return tree;
  }

  private addSmallTree(tree: TreeNode): void {
    const { kernels, scores, branches, leafValues, spare } = this.memory;
    let [branchCount, leafCount] = [0, 0];
    const pack = (node: TreeNode): void => {
      if (!isBranch(node)) return void (leafValues[leafCount++] = node.value);
      const fields = [this.binsOf(node.feature), this.lastLowBinOf(node), leafCount, leafCountOf(node.low)];
      branches.set(fields, 4 * branchCount++);
      pack(node.low);
      pack(node.high);
    };
    pack(tree);
    kernels.addLeafValues(
      scores.byteOffset,
      this.rowCount,
      branches.byteOffset,
      branchCount,
      leafValues.byteOffset,
      spare.byteOffset,
    );
  }

  private addLargeTree(node: TreeNode, rows: Int32Array): void {
    if (!isBranch(node)) {
      for (const row of rows) this.memory.scores[row] += node.value;
      return;
    }
    const lowCount = this.partition(rows, node.feature, this.lastLowBinOf(node));
    this.addLargeTree(node.low, rows.subarray(0, lowCount));
    this.addLargeTree(node.high, rows.subarray(lowCount));
  }

  private partition(rows: Int32Array, feature: number, lastLowBin: number): number {
    const { kernels, spare } = this.memory;
    return kernels.partitionRows(rows.byteOffset, rows.length, this.binsOf(feature), lastLowBin, spare.byteOffset);
  }

  private binsOf(feature: number): number {
    return this.memory.binsByFeature.byteOffset + feature * this.columnLength;
  }

  private lastLowBinOf({ feature, threshold }: Branch): number {
    return this.thresholds[feature].indexOf(threshold);
  }

  private grow(rows: Int32Array, sums: Sums, histogram: Float64Array, level: number): TreeNode {
    const split = this.bestSplit(histogram, sums);
    if (!split) return this.leaf(sums);
    const feature = this.memory.features[split.slot];
    const threshold = this.thresholds[feature][split.bin];
    const highSums = { slope: sums.slope - split.low.slope, curvature: sums.curvature - split.low.curvature };
    const branch = { ...this.leaf(sums), feature, threshold, gain: Math.fround(split.gain) };
    if (level + 1 === this.settings.depth) return { ...branch, low: this.leaf(split.low), high: this.leaf(highSums) };

    const lowCount = this.partition(rows, feature, split.bin);
    const sides = [
      { rows: rows.subarray(0, lowCount), sums: split.low },
      { rows: rows.subarray(lowCount), sums: highSums },
    ];
    // Build a histogram only for the smaller side. Subtracting it from the parent's gives the larger side's.
    const isLowSmaller = 2 * lowCount <= rows.length;
    const [smaller, larger] = isLowSmaller ? sides : sides.reverse();
    const counted = this.fillHistogram(level + 1, smaller.rows);
    for (let i = 0; i < histogram.length; i++) histogram[i] -= counted[i];
    const first = this.grow(smaller.rows, smaller.sums, counted, level + 1);
    const second = this.grow(larger.rows, larger.sums, histogram, level + 1);
    return isLowSmaller ? { ...branch, low: first, high: second } : { ...branch, low: second, high: first };
  }

  private leaf({ slope, curvature }: Sums): TreeNode {
    const { learningRate, l2 } = this.settings;
    return { value: Math.fround((-learningRate * slope) / (curvature + l2)) || 0 };
  }

  private fillHistogram(level: number, rows: Int32Array): Float64Array {
    const { kernels, histograms, binsByRow, derivatives, features, copies } = this.memory;
    const size = 2 * this.settings.bins * this.featureCount;
    const histogram = histograms.subarray(level * size, (level + 1) * size).fill(0);
    const inputs = [
      histogram.byteOffset,
      this.settings.bins,
      binsByRow.byteOffset,
      this.thresholds.length,
      derivatives.byteOffset,
      rows.byteOffset,
      rows.length,
      features.byteOffset,
      this.featureCount,
    ] as const;
    if (histogram.byteLength <= SMALL_HISTOGRAM_BYTES || this.thresholds.length > MAX_COPIED_FEATURES)
      kernels.addToHistogram(...inputs);
    else kernels.addToLargeHistogram(...inputs, copies.byteOffset, COPIED_ROWS);
    return histogram;
  }

  private bestSplit(histogram: Float64Array, total: Sums): Split | undefined {
    const { l2, bins } = this.settings;
    // Never 0, because histogram subtraction leaves rounding errors in empty bins.
    const minWeight = Math.max(this.settings.minLeafWeight, 1e-6);
    const unsplit = total.slope ** 2 / (total.curvature + l2);
    let best: Split | undefined;
    let bestFit = unsplit + 1e-9;
    for (let slot = 0; slot < this.featureCount; slot++) {
      const binCount = this.thresholds[this.memory.features[slot]].length;
      for (let bin = 0, at = 2 * bins * slot, slope = 0, curvature = 0; bin < binCount; bin++) {
        slope += histogram[at++];
        curvature += histogram[at++];
        const highCurvature = total.curvature - curvature;
        if (highCurvature < minWeight) break;
        if (curvature < minWeight) continue;
        const highSlope = total.slope - slope;
        const fit = (slope * slope) / (curvature + l2) + (highSlope * highSlope) / (highCurvature + l2);
        if (fit <= bestFit) continue;
        bestFit = fit;
        best = { slot, bin, gain: (fit - unsplit) / 2, low: { slope, curvature } };
      }
    }
    return best;
  }
}
