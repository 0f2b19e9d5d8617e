import type { SparseMatrix } from '../../base/collections/sparse-matrix';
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
  const start = new Uint32Array(foreign.wordCount + 1);
  const column = new Int32Array(links.forward.length);
  const [agreed, forward, backward] = [0, 1, 2].map(() => new Float64Array(column.length));
  const cellOf = new Int32Array(english.wordCount).fill(-1);
  let cells = 0;
  for (let word = 0; word < foreign.wordCount; word++) {
    for (let at = occurrences.start[word]; at < occurrences.start[word + 1]; at++) {
      const token = occurrences.column[at];
      for (let link = links.start[token]; link < links.start[token + 1]; link++) {
        const other = english.tokens[links.englishToken[link]];
        if (cellOf[other] < start[word]) column[(cellOf[other] = cells++)] = other;
        agreed[cellOf[other]] += Math.sqrt(links.forward[link] * links.backward[link]);
        forward[cellOf[other]] += links.forward[link];
        backward[cellOf[other]] += links.backward[link];
      }
    }
    start[word + 1] = cells;
  }
  const [value, ofForward, ofBackward] = [agreed, forward, backward].map(
    (sums) => new Float32Array(sums.subarray(0, cells)),
  );
  return {
    agreed: { columnCount: english.wordCount, start, column: column.slice(0, cells), value },
    forward: ofForward,
    backward: ofBackward,
  };
}
