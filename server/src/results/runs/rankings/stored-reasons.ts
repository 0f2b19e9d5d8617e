import { SparseBuilder } from '../../../base/collections/sparse-matrix';
import { toSevenDigits } from '../../../base/files/decimal';
import type { CandidateSets } from '../../../learning/data/candidate-sets';
import type { Explanation, TrainedModel } from '../../../learning/models/model';
import type { FeatureReason, Reasons, WordSet } from '../../../protocol/run';
import { modelFileName, readExplainingModel } from './explaining-model';
import type { RankingReasons } from './rankings-file';
import { readReasons, reasonsFileName, type StoredCandidate } from './reasons-file';

/** Explains the scores of one set's candidates, a word at a time. */
export class StoredReasons {
  private model: TrainedModel | undefined;

  /** `locate` gives the path of a file of the run. */
  constructor(
    private readonly set: WordSet,
    private readonly index: RankingReasons,
    private readonly locate: (name: string) => string,
  ) {}

  /** The reasons for the word at index `word` in the rankings, best candidate first. */
  async of(word: number): Promise<Reasons[]> {
    const { set, index, locate } = this;
    const candidates = await readReasons(locate(reasonsFileName(set)), index, word);
    if (index.modelHash !== null) this.model ??= await readExplainingModel(locate(modelFileName(set)), index.modelHash);
    const sets = asOneSet(candidates, index.names);
    return candidates.map(({ place, values, explanation: stored }, row) => {
      const explanation = this.model?.explain(sets, row) ?? stored;
      return { place: place + 1, base: explanation.base, features: this.featuresOf(values, explanation) };
    });
  }

  private featuresOf(stored: StoredCandidate['values'], { contributions }: Explanation): FeatureReason[] {
    const { names, denseCount } = this.index;
    const values = new Map([...stored].map(([feature, value]) => [names[feature], toSevenDigits(value)]));
    const meanings = new Map(this.index.meanings);
    // A sparse row leaves out its zeros.
    const missing = denseCount === 0 ? 0 : null;
    return [...new Set([...values.keys(), ...contributions.keys()])]
      .map((name) => ({ name, value: values.get(name) ?? missing, contribution: contributions.get(name) ?? 0 }))
      .map((reason) => (meanings.has(reason.name) ? { ...reason, meaning: meanings.get(reason.name) } : reason))
      .sort((a, b) => Math.abs(b.contribution) - Math.abs(a.contribution));
  }
}

function asOneSet(candidates: readonly StoredCandidate[], names: readonly string[]): CandidateSets {
  const rows = new SparseBuilder(names.length);
  for (const { values } of candidates) {
    for (const [feature, value] of values) if (value !== 0) rows.add(feature, value);
    rows.endRow();
  }
  const { length } = candidates;
  return { start: Uint32Array.of(0, length), loss: new Float32Array(length), features: { names, rows: rows.build() } };
}
