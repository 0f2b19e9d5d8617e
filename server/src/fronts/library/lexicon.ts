import path from 'node:path';
import { lookupIndexOf } from '../../results/queries/lexicon';
import { openRun } from '../../results/runs/stored-run';
import { badArgument, requireCount, requireText } from './arguments';

/** A run's ranked translations, in memory. Training again does not change it. */
export interface Lexicon {
  readonly language: string;
  /** Every foreign word that the run could rank. */
  readonly words: readonly string[];
  /** Best first; empty for a word that the run could not rank. Case and Unicode composition do not matter. */
  lookup(word: string, options?: LookupOptions): Translation[];
}

export interface LookupOptions {
  /** Translations for each word: 10 by default. A run stores at most 100. */
  top?: number;
}

export interface Translation {
  word: string;
  /** Higher is better. */
  score: number;
  /** The probability that the translation is right, from 0 to 1. Set for a run from text. */
  probability?: number;
  /** The phrase that the foreign word is usually linked to, if `word` is only its head word. */
  phrase?: string;
  /** Whether the dictionary lists this word as a translation. */
  inDictionary: boolean;
}

export interface WordTranslations {
  word: string;
  candidates: Translation[];
}

/** Reads the run in `folder`, and returns an entry for each word, in order. For repeated calls, use `openLexicon`. */
export async function lookup(
  folder: string,
  words: readonly string[],
  options?: LookupOptions,
): Promise<WordTranslations[]> {
  if (typeof words === 'string') throw badArgument('words', 'an array', words);
  const lexicon = await openLexicon(folder);
  return words.map((word) => ({ word, candidates: lexicon.lookup(word, options) }));
}

/** Rejects with an `InputError` unless `folder` contains a run with a lexicon. */
export async function openLexicon(folder: string): Promise<Lexicon> {
  requireText({ folder });
  const file = path.resolve(folder);
  const run = await openRun(file);
  const index = await lookupIndexOf(run, file);
  return {
    language: run.summary.language,
    words: [...index.rankings.words],
    lookup(foreign, { top = 10 } = {}) {
      requireCount({ top });
      const id = index.idOf(foreign);
      const candidates = id === undefined ? [] : index.ranking(id, top).candidates;
      return candidates.map(({ word, score, probability, phrase, correct }) => ({
        word,
        score,
        ...(probability !== undefined && { probability }),
        ...(phrase !== undefined && { phrase }),
        inDictionary: correct,
      }));
    },
  };
}
