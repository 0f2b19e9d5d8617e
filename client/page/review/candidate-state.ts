import type { ReviewWord } from '../../../server/src/protocol/review';

export function includesGloss(glosses: readonly string[], gloss: string): boolean {
  return glosses.some((each) => each.toLowerCase() === gloss.toLowerCase());
}

/** The index of the first candidate after `index` that is not rejected, starting over at the end. -1 if there is none. */
export function nextOpenCandidate(word: ReviewWord | undefined, index: number): number {
  const open = word?.candidates.flatMap(({ gloss }, i) => (includesGloss(word.rejected, gloss) ? [] : i)) ?? [];
  return open.find((i) => i > index) ?? open.at(0) ?? -1;
}
