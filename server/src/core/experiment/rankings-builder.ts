import { Growable } from '../collections/growable';
import { gather, topIndices } from '../collections/ordering';
import type { Dictionary } from '../corpus/dictionary';
import type { WordSets } from '../formats/data-files';
import type { RankComparison } from '../formats/ranking-reports';
import type { Rankings } from '../runs/rankings-file';

const STORED_CANDIDATES = 100;

/** Keeps the best candidates of each word as the blocks go by. */
export class RankingsBuilder {
  private readonly start = new Growable(Uint32Array);
  private readonly candidates = new Growable(Int32Array);
  private readonly scores = new Growable(Float32Array);
  private english: readonly string[] = [];

  constructor() {
    this.start.push(0);
  }

  add({ words, english, start, candidates }: WordSets, scores: Float32Array): void {
    this.english = english;
    for (let set = 0; set < words.length; set++) {
      const own = scores.subarray(start[set], start[set + 1]);
      const best = topIndices(own, STORED_CANDIDATES);
      this.candidates.append(gather(candidates.subarray(start[set]), best));
      this.scores.append(gather(own, best));
      this.start.push(this.scores.length);
    }
  }

  /** `results` has an entry for each word that was added, in order. */
  build(results: readonly RankComparison[], dictionary: Dictionary): Rankings {
    return {
      words: results.map(({ word }) => word),
      translations: results.map(({ word }) => dictionary.translationsOf(word)),
      rank: Float32Array.from(results, ({ rank }) => rank),
      baselineRank: Float32Array.from(results, ({ baselineRank }) => baselineRank),
      english: this.english,
      start: this.start.view(),
      candidates: this.candidates.view(),
      scores: this.scores.view(),
    };
  }
}
