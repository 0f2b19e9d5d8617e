import { indicator, rowSums, SparseBuilder, type SparseMatrix } from '../../collections/sparse-matrix';
import { Vocabulary } from '../../collections/vocabulary';
import type { CorpusCounts } from '../../corpus/corpus-counts';
import type { Dictionary } from '../../corpus/dictionary';

const DAYS_IN_A_BIN = 3;

export interface Sides<Value> {
  readonly foreign: Value;
  readonly english: Value;
}

/** Maps each language's own columns, documents or context words, to dimensions that the two share. */
export type Projection = Sides<SparseMatrix>;

export function mapSides<From, To>(
  sides: Sides<From>,
  change: (value: From, side: keyof Sides<From>) => To,
): Sides<To> {
  return { foreign: change(sides.foreign, 'foreign'), english: change(sides.english, 'english') };
}

/** One dimension for each document id that both corpora have. */
export function topicProjection(corpora: Sides<CorpusCounts>): Projection {
  return sharedKeys(mapSides(corpora, ({ documentIds }) => documentIds));
}

/** One dimension for each three days in which both corpora have a document. */
export function timeProjection(corpora: Sides<CorpusCounts>): Projection {
  const binOf = (day: number): string | undefined =>
    Number.isNaN(day) ? undefined : String(Math.floor(day / DAYS_IN_A_BIN));
  return sharedKeys(mapSides(corpora, ({ documentDays }) => Array.from(documentDays, binOf)));
}

/** One dimension for each English word that `seed` gives for a foreign one. Rarer context words weigh more. */
export function contextProjection(corpora: Sides<CorpusCounts>, seed: Dictionary): Projection {
  const english = new Vocabulary(corpora.english.words);
  const translations = corpora.foreign.words.map((word) =>
    seed.translationsOf(word).filter((translation) => english.idOf(translation) >= 0),
  );
  const dimensions = new Vocabulary(translations.flat());
  const dimensionsOfWord = {
    foreign: translations,
    english: english.words.map((word) => (dimensions.idOf(word) >= 0 ? [word] : [])),
  };
  return mapSides(corpora, ({ byDocument }, side) => {
    const frequencies = rowSums(byDocument);
    const projection = new SparseBuilder(dimensions.size);
    dimensionsOfWord[side].forEach((names, word) => {
      for (const name of names) projection.add(dimensions.idOf(name), Math.log(frequencies[0] / frequencies[word]) + 1);
      projection.endRow();
    });
    return projection.build();
  });
}

function sharedKeys(keys: Sides<readonly (string | undefined)[]>): Projection {
  const english = new Set(keys.english);
  const shared = new Vocabulary(keys.foreign.filter((key): key is string => key !== undefined && english.has(key)));
  const dimensionOf = (key: string | undefined): number => (key === undefined ? -1 : shared.idOf(key));
  return mapSides(keys, (sideKeys) => indicator(sideKeys.map(dimensionOf), shared.size));
}
