import type { TokenizedText } from './bitext';

/** In tokens. The time for a segment grows with the cube of its length. */
export const MAX_SEGMENT_LENGTH = 256;

/** Room for the kernels to read past the last jump. */
const PADDING = 16;

/** One language's arrays in the kernels' memory. `address` is that of the `Language` in `server/kernels/alignment.ts`. */
export interface Language {
  readonly address: number;
  readonly tokens: Int32Array;
  readonly links: Float32Array;
  readonly jumps: Float32Array;
  readonly reversedJumps: Float32Array;
  readonly jumpCounts: Float32Array;
  readonly posteriors: Float32Array;
}

/** The lengths of the fields of the kernels' `Language`, in order. */
export function languageFieldSizes(wordCount: number): number[] {
  const [jumps, cells] = [2 * MAX_SEGMENT_LENGTH + PADDING, MAX_SEGMENT_LENGTH ** 2];
  return [wordCount, wordCount, wordCount, jumps, jumps, jumps, cells, cells, MAX_SEGMENT_LENGTH, MAX_SEGMENT_LENGTH];
}

export function layOutLanguage(memory: Float32Array, text: TokenizedText, first: number, end: number): Language {
  const sizes = languageFieldSizes(text.wordCount);
  let used = sizes.length;
  const fields = sizes.map((size) => memory.subarray(used, (used += size)));
  new Uint32Array(memory.buffer, memory.byteOffset, fields.length).set(fields.map(({ byteOffset }) => byteOffset));
  const tokens = new Int32Array(memory.buffer, memory.byteOffset + 4 * used, text.tokens.length);
  tokens.set(text.tokens);

  const [unigram, occurrences, links, jumps, reversedJumps, jumpCounts, , posteriors] = fields;
  for (let token = text.start[first]; token < text.start[end]; token++) occurrences[tokens[token]]++;
  occurrences.forEach((count, word) => (unigram[word] = count / (text.start[end] - text.start[first])));
  const language = { address: memory.byteOffset, tokens, links, jumps, reversedJumps, jumpCounts, posteriors };
  setJumps(language, initialJump);
  return language;
}

/** Near positions are likelier, and the next one most of all. */
export function initialJump(distance: number): number {
  return 1 / (2 + Math.abs(distance - 1)) ** 1.5;
}

export function setJumps({ jumps, reversedJumps }: Language, weightOf: (distance: number) => number): void {
  const weights = Array.from({ length: 2 * MAX_SEGMENT_LENGTH + 1 }, (_, index) =>
    weightOf(index - MAX_SEGMENT_LENGTH),
  );
  const total = weights.reduce((sum, weight) => sum + weight);
  jumps.set(weights.map((weight) => weight / total));
  reversedJumps.set(jumps.slice(0, weights.length).reverse());
}
