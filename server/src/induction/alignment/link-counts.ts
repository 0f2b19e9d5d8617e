import { SparseBuilder, type SparseMatrix } from '../../base/collections/sparse-matrix';
import type { TokenLinks } from './aligner';
import { type Bitext, occurrencesOf } from './bitext';

/** Foreign word by English word: the expected number of links between them. The three share their cells. */
export interface LinkCounts {
  /** Those on which both directions agree: the sum of the geometric means of the two probabilities. */
  readonly agreed: SparseMatrix;
  readonly forward: Float32Array;
  readonly backward: Float32Array;
}

/** Sums the links of each word's tokens. The links may come from an alignment of stems. */
export function countLinks({ foreign, english }: Bitext, links: TokenLinks): LinkCounts {
  const occurrences = occurrencesOf(foreign);
  const [agreed, forward, backward] = [0, 1, 2].map(() => new SparseBuilder(english.wordCount));
  for (let word = 0; word < foreign.wordCount; word++) {
    for (let at = occurrences.start[word]; at < occurrences.start[word + 1]; at++) {
      const token = occurrences.column[at];
      for (let cell = links.start[token]; cell < links.start[token + 1]; cell++) {
        const other = english.tokens[links.englishToken[cell]];
        agreed.add(other, Math.sqrt(links.forward[cell] * links.backward[cell]));
        forward.add(other, links.forward[cell]);
        backward.add(other, links.backward[cell]);
      }
    }
    for (const rows of [agreed, forward, backward]) rows.endRow();
  }
  return { agreed: agreed.build(), forward: forward.build().value, backward: backward.build().value };
}
