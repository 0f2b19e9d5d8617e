import { englishShare } from '../../inputs/reading/languages';
import { normalizeWord } from '../../inputs/words/normalize-word';
import type { Content } from './identify-file';

/** Two texts in one language share at least this much of their running words, and two languages seldom do. */
const SAME_LANGUAGE_SHARE = 0.3;

export function wordsOf({ sample }: Content): string[] {
  return sample.flatMap(({ text }) => normalizeWord(text.slice(0, 2000)).match(/[\p{L}\p{M}]+/gu) ?? []);
}

export function shareIn(words: readonly string[], known: ReadonlySet<string>): number {
  return words.filter((word) => known.has(word)).length / (words.length || 1);
}

export function readsAsEnglish({ sample }: Content): boolean {
  return englishShare(sample.map(({ text }) => text)) > 0.1;
}

/** Whether each of nearly all the texts has much of its words in the others. */
export function shareWords(contents: readonly Content[]): boolean {
  const words = contents.map(wordsOf);
  const holders = new Map<string, number>();
  for (const word of words.flatMap((some) => [...new Set(some)])) holders.set(word, (holders.get(word) ?? 0) + 1);
  const shared = new Set([...holders].flatMap(([word, count]) => (count > 1 ? word : [])));
  return words.filter((some) => shareIn(some, shared) >= SAME_LANGUAGE_SHARE).length >= 0.8 * contents.length;
}
