import { tally } from '../../base/collections/tally';
import { englishShare } from '../../inputs/reading/languages';
import { normalizeWord } from '../../inputs/words/normalize-word';
import type { Content } from './identify-file';

/** The letter trigrams of two short texts in one language have at least this cosine. Only close relatives reach it too. */
const SAME_LANGUAGE_COSINE = 0.65;
/** A text of fewer words does not show its language. */
const MIN_WORDS = 50;

export function wordsOf({ sample }: Content): string[] {
  return sample.flatMap(({ text }) => normalizeWord(text.slice(0, 2000)).match(/[\p{L}\p{M}]+/gu) ?? []);
}

export function shareIn(words: readonly string[], known: ReadonlySet<string>): number {
  return words.filter((word) => known.has(word)).length / (words.length || 1);
}

export function readsAsEnglish({ sample }: Content): boolean {
  return englishShare(sample.map(({ text }) => text)) > 0.1;
}

/** False if more than a few of the texts are spelled unlike the rest. */
export function seemOneLanguage(contents: readonly Content[]): boolean {
  const profiles = contents
    .map(wordsOf)
    .filter((words) => words.length >= MIN_WORDS)
    .map((words) => tally(words.flatMap(trigramsOf)));
  if (profiles.length < 2) return true;
  const totals = new Map<string, number>();
  for (const [trigram, count] of profiles.flat()) totals.set(trigram, (totals.get(trigram) ?? 0) + count);
  const totalSquares = [...totals.values()].reduce((sum, count) => sum + count * count, 0);

  const alike = profiles.filter((profile) => {
    let [product, ownSquares, restSquares] = [0, 0, totalSquares];
    for (const [trigram, count] of profile) {
      const total = totals.get(trigram) ?? 0;
      product += count * (total - count);
      ownSquares += count * count;
      restSquares += (total - count) ** 2 - total ** 2;
    }
    return product >= SAME_LANGUAGE_COSINE * Math.sqrt(ownSquares * restSquares);
  });
  return alike.length >= 0.8 * profiles.length;
}

function trigramsOf(word: string): string[] {
  const padded = ` ${word} `;
  return Array.from({ length: word.length }, (_, start) => padded.slice(start, start + 3));
}
