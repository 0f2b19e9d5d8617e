import { normalizeWord } from '../../inputs/words/normalize-word';
import type { ReviewWord } from '../../protocol/review';
import type { ReviewedRun } from './reviewed-run';

const MAX_FORMS = 6;
/** The share of letter triples that two forms must have in common, by Dice's measure. */
const MIN_LIKENESS = 0.4;
/** A form with a checked gloss says more than one with only a suggestion. */
const CHECKED_BONUS = 0.15;

/** The words of the text and the dictionary that are spelled most like `word`, and so are probably forms of one stem. */
export function relatedForms(reviewed: ReviewedRun, word: string): ReviewWord[] {
  const own = normalizeWord(word);
  const triples = [...new Set(Array.from({ length: own.length }, (_, i) => ` ${own} `.slice(i, i + 3)))];
  const scores = new Map<string, number>();
  for (const spelling of reviewed.index.rankings.words.concat(reviewed.dictionary.words)) {
    const padded = ` ${spelling} `;
    let shared = 0;
    for (const triple of triples) if (padded.includes(triple)) shared++;
    const likeness = (2 * shared) / (triples.length + spelling.length);
    if (shared < 2 || likeness < MIN_LIKENESS) continue;
    const isChecked = reviewed.dictionary.has(spelling) || reviewed.review.of(spelling).accepted.length > 0;
    scores.set(normalizeWord(spelling), likeness + (isChecked ? CHECKED_BONUS : 0));
  }
  scores.delete(own);
  return [...scores]
    .sort((a, b) => b[1] - a[1])
    .slice(0, MAX_FORMS)
    .map(([form]) => reviewed.word(form));
}
