import { indicator, SparseBuilder, type SparseMatrix } from '../../base/collections/sparse-matrix';
import { Vocabulary } from '../../base/collections/vocabulary';
import type { CorpusCounts } from '../../inputs/counts/corpus-counts';
import { mapSides, type Sides } from '../../inputs/words/sides';

const DAYS_IN_A_BIN = 3;

/** Maps each language's columns (documents or context words) to dimensions that both languages share. */
export type Projection = Sides<SparseMatrix>;

/** One dimension for each document id that both corpora have. */
export function topicProjection(corpora: Sides<CorpusCounts>): Projection {
  return projectByKeys(mapSides(corpora, ({ documentIds }) => documentIds));
}

/** One dimension for each three-day period in which both corpora have a document. */
export function timeProjection(corpora: Sides<CorpusCounts>): Projection {
  const binOf = (day: number): string | undefined =>
    Number.isNaN(day) ? undefined : String(Math.floor(day / DAYS_IN_A_BIN));
  return projectByKeys(mapSides(corpora, ({ documentDays }) => Array.from(documentDays, binOf)));
}

/**
 * One dimension for each English word that translates a foreign word. `translations` has an entry for each word of the
 * foreign corpus, and `english` lists the words of the English corpus.
 */
export function translationProjection(
  translations: readonly (readonly string[])[],
  english: readonly string[],
): Projection {
  const known = new Set(english);
  const dimensions = new Vocabulary();
  const foreign = new SparseBuilder(0);
  for (const names of translations) {
    for (const name of names) if (known.has(name)) foreign.add(dimensions.add(name), 1);
    foreign.endRow();
  }
  const dimensionOfEnglish = english.map((name) => dimensions.idOf(name));
  return { foreign: foreign.build(), english: indicator(dimensionOfEnglish, dimensions.size) };
}

/** One dimension for each key that both sides have. */
export function projectByKeys(keys: Sides<readonly (string | undefined)[]>): Projection {
  const english = new Set(keys.english);
  const shared = new Vocabulary(keys.foreign.filter((key): key is string => key !== undefined && english.has(key)));
  const dimensionOf = (key: string | undefined): number => (key === undefined ? -1 : shared.idOf(key));
  return mapSides(keys, (sideKeys) => indicator(sideKeys.map(dimensionOf), shared.size));
}
