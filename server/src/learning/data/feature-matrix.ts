import { SparseBuilder, withoutZeros, type SparseMatrix } from '../../base/collections/sparse-matrix';
import { Vocabulary } from '../../base/collections/vocabulary';

/**
 * The features of some candidates. Models look up features by name, never by position, so a model can score any matrix.
 * The batches of a stream may share one `names` array, which is then only appended to.
 */
export type FeatureMatrix = DenseFeatures | SparseFeatures;

/** A few features that every candidate has: one column each. */
export interface DenseFeatures {
  readonly names: readonly string[];
  readonly columns: readonly Float32Array[];
}

/** Many features, of which each candidate has a few: candidate by feature. */
export interface SparseFeatures {
  readonly names: readonly string[];
  readonly rows: SparseMatrix;
}

export function sparseRowsOf(features: FeatureMatrix, rowCount: number): SparseMatrix {
  if ('rows' in features) return features.rows;
  const { columns } = features;
  const rows = new SparseBuilder(columns.length);
  for (let row = 0; row < rowCount; row++) {
    for (let feature = 0; feature < columns.length; feature++) rows.add(feature, columns[feature][row]);
    rows.endRow();
  }
  return withoutZeros(rows.build());
}

/** The columns of the features called `names`, in that order; zeros for one that the matrix lacks. */
export function columnsNamed(names: readonly string[], features: FeatureMatrix, rowCount: number): Float32Array[] {
  if ('columns' in features) {
    return names.map((name) => features.columns[features.names.indexOf(name)] ?? new Float32Array(rowCount));
  }
  const columns = names.map(() => new Float32Array(rowCount));
  const indices = indicesOfNames(names, features.names);
  const { start, column, value } = features.rows;
  for (let row = 0; row < rowCount; row++) {
    for (let cell = start[row]; cell < start[row + 1]; cell++) {
      if (indices[column[cell]] >= 0) columns[indices[column[cell]]][row] += value[cell];
    }
  }
  return columns;
}

/** The indices of the features, most frequent first. */
export function featuresByFrequency(features: FeatureMatrix): number[] {
  const uses = new Float64Array(features.names.length);
  if ('rows' in features) for (const feature of features.rows.column) uses[feature]++;
  return [...uses.keys()].sort((a, b) => uses[b] - uses[a]);
}

type Names = readonly string[];
const matches = new WeakMap<Names, { vocabulary: Vocabulary; indices: WeakMap<Names, number[]> }>();

/**
 * For each of a matrix's `names`, its index in a model's `known` names, or -1. Cached, because streaming calls this for
 * every set.
 */
export function indicesOfNames(known: Names, names: Names): readonly number[] {
  const match = matches.get(known) ?? { vocabulary: new Vocabulary(known), indices: new WeakMap<Names, number[]>() };
  const indices = match.indices.get(names) ?? [];
  matches.set(known, match);
  match.indices.set(names, indices);
  while (indices.length < names.length) indices.push(match.vocabulary.idOf(names[indices.length]));
  return indices;
}
