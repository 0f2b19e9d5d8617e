import { Random } from '../collections/random';
import type { Dictionary } from '../corpus/dictionary';
import type { Evidence } from '../signals/evidence';

export type HeldOut = 'test' | 'blind';

export interface Split extends Record<HeldOut, Int32Array> {
  /** The part of the training third that `trainAmount` keeps, and the rest of it. */
  readonly train: Int32Array;
  readonly unused: Int32Array;
}

/** Deals the words in turn to train, test and blind. With one seed, a smaller `trainAmount` keeps a subset. */
export function splitWords(words: Int32Array, trainAmount: number, seed: number): Split {
  const [third, test, blind] = [0, 1, 2].map((turn) => words.filter((_, i) => i % 3 === turn));
  const kept = new Set(new Random(seed).draw(third.slice(), Math.max(1, Math.round(trainAmount * third.length))));
  return {
    train: third.filter((word) => kept.has(word)),
    unused: third.filter((word) => !kept.has(word)),
    test,
    blind,
  };
}

/** All that signals and features may know while the held-out words are measured. */
export function seedDictionary(
  dictionary: Dictionary,
  { test, blind, unused }: Split,
  { foreign }: Evidence,
): Dictionary {
  return dictionary.without([...test, ...blind, ...unused].map((id) => foreign.vocabulary.words[id]));
}
