import { toSevenDigits } from '../../base/files/decimal';
import { InputError } from '../../base/input-error';
import type { StoredRun } from '../runs/stored-run';
import type { WordIndex } from '../runs/words/word-index';

/** One training's lexicon, in memory. It stays the same when the run is trained again. */
export interface Lexicon {
  readonly words: readonly string[];
  /** Ignores case and Unicode normalization. A word that was not ranked has no candidates. */
  lookUp(word: string, k: number): LexiconEntry;
}

export interface LexiconEntry {
  word: string;
  /** Best first. */
  candidates: { word: string; score: number; probability?: number; phrase?: string }[];
}

/** The words that can be looked up in the run in `folder`. Throws an `InputError` if it has none. */
export async function lookupIndexOf(run: StoredRun, folder: string): Promise<WordIndex> {
  const index = await run.index(run.lookupSet);
  if (index) return index;
  const message = 'This run has no lexicon. Train with readData and doClassification true to make one.';
  throw InputError.at({ file: folder }, 'no-lexicon', message);
}

export async function lexiconOf(run: StoredRun, folder: string): Promise<Lexicon> {
  const index = await lookupIndexOf(run, folder);
  // Read the columns directly. `index.ranking` is slower, because it also computes fields for the results page.
  const { words, english, start, candidates, scores } = index.rankings;
  return {
    words,
    lookUp(word, k) {
      const entry: LexiconEntry = { word, candidates: [] };
      const id = index.idOf(word);
      if (id === undefined) return entry;
      index.detailsOf(id, k).forEach((details, i) => {
        const row = start[id] + i;
        entry.candidates.push({ word: english[candidates[row]], score: toSevenDigits(scores[row]), ...details });
      });
      return entry;
    },
  };
}

export function noReasonsError({ record }: StoredRun, folder: string): InputError {
  const cause = record ? 'These words were stored without reasons.' : 'The original script kept no reasons.';
  return InputError.at({ file: folder }, 'no-reasons', `${cause} Train again.`);
}
