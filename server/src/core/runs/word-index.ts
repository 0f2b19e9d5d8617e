import type { RankedCandidate, WordPage, WordQuery, WordRanking, WordRow } from '../../messages/run';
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

  idOf(word: string): number | undefined {
    const exactId = this.exact.idOf(word);
    return exactId >= 0 ? exactId : this.firstWithForm.get(normalizeWord(word));
  }

  ranking(word: string, k: number): WordRanking | null {
    const id = this.idOf(word);
    if (id === undefined) return null;
    const { start, translations, baselineRank } = this.rankings;
    const length = Math.min(k, start[id + 1] - start[id]);
    return {
      ...this.row(id),
      translations: [...translations[id]],
      baselineRank: finiteOrNull(baselineRank[id]),
      candidates: Array.from({ length }, (_, index) => this.candidate(id, index + 1)),
    };
  }

  /** `place` counts from 1. */
  candidate(id: number, place: number): RankedCandidate {
    const { start, candidates, scores, english, translations, candidateBaselineRanks } = this.rankings;
    const row = start[id] + place - 1;
    const word = english[candidates[row]];
    return {
      word,
      // Digits beyond a 32-bit float's are noise.
      score: Number(scores[row].toPrecision(7)),
      correct: translations[id].includes(normalizeWord(word)),
      ...(candidateBaselineRanks && { baselineRank: finiteOrNull(candidateBaselineRanks[row]) }),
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
