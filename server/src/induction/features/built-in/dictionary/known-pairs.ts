import { SparseBuilder, type SparseMatrix } from '../../../../base/collections/sparse-matrix';
import { Vocabulary } from '../../../../base/collections/vocabulary';
import type { Dictionary } from '../../../../inputs/dictionary/dictionary';
import type { Sides } from '../../../../inputs/words/sides';
import type { Evidence } from '../../../signals/evidence';
import type { FeatureContext } from '../../feature';
import { cacheForAll } from '../../shared-work';

/** More dictionary words from outside the text would cost time, and tell little more about the words in it. */
const MAX_OUTSIDE_PAIRS = 50_000;
const STEM_LENGTH = 5;

/** The seed dictionary's pairs, plus the draft's guesses for words that are not in the seed. */
export interface KnownPairs {
  /**
   * The run's words, with their ids unchanged, followed by the seed's other words. Most dictionary words are rare in
   * any one corpus.
   */
  readonly words: Sides<readonly string[]>;
  /** Foreign word by English word: 1 for a pair of the seed, or a guess's probability. */
  readonly weights: SparseMatrix;
  /** The same without the guesses. */
  readonly ofSeed: SparseMatrix;
}

export function knownPairs({ seed, guesses, evidence }: FeatureContext): KnownPairs {
  const known = cacheForAll([evidence, seed], 'known pairs', () => pairsOfSeed(seed, evidence));
  return guesses ? cacheForAll([known, guesses], 'with guesses', () => withGuesses(known, guesses)) : known;
}

function withGuesses(known: KnownPairs, guesses: SparseMatrix): KnownPairs {
  const { ofSeed } = known;
  const weights = new SparseBuilder(ofSeed.columnCount);
  for (let word = 0; word < known.words.foreign.length; word++) {
    const isKnown = ofSeed.start[word] < ofSeed.start[word + 1];
    const { start, column, value } = isKnown ? ofSeed : guesses;
    for (let cell = start[word]; cell < start[word + 1]; cell++) weights.add(column[cell], value[cell]);
    weights.endRow();
  }
  return { ...known, weights: weights.build() };
}

function pairsOfSeed(seed: Dictionary, evidence: Evidence): KnownPairs {
  const ranked = evidence.english.vocabulary;
  const foreign = evidence.foreign.vocabulary.words.concat(outsideWords(seed, evidence.foreign.vocabulary));
  const outside = new Vocabulary();
  const weights = new SparseBuilder(ranked.size);
  for (const word of foreign) {
    for (const translation of seed.translationsOf(word)) {
      const id = ranked.idOf(translation);
      weights.add(id >= 0 ? id : ranked.size + outside.add(translation), 1);
    }
    weights.endRow();
  }
  const ofSeed = weights.build();
  return { words: { foreign, english: ranked.words.concat(outside.words) }, weights: ofSeed, ofSeed };
}

/** The seed's words that the run does not rank. If there are too many, those that start like a ranked word come first. */
function outsideWords(seed: Dictionary, ranked: Vocabulary): string[] {
  const stems = new Set(ranked.words.map((word) => word.slice(0, STEM_LENGTH)));
  const [related, unrelated]: string[][] = [[], []];
  seed.forEach((word) => {
    const group = stems.has(word.slice(0, STEM_LENGTH)) ? related : unrelated;
    if (group.length < MAX_OUTSIDE_PAIRS && ranked.idOf(word) < 0) group.push(word);
  });
  let pairs = 0;
  return related.concat(unrelated).filter((word) => (pairs += seed.translationsOf(word).length) <= MAX_OUTSIDE_PAIRS);
}
