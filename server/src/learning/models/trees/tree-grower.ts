import { createWorkspace } from '../../../base/kernels/workspace';
import { assignBins, chooseThresholds } from './binning';
import { NODE_FIELDS, packTrees, type TreeNode } from './tree';
import type { TreeSettings } from './tree-settings';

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
  private featureCount = 0;

  constructor(
    columns: readonly Float32Array[],
    rowCount: number,
    private readonly settings: TreeSettings,
  ) {
    this.rowCount = rowCount;
    this.memory = createWorkspace({
      columns: [Float32Array, Math.max(1, columns.length) * rowCount],
      bins: [Uint8Array, columns.length * rowCount],
      derivatives: [Float64Array, 2 * rowCount],
      scores: [Float64Array, rowCount],
      rows: [Int32Array, rowCount],
      spare: [Int32Array, Math.max(rowCount, 256)],
      features: [Int32Array, columns.length],
      histograms: [Float64Array, (settings.depth + 1) * 2 * settings.bins * columns.length],
      nodes: [Int32Array, NODE_FIELDS * 2 ** (settings.depth + 1)],
      root: [Int32Array, 1],
    });
    this.thresholds = columns.map((column, feature) => {
      const thresholds = chooseThresholds(column, settings.bins);
      this.memory.columns.set(column, feature * rowCount);
      assignBins(column, thresholds, this.memory.bins.subarray(feature), columns.length);
      return thresholds;
    });
  }

  /** The sum of the trees so far, for each row. */
  get scores(): Float64Array {
    return this.memory.scores;
  }

  /** Grows the tree that best lowers the loss on `rows`, using `features`, and adds it to the scores. */
  addTree(rows: Int32Array, features: Int32Array, slopes: Float64Array, curvatures: Float64Array): TreeNode {
    const { kernels, derivatives, scores, columns, nodes, root, spare } = this.memory;
    let [slope, curvature] = [0, 0];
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

    nodes.set(packTrees([tree]));
    const { depth } = this.settings;
    const [at, values, roots] = [scores.byteOffset, columns.byteOffset, root.byteOffset];
    kernels.addTreeScores(at, values, this.rowCount, nodes.byteOffset, roots, 1, depth, spare.byteOffset);
    return tree;
  }

  private grow(rows: Int32Array, sums: Sums, histogram: Float64Array, level: number): TreeNode {
    const split = this.bestSplit(histogram, sums);
    if (!split) return this.leaf(sums);
    const { kernels, features, columns, spare } = this.memory;
    const feature = features[split.slot];
    const threshold = this.thresholds[feature][split.bin];
    const highSums = { slope: sums.slope - split.low.slope, curvature: sums.curvature - split.low.curvature };
    const branch = { ...this.leaf(sums), feature, threshold, gain: Math.fround(split.gain) };
    if (level + 1 === this.settings.depth) return { ...branch, low: this.leaf(split.low), high: this.leaf(highSums) };

    const column = columns.byteOffset + 4 * feature * this.rowCount;
    const lowCount = kernels.partitionRows(rows.byteOffset, rows.length, column, threshold, spare.byteOffset);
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
    const { kernels, histograms, bins, derivatives, features } = this.memory;
    const size = 2 * this.settings.bins * this.featureCount;
    const histogram = histograms.subarray(level * size, (level + 1) * size).fill(0);
    kernels.addToHistogram(
      histogram.byteOffset,
      this.settings.bins,
      bins.byteOffset,
      this.thresholds.length,
      derivatives.byteOffset,
      rows.byteOffset,
      rows.length,
      features.byteOffset,
      this.featureCount,
    );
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
