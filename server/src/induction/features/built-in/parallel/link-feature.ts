import type { DenseRow } from '../../../../base/collections/dense-row';
import { Growable } from '../../../../base/collections/growable';
import { getOrCompute } from '../../../../base/collections/memoize';
import { gather } from '../../../../base/collections/ordering';
import { indicator, mapCells, multiply, type SparseMatrix } from '../../../../base/collections/sparse-matrix';
import type { LinkTables, ParallelText } from '../../../signals/parallel/parallel-text';
import type { Pairs } from '../../../similarity/pairs';
import { wordLists } from '../../../similarity/ranked-lists';
import { cacheFor } from '../../shared-work';
import type { EvidenceKind } from '../../evidence-kinds';
import { combinePrepared, type Feature, type FeatureContext } from '../../feature';
import { declarePlainFeature, type FeatureDeclaration } from '../../feature-type';

const GAP = '-gap';

/** What a column measures. A column with `hasGap` comes with a second one: its distance from the word's best candidate. */
export interface ColumnMeaning {
  readonly meaning: string;
  readonly hasGap?: boolean;
}

export type ColumnsOf = (pairs: Pairs) => Float32Array[];

export interface LinkContext extends FeatureContext {
  readonly text: ParallelText;
  readonly tables: LinkTables;
}

type PrepareColumns<Started> = (context: LinkContext, started: Started) => ColumnsOf;

export interface LinkFeature {
  readonly feature: Feature;
  readonly declaration: FeatureDeclaration;
}

/**
 * Declares a feature that needs parallel text. `prepare` gives a column for each of `columns`, in order. `start` is for work
 * that needs no link tables: the worker threads do it while the tables are built.
 */
export function declareLinkFeature<Started>(
  name: string,
  evidence: EvidenceKind,
  description: string,
  columns: Record<string, ColumnMeaning>,
  prepare: PrepareColumns<Started>,
  start?: (context: Omit<LinkContext, 'tables'>) => Promise<Started>,
): LinkFeature {
  const listed = Object.entries(columns);
  const meanings = Object.fromEntries(
    listed.flatMap(([column, { meaning, hasGap }]) => [
      [column, meaning],
      ...(hasGap ? [[column + GAP, `${meaning}, compared with this word's best candidate`]] : []),
    ]),
  ) as Record<string, string>;

  const feature: Feature = {
    async prepare(context) {
      const text = context.evidence.parallel;
      if (!text) {
        context.onWarning(
          'needs-parallel-text',
          'The features that use word links are skipped, because the config names no parallel text.',
        );
        return combinePrepared([]);
      }
      const [tables, started] = await Promise.all([text.links(context.onProgress), start?.({ ...context, text })]);
      const columnsOf = prepare({ ...context, text, tables }, started as Started);
      const proposer = cacheFor(context.evidence, 'link candidates', () => {
        const lists = [wordLists(tables.candidates)];
        return () => Promise.resolve(lists);
      });
      return {
        names: Object.keys(meanings),
        proposers: [proposer],
        columns(pairs) {
          const { all, rows } = withOwnCandidates(pairs, tables.candidates);
          const full = columnsOf(all).flatMap((column, i) =>
            listed[i][1].hasGap ? [column, gapsOf(column, all, tables.candidates)] : [column],
          );
          return rows ? full.map((column) => gather(column, rows)) : full;
        },
      };
    },
  };
  return {
    feature,
    declaration: declarePlainFeature(name, feature, `${description} It needs parallel text.`, meanings, evidence),
  };
}

/** Each pair's value in a matrix of foreign words by English words or, with `classOf`, by their classes. */
export function valuesIn(matrix: DenseRow, { words, start, candidates }: Pairs, classOf?: Int32Array): Float32Array {
  const column = new Float32Array(candidates.length);
  for (let set = 0; set < words.length; set++) {
    const values = matrix.load(words[set]);
    if (classOf) for (let row = start[set]; row < start[set + 1]; row++) column[row] = values[classOf[candidates[row]]];
    else for (let row = start[set]; row < start[set + 1]; row++) column[row] = values[candidates[row]];
  }
  return column;
}

/** Divides each row of a matrix by its word's count. */
export function perOccurrence(matrix: SparseMatrix, counts: Float64Array, value = matrix.value): SparseMatrix {
  return mapCells({ ...matrix, value }, (links, word) => links / counts[word]);
}

/** Sums the columns of each class. */
export function byClass(matrix: SparseMatrix, classOf: Int32Array): SparseMatrix {
  return multiply(matrix, indicator(classOf, classOf.length));
}

interface Widened {
  /** For each word, its own candidates, and then the others that were asked for. */
  readonly all: Pairs;
  /** The row in `all` of each pair that was asked for. Missing if they are the same. */
  readonly rows?: Int32Array;
}

const widenedPairs = new WeakMap<Pairs, Widened>();

/** A gap must not depend on which candidates were sampled, so it is always measured against the word's own list. */
function withOwnCandidates(pairs: Pairs, own: SparseMatrix): Widened {
  return getOrCompute(widenedPairs, pairs, () => {
    const start = new Uint32Array(pairs.start.length);
    const candidates = new Growable(Int32Array);
    const rows = new Int32Array(pairs.candidates.length);
    const rowOf = new Int32Array(own.columnCount).fill(-1);
    const rowFor = (candidate: number, first: number): number => {
      if (rowOf[candidate] < first) {
        rowOf[candidate] = candidates.length;
        candidates.push(candidate);
      }
      return rowOf[candidate];
    };
    pairs.words.forEach((word, set) => {
      for (let cell = own.start[word]; cell < own.start[word + 1]; cell++) rowFor(own.column[cell], start[set]);
      for (let row = pairs.start[set]; row < pairs.start[set + 1]; row++)
        rows[row] = rowFor(pairs.candidates[row], start[set]);
      start[set + 1] = candidates.length;
    });
    const isSame = candidates.length === rows.length && rows.every((row, index) => row === index);
    return isSame ? { all: pairs } : { all: { words: pairs.words, start, candidates: candidates.toArray() }, rows };
  });
}

function gapsOf(column: Float32Array, { words, start }: Pairs, own: SparseMatrix): Float32Array {
  const gaps = new Float32Array(column.length);
  for (let set = 0; set < words.length; set++) {
    const end = start[set] + own.start[words[set] + 1] - own.start[words[set]];
    let best = 0;
    for (let row = start[set]; row < end; row++) if (column[row] > best) best = column[row];
    for (let row = start[set]; row < start[set + 1]; row++) gaps[row] = column[row] - best;
  }
  return gaps;
}
