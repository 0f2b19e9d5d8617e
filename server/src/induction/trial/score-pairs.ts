import { Growable } from '../../base/collections/growable';
import type { PreparedFeature } from '../features/feature';
import { collectLists } from '../features/feature-rows';
import { stripExtraFields } from '../similarity/pairs';
import { unionOfLists } from '../similarity/ranked-lists';
import { lossOfCandidate, type StoredPairs, type TrialData } from './trial-data';

/** A feature's values for stored candidates, and for any that it proposes. */
export interface ScoredPairs extends StoredPairs {
  readonly columns: readonly Float32Array[];
  /** 1 for a candidate that only the feature proposes, and else 0. Such a candidate gets its word's lowest stored score. */
  readonly isProposed: Float32Array;
}

export async function scorePairs(
  feature: PreparedFeature,
  stored: StoredPairs,
  { evidence }: TrialData,
): Promise<ScoredPairs> {
  const proposed = unionOfLists(await collectLists(feature.proposers ?? [], stored.words), stored.words);
  const start = new Uint32Array(stored.start.length);
  const candidates = new Growable(Int32Array);
  const [loss, scores, isProposed] = [0, 1, 2].map(() => new Growable(Float32Array));
  stored.translations.forEach((translations, set) => {
    const [first, end] = [stored.start[set], stored.start[set + 1]];
    const own = stored.candidates.subarray(first, end);
    candidates.append(own);
    loss.append(stored.loss.subarray(first, end));
    scores.append(stored.scores.subarray(first, end));
    isProposed.append(new Float32Array(own.length));
    for (const candidate of proposed.candidates.subarray(proposed.start[set], proposed.start[set + 1])) {
      if (own.includes(candidate)) continue;
      candidates.push(candidate);
      loss.push(lossOfCandidate(translations, evidence.english.spellings[candidate]));
      scores.push(end > first ? stored.scores[end - 1] : 0);
      isProposed.push(1);
    }
    start[set + 1] = candidates.length;
  });
  const pairs = { ...stored, start, candidates: candidates.toArray(), loss: loss.toArray(), scores: scores.toArray() };
  return { ...pairs, isProposed: isProposed.toArray(), columns: await feature.columns(stripExtraFields(pairs)) };
}
