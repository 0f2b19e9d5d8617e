import { LRUCache } from 'lru-cache';
import { getOrCompute } from '../../../base/collections/memoize';
import { normalizeWord, withoutAccents } from '../../../inputs/words/normalize-word';
import type { WordFilter, WordPage, WordSort, WordView } from '../../../protocol/run';
import type { Rankings } from '../rankings/rankings-file';
import { sortsOf, sortWords } from './word-sorts';

export const DEFAULT_K = 10;

const filters: Record<WordFilter, (rankings: Rankings, id: number, k: number) => boolean> = {
  all: () => true,
  right: ({ rank }, id, k) => rank[id] <= k,
  wrong: ({ rank, translations }, id, k) => rank[id] > k && translations[id].length > 0,
  better: ({ rank, baselineRank }, id) => rank[id] < baselineRank[id],
  worse: ({ rank, baselineRank }, id) => rank[id] > baselineRank[id],
  new: ({ translations }, id) => translations[id].length === 0,
};

interface ViewedWords extends Pick<WordPage, 'counts'> {
  readonly ids: Int32Array;
}

/** Searches, filters and sorts one set of words. Caches the results, so that paging does not repeat the work. */
export class WordViews {
  readonly sorts: WordSort[];
  private readonly filters: WordFilter[] = ['all', 'right', 'wrong'];
  private readonly orders = new LRUCache<string, Int32Array>({ max: 10 });
  private readonly views = new LRUCache<string, ViewedWords>({ max: 4 });

  /** `normalized` has each of the words in `normalizeWord`'s form. */
  constructor(
    private readonly rankings: Rankings,
    private readonly normalized: readonly string[],
    private readonly language: string,
  ) {
    this.sorts = sortsOf(rankings);
    if (this.sorts.includes('gain')) this.filters.push('better', 'worse');
    if (rankings.translations.some(({ length }) => length === 0)) this.filters.push('new');
  }

  of({ search, filter = 'all', sort = 'frequency', reversed = false, k = DEFAULT_K }: WordView): ViewedWords {
    return getOrCompute(this.views, JSON.stringify([search, filter, sort, reversed, k]), () => {
      const found = this.search(this.order(sort, reversed ? -1 : 1), normalizeWord(search.replace(/^ +| +$/g, '')));
      const count = (name: WordFilter): number =>
        found.reduce((sum, id) => sum + Number(filters[name](this.rankings, id, k)), 0);
      return {
        ids: found.filter((id) => filters[filter](this.rankings, id, k)),
        counts: Object.fromEntries(this.filters.map((name) => [name, count(name)])),
      };
    });
  }

  private order(wanted: WordSort, direction: 1 | -1): Int32Array {
    const sort = this.sorts.includes(wanted) ? wanted : 'alphabet';
    return getOrCompute(this.orders, `${sort} ${direction}`, () =>
      sortWords(this.rankings, sort, direction, this.language),
    );
  }

  private search(order: Int32Array, wanted: string): Int32Array {
    if (wanted === '') return order;
    const { translations, english, start, candidates } = this.rankings;
    const isWanted = english.map((word) => normalizeWord(word) === wanted);
    const hasAsBest = (id: number): boolean => start[id] < start[id + 1] && isWanted[candidates[start[id]]];
    const [equal, starting, containing, meaning]: number[][] = [[], [], [], []];
    for (const id of order) {
      const word = this.normalized[id];
      if (word === wanted) equal.push(id);
      else if (word.startsWith(wanted)) starting.push(id);
      else if (word.includes(wanted)) containing.push(id);
      else if (hasAsBest(id) || translations[id].includes(wanted)) meaning.push(id);
    }
    const found = equal.concat(starting, containing, meaning);
    if (found.length > 0) return Int32Array.from(found);
    const bare = withoutAccents(wanted);
    return order.filter((id) => bare !== '' && withoutAccents(this.normalized[id]).includes(bare));
  }
}
