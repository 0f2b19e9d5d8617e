import { range } from '../../base/collections/ordering';
import { Random } from '../../base/collections/random';
import { runFilePath } from '../../results/runs/folder/run-folder';
import type { Rankings } from '../../results/runs/rankings/rankings-file';
import { readReasons, reasonsFileName } from '../../results/runs/rankings/reasons-file';
import { rankCorrelator } from './rank-correlation';

const SAMPLED_WORDS = 200;

/** The run's own feature values, for the best candidates of a sample of its test words. */
export interface StoredColumns {
  readonly names: readonly string[];
  /** The sample, as rows of the test words' rankings. */
  readonly rows: Int32Array;
  /** Gives the rank correlation of each stored column with other values for `rows`. */
  readonly correlate: (values: Float32Array) => number[];
}

/** Undefined if the run's scores came from an external learner. */
export async function sampleStoredColumns(test: Rankings, runFolder: string): Promise<StoredColumns | undefined> {
  const { reasons } = test;
  if (!reasons) return undefined;
  const file = runFilePath(runFolder, reasonsFileName('test'));
  const rows: number[] = [];
  const columns = reasons.names.map((): number[] => []);
  for (const word of new Random(1).draw(range(test.words.length), SAMPLED_WORDS)) {
    for (const { place, values } of await readReasons(file, reasons, word)) {
      rows.push(test.start[word] + place);
      columns.forEach((column, feature) => column.push(values.get(feature) ?? 0));
    }
  }
  const correlate = rankCorrelator(columns.map((column) => Float32Array.from(column)));
  return { names: reasons.names, rows: Int32Array.from(rows), correlate };
}
