import { tokensOf } from '../nbest-list';
import type { FeatureExtractor } from './feature-extractor';

export interface NgramSettings {
  readonly n: number;
  /** If empty, `2g_ng` for n = 2. */
  readonly prefix: string;
}

export function ngramExtractor(settings: NgramSettings): FeatureExtractor {
  return {
    start: () => ({
      extract({ texts }, add) {
        texts.forEach((text, candidate) => {
          for (const name of ngramsOf(['<s>', ...tokensOf(text), '</s>'], settings)) add(candidate, name, 1);
        });
      },
    }),
  };
}

/** The feature names of all n-grams of up to `n` tokens, except the unigrams of the first and last token. */
export function ngramsOf(padded: readonly string[], { n, prefix }: NgramSettings): string[] {
  const opening = `${prefix || `${n}g_ng`}{`;
  const names = [];
  for (let last = 1; last < padded.length; last++) {
    const latestFirst = Math.min(last, padded.length - 2);
    for (let first = Math.max(0, last - n + 1); first <= latestFirst; first++) {
      names.push(`${opening}${padded.slice(first, last + 1).join(',')}}`);
    }
  }
  return names;
}
