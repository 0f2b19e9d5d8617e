import path from 'node:path';
import { Growable } from '../../base/collections/growable';
import { gather, topIndices } from '../../base/collections/ordering';
import type { Dictionary } from '../../inputs/dictionary/dictionary';
import type { WordSets } from '../../inputs/vowpal-wabbit/data-files';
import { restoreModel } from '../../learning/built-in-models';
import type { TrainedModel } from '../../learning/models/model';
import type { WordSet } from '../../protocol/run';
import { hashOfModelFile, modelFileName } from '../../results/runs/rankings/explaining-model';
import type { RankComparison } from '../../results/runs/rankings/ranking-reports';
import { STORED_CANDIDATES, type RankingReasons, type Rankings } from '../../results/runs/rankings/rankings-file';
import { reasonsFileName, ReasonsWriter } from '../../results/runs/rankings/reasons-file';
import { ranksAmong, type BaselineRanking } from './baseline-ranking';

/** How many top candidates get reasons. Correct candidates always do, so that users can see why one ranked low. */
const EXPLAINED_CANDIDATES = 10;

/** Collects each word's best candidates, block by block, and writes the data needed to explain their scores. */
export class RankingsBuilder {
  private readonly start = new Growable(Uint32Array);
  private readonly candidates = new Growable(Int32Array);
  private readonly scores = new Growable(Float32Array);
  private readonly baselineRanks = new Growable(Float32Array);
  private readonly counts = new Growable(Float64Array);
  private readonly reasons: ReasonsWriter | undefined;
  /** Set if the model cannot be restored from its file. Its explanations must then be computed now and stored. */
  private readonly unrestorableModel: TrainedModel | undefined;
  private english: readonly string[] = [];

  /** The model's file must be in `folder`. `model` is undefined if the scores come from an external learner. */
  constructor(
    private readonly folder: string,
    private readonly set: WordSet,
    model: TrainedModel | undefined,
    private readonly meanings: RankingReasons['meanings'] = [],
  ) {
    this.start.push(0);
    this.reasons = model && new ReasonsWriter(path.join(folder, reasonsFileName(set)));
    this.unrestorableModel = model && !restoreModel(model.save()) ? model : undefined;
  }

  add(sets: WordSets, scores: Float32Array, baseline?: readonly BaselineRanking[]): void {
    const { words, english, start, candidates } = sets;
    this.english = english;
    this.counts.append(sets.counts ?? []);
    for (let set = 0; set < words.length; set++) {
      const own = scores.subarray(start[set], start[set + 1]);
      const best = topIndices(own, STORED_CANDIDATES);
      const stored = gather(candidates.subarray(start[set]), best);
      this.candidates.append(stored);
      this.scores.append(gather(own, best));
      this.start.push(this.scores.length);
      if (baseline) this.baselineRanks.append(ranksAmong(baseline[set], stored));
      this.addReasons(sets, start[set], best);
    }
    this.reasons?.flush();
  }

  /** `results` has an entry for each word that was added, in order. */
  async build(results: readonly RankComparison[], dictionary: Dictionary): Promise<Rankings> {
    return {
      words: results.map(({ word }) => word),
      translations: results.map(({ word }) => dictionary.translationsOf(word)),
      rank: Float32Array.from(results, ({ rank }) => rank),
      baselineRank: Float32Array.from(results, ({ baselineRank }) => baselineRank),
      counts: this.counts.length > 0 ? this.counts.view() : undefined,
      english: this.english,
      start: this.start.view(),
      candidates: this.candidates.view(),
      scores: this.scores.view(),
      candidateBaselineRanks: this.baselineRanks.length > 0 ? this.baselineRanks.view() : undefined,
      reasons: await this.reasonsIndex(),
    };
  }

  private addReasons(sets: WordSets, firstRow: number, best: Int32Array): void {
    if (!this.reasons) return;
    for (let place = 0; place < best.length; place++) {
      const row = firstRow + best[place];
      if (place >= EXPLAINED_CANDIDATES && sets.loss[row] !== 0) continue;
      this.reasons.addCandidate(place, sets.features, row, this.unrestorableModel?.explain(sets, row));
    }
    this.reasons.endWord();
  }

  private async reasonsIndex(): Promise<RankingReasons | undefined> {
    if (!this.reasons) return undefined;
    const modelHash = this.unrestorableModel
      ? null
      : await hashOfModelFile(path.join(this.folder, modelFileName(this.set)));
    return { ...this.reasons.index(), modelHash, meanings: this.meanings?.length ? this.meanings : undefined };
  }
}
