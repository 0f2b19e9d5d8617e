import { descendingOrder, range } from '../../../base/collections/ordering';
import { probabilitiesOf } from '../../../learning/evaluation/calibration';
import type { WordSort } from '../../../protocol/run';
import type { Rankings } from '../rankings/rankings-file';

/** Words with higher keys come first. A key is NaN if the word has no such value. */
const sortKeys: Record<Exclude<WordSort, 'alphabet'>, (rankings: Rankings, id: number) => number> = {
  frequency: ({ counts }, id) => counts?.[id] ?? NaN,
  rank: ({ rank, translations }, id) => (translations[id].length > 0 ? -rank[id] : NaN),
  gain: ({ rank, baselineRank }, id) => 1 / rank[id] - 1 / baselineRank[id],
  confidence: (rankings, id) => bestProbabilityOf(rankings, id) ?? confidenceOf(rankings, id),
};

/** The sorts for which at least one word has a value. */
export function sortsOf(rankings: Rankings): WordSort[] {
  return (['frequency', 'alphabet', 'rank', 'gain', 'confidence'] as const).filter(
    (sort) => sort === 'alphabet' || rankings.words.some((_, id) => !Number.isNaN(sortKeys[sort](rankings, id))),
  );
}

/**
 * The ids of all words, sorted. A `direction` of -1 reverses the order, but ties keep their order and words without a
 * value stay last.
 */
export function sortWords(rankings: Rankings, sort: WordSort, direction: 1 | -1, language: string): Int32Array {
  const { words } = rankings;
  if (sort === 'alphabet') {
    const collator = collatorOf(language);
    return Int32Array.from([...words.keys()].sort((a, b) => direction * collator.compare(words[a], words[b])));
  }
  const keys = Float32Array.from(range(words.length), (id) => {
    const key = direction * sortKeys[sort](rankings, id);
    return Number.isNaN(key) ? -Infinity : Math.max(key, LOWEST_FLOAT);
  });
  return descendingOrder(keys);
}

/**
 * The margin between the two best scores. Unlike raw scores, margins are comparable across words even for a model that
 * is trained only on score differences.
 */
export function confidenceOf({ start, scores }: Rankings, id: number): number {
  return start[id + 1] - start[id] > 1 ? scores[start[id]] - scores[start[id] + 1] : NaN;
}

/** Undefined if the rankings are not calibrated. NaN if the word has no candidates. */
function bestProbabilityOf({ start, scores, calibration }: Rankings, id: number): number | undefined {
  return calibration && (probabilitiesOf(scores.subarray(start[id], start[id + 1]), calibration, 1).at(0) ?? NaN);
}

const LOWEST_FLOAT = -3.4e38;

/**
 * Falls back to English: the language's name may not be a valid locale, and the order must not depend on the machine.
 */
function collatorOf(language: string): Intl.Collator {
  try {
    return new Intl.Collator([language, 'en']);
  } catch {
    return new Intl.Collator('en');
  }
}
