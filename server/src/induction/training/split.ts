import { createHash } from 'node:crypto';
import { Random } from '../../base/collections/random';
import type { Dictionary } from '../../inputs/dictionary/dictionary';
import type { Evidence } from '../signals/evidence';

/** With fewer words, hashing could by chance make one third much smaller than the others. */
const MIN_WORDS_TO_HASH = 100;

export type HeldOut = 'test' | 'blind';

export interface Split extends Record<HeldOut, Int32Array> {
  /** `train` is the part of the training third that `trainAmount` keeps, and `unused` is the rest. */
  readonly train: Int32Array;
  readonly unused: Int32Array;
}

/** For a given seed, a smaller `trainAmount` keeps a subset of what a larger one keeps. */
export function splitWords(words: Int32Array, evidence: Evidence, trainAmount: number, seed: number): Split {
  const thirds = assignThirds(words, evidence);
  const [third, test, blind] = [0, 1, 2].map((index) => words.filter((_, i) => thirds[i] === index));
  const kept = new Set(new Random(seed).draw(third.slice(), Math.max(1, Math.round(trainAmount * third.length))));
  return {
    train: third.filter((word) => kept.has(word)),
    unused: third.filter((word) => !kept.has(word)),
    test,
    blind,
  };
}

/** The translations that signals and features may use during evaluation. It excludes held-out and unused words. */
export function seedDictionary(
  dictionary: Dictionary,
  { test, blind, unused }: Split,
  { foreign }: Evidence,
): Dictionary {
  return dictionary.without([...test, ...blind, ...unused].map((id) => foreign.vocabulary.words[id]));
}

/**
 * Assigns each word to a third: 0, 1 or 2. The original script does this round-robin, so one new dictionary entry moves
 * every rarer word to another third. With corpora we hash the spelling instead, so that blind words stay blind as the
 * dictionary and the text grow.
 */
function assignThirds(words: Int32Array, { corpora, foreign }: Evidence): Int32Array {
  if (corpora.length === 0 || words.length < MIN_WORDS_TO_HASH) return words.map((_, i) => i % 3);
  return words.map((id) => createHash('sha256').update(foreign.vocabulary.words[id]).digest().readUInt32BE() % 3);
}
