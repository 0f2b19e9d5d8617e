import type { WordPage, WordQuery, WordRanking, WordRow } from '../../messages/run';
import { Vocabulary } from '../collections/vocabulary';
import { normalizeWord } from '../corpus/normalize-word';
import type { Rankings } from './rankings-file';

/** Finds words in stored rankings, however they are capitalised or composed. */
export class WordIndex {
  private readonly exact: Vocabulary;
  private readonly normalized: string[];
  private readonly firstWithForm = new Map<string, number>();

  constructor(private readonly rankings: Rankings) {
    this.exact = new Vocabulary(rankings.words);
    this.normalized = rankings.words.map(normalizeWord);
    for (let id = this.normalized.length - 1; id >= 0; id--) this.firstWithForm.set(this.normalized[id], id);
  }

  page({ search, offset, limit }: WordQuery): WordPage {
    const wanted = normalizeWord(search);
    const [equal, starting, containing]: number[][] = [[], [], []];
    this.normalized.forEach((word, id) => {
      if (word === wanted) equal.push(id);
      else if (word.startsWith(wanted)) starting.push(id);
      else if (word.includes(wanted)) containing.push(id);
    });
    const found = equal.concat(starting, containing);
    return { total: found.length, rows: found.slice(offset, offset + limit).map((id) => this.row(id)) };
  }

  ranking(word: string, k: number): WordRanking | null {
    const exactId = this.exact.idOf(word);
    const id = exactId >= 0 ? exactId : this.firstWithForm.get(normalizeWord(word));
    if (id === undefined) return null;
    const { start, candidates, scores, english, baselineRank } = this.rankings;
    const translations = [...this.rankings.translations[id]];
    const best = candidates.subarray(start[id], Math.min(start[id] + k, start[id + 1]));
    return {
      ...this.row(id),
      translations,
      baselineRank: finiteOrNull(baselineRank[id]),
      candidates: Array.from(best, (candidate, place) => ({
        word: english[candidate],
        // Digits beyond a 32-bit float's are noise.
        score: Number(scores[start[id] + place].toPrecision(7)),
        correct: translations.includes(normalizeWord(english[candidate])),
      })),
    };
  }

  private row(id: number): WordRow {
    const { words, translations, rank, english, start, candidates } = this.rankings;
    return {
      word: words[id],
      best: start[id + 1] > start[id] ? english[candidates[start[id]]] : null,
      inDictionary: translations[id].length > 0,
      rank: finiteOrNull(rank[id]),
    };
  }
}

function finiteOrNull(rank: number): number | null {
  return Number.isFinite(rank) ? rank : null;
}
