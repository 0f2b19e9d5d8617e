import { normalizeWord } from '../../inputs/words/normalize-word';
import type { ReviewWord } from '../../protocol/review';
import type { ReviewedRun } from './reviewed-run';

const MAX_FORMS = 6;
const MIN_LIKENESS = 0.4;
/** Keeps a triple that only this word has from outweighing the rest. */
const DAMPING = 10;
/** A form with a checked gloss says more than one with only a suggestion. */
const CHECKED_BONUS = 0.15;

/**
 * The words of the text and the dictionary that are spelled most like `word`, and so are probably forms of one stem. Likeness
 * is the share of the word's letter triples that a form has. A common triple weighs less, because it is usually an affix.
 */
export function relatedForms(reviewed: ReviewedRun, word: string): ReviewWord[] {
  const own = normalizeWord(word);
  const triples = [...new Set(Array.from({ length: own.length }, (_, i) => ` ${own} `.slice(i, i + 3)))];
  const forms = reviewed.index.rankings.words.concat(reviewed.dictionary.words);
  const holders = triples.map((): string[] => []);
  for (const form of forms) {
    const padded = ` ${form} `;
    triples.forEach((triple, i) => padded.includes(triple) && holders[i].push(form));
  }

  const weights = holders.map(({ length }) => 1 / Math.sqrt(length + DAMPING));
  const totalWeight = weights.reduce((sum, weight) => sum + weight, 0);
  const shares = new Map<string, number>();
  holders.forEach((some, i) =>
    new Set(some).forEach((form) => shares.set(form, (shares.get(form) ?? 0) + weights[i] / totalWeight)),
  );

  const scores = new Map<string, number>();
  for (const [form, share] of shares) {
    const likeness = share * Math.sqrt(Math.min(1, own.length / form.length));
    if (likeness < MIN_LIKENESS) continue;
    const isChecked = reviewed.dictionary.has(form) || reviewed.review.of(form).accepted.length > 0;
    scores.set(normalizeWord(form), likeness + (isChecked ? CHECKED_BONUS : 0));
  }
  scores.delete(own);
  return [...scores]
    .sort((a, b) => b[1] - a[1])
    .slice(0, MAX_FORMS)
    .map(([form]) => reviewed.word(form));
}
