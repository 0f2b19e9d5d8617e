import { getOrCompute } from '../../base/collections/memoize';
import type { SparseMatrix } from '../../base/collections/sparse-matrix';
import { tally } from '../../base/collections/tally';
import type { TokenizedText } from './bitext';

const MAX_PHRASE_WORDS = 5;
/** A phrase is offered if it makes up this share of the word's links to the head word. */
const MIN_SHARE_OF_LINKS = 0.4;
/** It must also go with this share of all the word's occurrences, so that one stray link makes no phrase. */
const MIN_SHARE_OF_OCCURRENCES = 0.15;
const MAX_OCCURRENCES = 50;

/**
 * For one foreign word: the phrase that it is usually linked to, as English word ids, by each head word in it.
 * `occurrences` is foreign word by token, and `links` is foreign token by English token.
 */
export function findPhrases(
  word: number,
  occurrences: SparseMatrix,
  links: SparseMatrix,
  { tokens }: TokenizedText,
): Map<number, number[]> {
  const spansByHead = new Map<number, string[]>();
  const total = occurrences.start[word + 1] - occurrences.start[word];
  const sampled = Math.min(total, MAX_OCCURRENCES);
  for (let i = 0; i < sampled; i++) {
    const token = occurrences.column[occurrences.start[word] + Math.floor((i * total) / sampled)];
    const linked = links.column.slice(links.start[token], links.start[token + 1]).sort();
    for (let first = 0, end = 1; first < linked.length; first = end++) {
      while (end < linked.length && linked[end] === linked[end - 1] + 1) end++;
      const span = tokens.subarray(linked[first], linked[end - 1] + 1);
      const key = span.length > 1 && span.length <= MAX_PHRASE_WORDS ? span.join() : '';
      for (const head of span) getOrCompute(spansByHead, head, () => []).push(key);
    }
  }
  const phrases = new Map<number, number[]>();
  for (const [head, spans] of spansByHead) {
    if (!spans.some(Boolean)) continue;
    const [[commonest, count]] = tally(spans);
    if (commonest !== '' && count >= Math.max(MIN_SHARE_OF_LINKS * spans.length, MIN_SHARE_OF_OCCURRENCES * sampled))
      phrases.set(head, commonest.split(',').map(Number));
  }
  return phrases;
}
