import { descendingOrder, range } from '../../../base/collections/ordering';
import type { WordSort } from '../../../protocol/run';
import type { Rankings } from '../rankings/rankings-file';

/** The higher, the earlier. NaN for a word that lacks the value. */
const merits: Record<Exclude<WordSort, 'alphabet'>, (rankings: Rankings, id: number) => number> = {
  frequency: ({ counts }, id) => counts?.[id] ?? NaN,
  rank: ({ rank, translations }, id) => (translations[id].length > 0 ? -rank[id] : NaN),
  gain: ({ rank, baselineRank }, id) => 1 / rank[id] - 1 / baselineRank[id],
  confidence: confidenceOf,
};

/** The sorts for which at least one word has a value. */
export function sortsOf(rankings: Rankings): WordSort[] {
  return (['frequency', 'alphabet', 'rank', 'gain', 'confidence'] as const).filter(
    (sort) => sort === 'alphabet' || rankings.words.some((_, id) => !Number.isNaN(merits[sort](rankings, id))),
  );
}

/** The numbers of all words. A `direction` of -1 reverses the sort, but ties and missing values stay as they are. */
export function sortWords(rankings: Rankings, sort: WordSort, direction: 1 | -1, language: string): Int32Array {
  const { words } = rankings;
  if (sort === 'alphabet') {
    const collator = collatorOf(language);
    return Int32Array.from([...words.keys()].sort((a, b) => direction * collator.compare(words[a], words[b])));
  }
  const keys = Float32Array.from(range(words.length), (id) => {
    const merit = direction * merits[sort](rankings, id);
    return Number.isNaN(merit) ? -Infinity : Math.max(merit, LOWEST_FLOAT);
  });
  return descendingOrder(keys);
}

/** A lead, unlike a score, means the same from word to word under a model that learns only from differences. */
export function confidenceOf({ start, scores }: Rankings, id: number): number {
  return start[id + 1] - start[id] > 1 ? scores[start[id]] - scores[start[id] + 1] : NaN;
}

const LOWEST_FLOAT = -3.4e38;

/** A language may have any name, and the order must not depend on the machine's locale. */
function collatorOf(language: string): Intl.Collator {
  try {
    return new Intl.Collator([language, 'en']);
  } catch {
    return new Intl.Collator('en');
  }
}
