import { gather, range } from '../../../../base/collections/ordering';
import { bestOfRows, rowCountOf } from '../../../../base/collections/sparse-matrix';
import { shareWithWorkers } from '../../../../base/threads/shared-memory';
import { type CosineLists, findCosineLists, rankShortlist } from '../../../similarity/cosine-lists';
import type { CosineSpace } from '../../../similarity/cosine-space';
import { indexedSearch, NEIGHBOURHOOD } from '../../../similarity/nearest-rows';
import type { RankedLists } from '../../../similarity/ranked-lists';
import type { FeatureContext } from '../../feature';

const SHORT_LIST_LENGTH = 30;

/** A vector space together with each word's nearest neighbours in it. It is in shared memory. */
export interface SearchedSpace {
  readonly space: CosineSpace;
  /** The most neighbours that a word has. */
  readonly length: number;

  /** Ranked by CSLS. */
  readonly lists: RankedLists;
  /** The cosine of each cell of the lists' scores. */
  readonly cosines: Float32Array;
  /** For each English class, its highest few cosines. */
  readonly englishTop: Float32Array;
  /** The mean of the highest few cosines: by row of the lists, and by English class. */
  readonly foreignMean: Float32Array;
  readonly englishMean: Float32Array;
}

/** Correcting for hubs reorders a list, so it is searched deeper than it proposes. */
export function listLengthFor(proposals: number): number {
  return Math.max(SHORT_LIST_LENGTH, 2 * proposals);
}

export async function searchSpace(
  space: CosineSpace,
  length: number,
  { evidence, workers }: FeatureContext,
  limits = indexedSearch,
): Promise<SearchedSpace> {
  return correctForHubs(space, length, await findCosineLists(space, evidence.rankable, length, limits, workers));
}

/** A feature that proposes nothing needs no search if there is a shortlist: its neighbours are taken from there. */
export async function searchOrShortlist(
  space: CosineSpace,
  proposals: number,
  context: FeatureContext,
): Promise<SearchedSpace> {
  const { shortlist, workers } = context;
  if (!shortlist || proposals > 0) return searchSpace(space, listLengthFor(proposals), context);
  return correctForHubs(space, SHORT_LIST_LENGTH, await rankShortlist(space, shortlist, SHORT_LIST_LENGTH, workers));
}

function correctForHubs(space: CosineSpace, length: number, { bestOfTarget, ...nearest }: CosineLists): SearchedSpace {
  const { scores } = nearest;
  const { start, column, value } = scores;
  const englishMean = new Float32Array(scores.columnCount).map((_, group) =>
    meanOfBest(bestOfTarget, group * NEIGHBOURHOOD, Infinity),
  );
  const corrected = new Float32Array(value.length);
  for (let cell = 0; cell < value.length; cell++) corrected[cell] = 2 * value[cell] - englishMean[column[cell]];
  // Rank the cells' numbers, so that their columns and their cosines can be put in the same order.
  const ranked = bestOfRows({ ...scores, column: range(value.length), value: corrected }, length);
  return shareWithWorkers({
    space,
    length,
    lists: { ...nearest, scores: { ...ranked, column: gather(column, ranked.column) } },
    cosines: gather(value, ranked.column),
    foreignMean: new Float32Array(rowCountOf(scores)).map((_, row) => meanOfBest(value, start[row], start[row + 1])),
    englishTop: bestOfTarget,
    englishMean,
  });
}

function meanOfBest(descending: Float32Array, first: number, end: number): number {
  let sum = 0;
  for (let i = first; i < Math.min(end, first + NEIGHBOURHOOD); i++) sum += descending[i];
  return sum / NEIGHBOURHOOD;
}
