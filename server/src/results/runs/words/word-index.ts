import { Vocabulary } from '../../../base/collections/vocabulary';
import { toSevenDigits } from '../../../base/files/decimal';
import { normalizeWord, withDotlessI } from '../../../inputs/words/normalize-word';
import { probabilitiesOf } from '../../../learning/evaluation/calibration';
import type { RankedCandidate, WordPage, WordQuery, WordRanking, WordRow, WordView } from '../../../protocol/run';
import type { Rankings } from '../rankings/rankings-file';
import { confidenceOf } from './word-sorts';
import { WordViews } from './word-views';

/** Finds words in stored rankings, ignoring case and Unicode normalization. */
export class WordIndex {
  private readonly exact: Vocabulary;
  private readonly views: WordViews;
  private readonly phrases: Map<number, string>;
  private readonly firstWithForm = new Map<string, number>();

  constructor(
    readonly rankings: Rankings,
    language: string,
    readonly calibration = rankings.calibration,
  ) {
    const { rows = [], texts = [] } = rankings.phrases ?? {};
    this.phrases = new Map(Array.from(rows, (row, i) => [row, texts[i]]));
    this.exact = new Vocabulary(rankings.words);
    const normalized = rankings.words.map(normalizeWord);
    for (let id = normalized.length - 1; id >= 0; id--) this.firstWithForm.set(normalized[id], id);
    this.views = new WordViews({ ...rankings, calibration }, normalized, language);
  }

  page({ offset, limit, ...view }: WordQuery): WordPage {
    const { ids, counts } = this.views.of(view);
    const rows = Array.from(ids.subarray(offset, offset + limit), (id) => this.row(id));
    return { total: ids.length, rows, counts, sorts: this.views.sorts };
  }

  /** The ids of the view's words, in the view's order. */
  idsIn(view: WordView): Int32Array {
    return this.views.of(view).ids;
  }

  /** The word's position in the view, from 0. Null if the view does not include it. */
  positionOf(word: string, view: WordView): number | null {
    const position = this.idsIn(view).indexOf(this.idOf(word) ?? -1);
    return position < 0 ? null : position;
  }

  idOf(word: string): number | undefined {
    const exactId = this.exact.idOf(word);
    return exactId >= 0
      ? exactId
      : (this.firstWithForm.get(normalizeWord(word)) ?? this.firstWithForm.get(normalizeWord(withDotlessI(word))));
  }

  ranking(id: number, k: number): WordRanking {
    const { start, translations } = this.rankings;
    const length = Math.min(k, start[id + 1] - start[id]);
    const details = this.detailsOf(id, length);
    return {
      ...this.row(id),
      translations: [...translations[id]],
      candidates: Array.from({ length }, (_, index) => this.candidate(id, index + 1, details)),
    };
  }

  /** The probability and the phrase of each of a word's first `count` candidates, as far as the run has them. */
  detailsOf(id: number, count: number): Pick<RankedCandidate, 'probability' | 'phrase'>[] {
    const { start, scores } = this.rankings;
    const own = scores.subarray(start[id], start[id + 1]);
    const probabilities = this.calibration && probabilitiesOf(own, this.calibration, count);
    return Array.from(own.subarray(0, count), (_, index) => {
      const phrase = this.phrases.get(start[id] + index);
      return {
        ...(probabilities && { probability: Math.round(1e4 * probabilities[index]) / 1e4 }),
        ...(phrase !== undefined && { phrase }),
      };
    });
  }

  /** `place` counts from 1. */
  candidate(id: number, place: number, details = this.detailsOf(id, place)): RankedCandidate {
    const { start, candidates, scores, english, translations, candidateBaselineRanks } = this.rankings;
    const row = start[id] + place - 1;
    const word = english[candidates[row]];
    return {
      word,
      score: toSevenDigits(scores[row]),
      ...details[place - 1],
      correct: translations[id].includes(normalizeWord(word)),
      ...(candidateBaselineRanks && { baselineRank: finiteOrNull(candidateBaselineRanks[row]) }),
    };
  }

  private row(id: number): WordRow {
    const { words, translations, rank, baselineRank, counts, english, start, candidates } = this.rankings;
    const probability = this.detailsOf(id, 1).at(0)?.probability;
    return {
      word: words[id],
      best: start[id + 1] > start[id] ? english[candidates[start[id]]] : null,
      inDictionary: translations[id].length > 0,
      rank: finiteOrNull(rank[id]),
      ...(!Number.isNaN(baselineRank[id]) && { baselineRank: finiteOrNull(baselineRank[id]) }),
      frequency: counts?.[id] ?? null,
      confidence: finiteOrNull(toSevenDigits(confidenceOf(this.rankings, id))),
      ...(probability !== undefined && { probability }),
    };
  }
}

function finiteOrNull(value: number): number | null {
  return Number.isFinite(value) ? value : null;
}
