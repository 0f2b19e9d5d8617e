import { createWorkspace, type Workspace } from '../../base/kernels/workspace';
import type { Side } from '../../inputs/words/sides';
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

export type AlignerMemory = Workspace<
  { pairs: [Int32ArrayConstructor, number] } & Record<
    'beliefs' | 'counts' | 'scratch' | Side,
    [Float32ArrayConstructor, number]
  >
>;

let lastMemory: WeakRef<AlignerMemory> | undefined;

/** A thread aligns the same text several times. Reusing its memory is faster than getting new pages from the system. */
export function workspaceFor(cells: number, languageSize: number): AlignerMemory {
  const last = lastMemory?.deref();
  if (last?.beliefs.length === cells && last.foreign.length >= languageSize) {
    for (const array of [last.foreign, last.english]) array.fill(0);
    return last;
  }
  const memory = createWorkspace({
    // The kernels read four cells at a time.
    pairs: [Int32Array, cells + 4],
    beliefs: [Float32Array, cells],
    // There are fewer distinct pairs than cells. The pages that are never used take no memory.
    counts: [Float32Array, cells],
    scratch: [Float32Array, (MAX_SEGMENT_LENGTH + 4) * MAX_SEGMENT_LENGTH],
    // With room for a larger vocabulary, as another alignment of the text may have.
    foreign: [Float32Array, 2 * languageSize],
    english: [Float32Array, 2 * languageSize],
  });
  lastMemory = new WeakRef(memory);
  return memory;
}
