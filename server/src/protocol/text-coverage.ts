/** A number of distinct words, and how often they occur in all. */
export interface WordCount {
  words: number;
  tokens: number;
}

/** How much of the foreign text has a gloss, and how much could not be ranked. */
export interface TextCoverage {
  text: WordCount;
  dictionary: WordCount;
  /** Accepted words and names that the dictionary did not have. */
  reviewed: WordCount;
  /** Not ranked, because they occur fewer than `minfreq` times. */
  rare: WordCount;
  minfreq: number;
  /** Not ranked, because no candidate was found for them. */
  withoutCandidates: WordCount;
}

export function describeCovered({ text, dictionary, reviewed }: TextCoverage): string {
  const share = (tokens: number): string => `${((100 * tokens) / (text.tokens || 1)).toFixed(1)}%`;
  const withReviewed = `, and ${share(dictionary.tokens + reviewed.tokens)} with the reviewed words`;
  return `The dictionary covers ${share(dictionary.tokens)} of the running text${reviewed.words > 0 ? withReviewed : ''}.`;
}

export function describeUnranked({ text, rare, minfreq, withoutCandidates }: TextCoverage): string {
  const count = (words: number): string => words.toLocaleString('en');
  const unranked = rare.words + withoutCandidates.words;
  if (unranked === 0) return `All ${count(text.words)} words of the text were ranked.`;
  const causes = [
    rare.words > 0 && `${count(rare.words)} seen fewer than ${minfreq} times (a lower minfreq ranks more of them)`,
    withoutCandidates.words > 0 && `${count(withoutCandidates.words)} for which no candidate was found`,
  ];
  return `Not ranked: ${count(unranked)} of the text's ${count(text.words)} words: ${causes.filter(Boolean).join(', and ')}.`;
}
