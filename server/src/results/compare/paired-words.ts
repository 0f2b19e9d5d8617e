import { scoresOf } from '../../learning/evaluation/metrics';
import { differencesOf } from '../../learning/evaluation/statistics';
import type {
  ChangedWord,
  Direction,
  PairedResult,
  Scope,
  BeforeAndAfter,
  HeldOutSplit,
} from '../../protocol/analysis';

export interface HeldOutWord {
  readonly word: string;
  readonly third: HeldOutSplit;
  /** Infinity where no candidate is correct. */
  readonly rank: number;
  readonly best: string | null;
  readonly translations: readonly string[];
}

export type WordPair = BeforeAndAfter<HeldOutWord>;

/**
 * Pairs the words that both runs held out, grouped by third. If any word is in a different third in the two runs, all
 * pairs form one group. That is still a fair test, because neither run trained on them.
 */
export function pairWords({ before, after }: BeforeAndAfter<readonly HeldOutWord[]>): Map<Scope, WordPair[]> {
  const earlier = new Map(before.map((each) => [each.word, each]));
  const pairs = after.flatMap((each) => {
    const match = earlier.get(each.word);
    return match ? { before: match, after: each } : [];
  });
  // Resampling picks pairs by index. Sorting makes the results independent of which run is `before`.
  pairs.sort((a, b) => (a.after.word < b.after.word ? -1 : 1));
  const hasMoved = pairs.some((pair) => pair.before.third !== pair.after.third);
  const scopes: Scope[] = hasMoved ? ['shared'] : ['test', 'blind'];
  const within = (scope: Scope): WordPair[] => pairs.filter((pair) => scope === 'shared' || pair.after.third === scope);
  return new Map(scopes.map((scope) => [scope, within(scope)] as const).filter(([, some]) => some.length > 0));
}

export function measurePairs(scope: Scope, pairs: readonly WordPair[]): PairedResult {
  const [before, after] = [pairs.map((pair) => pair.before.rank), pairs.map((pair) => pair.after.rank)];
  const entryOf = ({ translations }: HeldOutWord): string => translations.toSorted().join('\t');
  return {
    scope,
    words: pairs.length,
    retranslated: pairs.filter((pair) => entryOf(pair.before) !== entryOf(pair.after)).length,
    before: scoresOf(before),
    after: scoresOf(after),
    change: differencesOf(before, after),
    gained: pairs.filter((pair) => gainOf(pair) > 0).length,
    lost: pairs.filter((pair) => gainOf(pair) < 0).length,
  };
}

/** Sorted by the change in reciprocal rank, largest first. */
export function changedWords(pairs: readonly WordPair[], direction: Direction): ChangedWord[] {
  const sign = direction === 'gained' ? 1 : -1;
  const sideOf = ({ rank, best }: HeldOutWord): ChangedWord['after'] => ({
    rank: Number.isFinite(rank) ? rank : null,
    best,
  });
  return pairs
    .filter((pair) => sign * gainOf(pair) > 0)
    .sort((a, b) => sign * (gainOf(b) - gainOf(a)))
    .map(({ before, after }) => ({
      word: after.word,
      third: after.third,
      translations: [...after.translations],
      before: sideOf(before),
      after: sideOf(after),
    }));
}

function gainOf({ before, after }: WordPair): number {
  return 1 / after.rank - 1 / before.rank;
}
