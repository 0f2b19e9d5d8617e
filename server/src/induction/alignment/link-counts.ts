import type { SparseMatrix } from '../../base/collections/sparse-matrix';
import type { Task } from '../../base/threads/task';
import type { TokenLinks } from './aligner';
import { type Bitext, occurrencesOf } from './bitext';

/** Foreign word by English word: the expected number of links between them. The three share their cells. */
export interface LinkCounts {
  /** Those on which both directions agree: the sum of the geometric means of the two probabilities. */
  readonly agreed: SparseMatrix;
  readonly forward: Float32Array;
  readonly backward: Float32Array;
}

export const countLinksTask: Task<{ bitext: Bitext; links: TokenLinks }, LinkCounts> = {
  name: 'countLinks',
  run: ({ bitext, links }) => countLinks(bitext, links),
};

/** Sums the links of each word's tokens. The links may come from an alignment of stems. */
export function countLinks({ foreign, english }: Bitext, links: TokenLinks): LinkCounts {
  const occurrences = occurrencesOf(foreign);
  const start = new Uint32Array(foreign.wordCount + 1);
  const column = new Int32Array(links.forward.length);
  const [agreed, forward, backward] = [0, 1, 2].map(() => new Float32Array(column.length));
  const sums = new Float64Array(3 * english.wordCount);
  for (let word = 0; word < foreign.wordCount; word++) {
    let end = start[word];
    for (let at = occurrences.start[word]; at < occurrences.start[word + 1]; at++)
      end = addLinks(links, occurrences.column[at], english.tokens, sums, column, end);
    for (let cell = start[word]; cell < end; cell++) {
      const at = 3 * column[cell];
      agreed[cell] = sums[at];
      forward[cell] = sums[at + 1];
      backward[cell] = sums[at + 2];
      sums[at] = sums[at + 1] = sums[at + 2] = 0;
    }
    start[word + 1] = end;
  }
  const cells = start[foreign.wordCount];
  return {
    agreed: { columnCount: english.wordCount, start, column: column.slice(0, cells), value: agreed.slice(0, cells) },
    forward: forward.slice(0, cells),
    backward: backward.slice(0, cells),
  };
}

/** Adds one token's links to the three sums of each English word, and lists each new word in `column` from `end` on. */
function addLinks(
  { start, englishToken, forward, backward }: TokenLinks,
  token: number,
  englishWords: Int32Array,
  sums: Float64Array,
  column: Int32Array,
  end: number,
): number {
  for (let link = start[token]; link < start[token + 1]; link++) {
    const other = englishWords[englishToken[link]];
    if (sums[3 * other + 1] + sums[3 * other + 2] === 0) column[end++] = other;
    sums[3 * other] += Math.sqrt(forward[link] * backward[link]);
    sums[3 * other + 1] += forward[link];
    sums[3 * other + 2] += backward[link];
  }
  return end;
}
