import type { PackedWords } from '../../base/collections/packed-words';
import type { TextOutput } from '../../base/files/text-output';
import { rankScores } from '../../base/kernels/rank-scores';
import { addressesOf, createWorkspace } from '../../base/kernels/workspace';

const MAX_ROWS_PER_CHUNK = 1000;
const MIN_TEXT_BYTES = 1 << 16;
/** Room for what a line has besides its words, and for the kernels' wide copies. */
const SPARE_BYTES = 64;

const layoutFor = (wordCount: number, wordBytes: number, lineBytes: number) =>
  ({
    starts: [Int32Array, wordCount + 1],
    words: [Uint8Array, wordBytes + SPARE_BYTES],
    prefix: [Uint8Array, lineBytes],
    text: [Uint8Array, lineBytes],
    candidates: [Int32Array, MAX_ROWS_PER_CHUNK],
    losses: [Float32Array, MAX_ROWS_PER_CHUNK],
    scores: [Float32Array, MAX_ROWS_PER_CHUNK],
    powersOfTen: [Float64Array, 16],
    result: [Int32Array, 1],
  }) as const;

type Memory = ReturnType<typeof createWorkspace<ReturnType<typeof layoutFor>>>;

let latest: Memory | undefined;

/** Rows of a block, with their English words. */
export interface CandidateRows {
  readonly words: readonly string[];
  readonly english: PackedWords;
  readonly start: Uint32Array;
  readonly candidates: Int32Array;
  readonly loss: Float32Array;
}

/** Writes each row's word, candidate and label, as a `.data.index` has them. */
export function writeIndexLines(output: TextOutput, rows: CandidateRows): void {
  const prefixes = rows.words.map((word) => Buffer.from(`${word}\t`));
  const { memory, chunk } = prepare(
    rows.english,
    prefixes.reduce((longest, { length }) => Math.max(longest, length), 0),
  );
  const { prefix, starts, words, candidates, losses, text } = addressesOf(memory);
  prefixes.forEach((bytes, set) => {
    memory.prefix.set(bytes);
    for (let first = rows.start[set]; first < rows.start[set + 1]; first += chunk) {
      const end = Math.min(first + chunk, rows.start[set + 1]);
      memory.candidates.set(rows.candidates.subarray(first, end));
      memory.losses.set(rows.loss.subarray(first, end));
      const count = end - first;
      const length = memory.kernels.writeIndexLines(
        prefix,
        bytes.length,
        starts,
        words,
        candidates,
        losses,
        count,
        text,
      );
      output.bytes(memory.text.subarray(0, length));
    }
  });
}

/** Writes each word and then its candidates, best first, as Babel's lists have them. */
export function writeRankedLines(output: TextOutput, rows: CandidateRows, scores: Float32Array): void {
  const { memory, chunk } = prepare(rows.english, 0);
  const writeLine = (i: number): void => {
    output.text(memory.losses[i] === 0 ? '\t* [' : '\t[').number(memory.scores[i]);
    output.text('] ').word(rows.english, memory.candidates[i]).text('\n');
  };
  rows.words.forEach((word, set) => {
    output.text(`<${word}>\n`);
    const { order } = rankScores(scores.subarray(rows.start[set], rows.start[set + 1]));
    for (let first = 0; first < order.length; first += chunk) {
      const places = order.subarray(first, first + chunk);
      loadRows(memory, rows, scores, rows.start[set], places);
      writeChunk(output, memory, places.length, 1, writeLine);
    }
  });
}

/** Writes one score on each line. */
export function writeScoreLines(output: TextOutput, scores: Float32Array): void {
  const { memory, chunk } = prepare({ start: Int32Array.of(0), bytes: new Uint8Array() }, 0);
  const writeLine = (i: number): void => void output.number(memory.scores[i]).text('\n');
  for (let first = 0; first < scores.length; first += chunk) {
    memory.scores.set(scores.subarray(first, first + chunk));
    writeChunk(output, memory, Math.min(chunk, scores.length - first), 0, writeLine);
  }
}

/** Loads the English words. `chunk` is the number of lines that fit in the memory at once. */
function prepare({ start, bytes }: PackedWords, prefixBytes: number): { memory: Memory; chunk: number } {
  let longest = 0;
  for (let id = 1; id < start.length; id++) longest = Math.max(longest, start[id] - start[id - 1]);
  const lineBytes = prefixBytes + longest + SPARE_BYTES;
  if (
    !latest ||
    latest.starts.length < start.length ||
    latest.words.length < bytes.length + SPARE_BYTES ||
    latest.text.length < lineBytes
  ) {
    latest = createWorkspace(layoutFor(start.length - 1, bytes.length, Math.max(MIN_TEXT_BYTES, lineBytes)));
    latest.powersOfTen.set(Array.from(latest.powersOfTen, (_, exponent) => Number(`1e${exponent}`)));
  }
  latest.starts.set(start);
  latest.words.set(bytes);
  return { memory: latest, chunk: Math.min(MAX_ROWS_PER_CHUNK, Math.floor(latest.text.length / lineBytes)) };
}

function loadRows(to: Memory, from: CandidateRows, scores: Float32Array, first: number, places: Int32Array): void {
  for (let i = 0; i < places.length; i++) {
    const row = first + places[i];
    to.scores[i] = scores[row];
    to.losses[i] = from.loss[row];
    to.candidates[i] = from.candidates[row];
  }
}

/** `writeLine` gets each row with a very small or very large score, which the kernel does not write. */
function writeChunk(
  output: TextOutput,
  { kernels, scores, starts, words, candidates, losses, powersOfTen, text, result }: Memory,
  count: number,
  hasCandidates: 0 | 1,
  writeLine: (row: number) => void,
): void {
  for (let row = 0; row < count; row++) {
    row = kernels.writeScoreLines(
      scores.byteOffset,
      hasCandidates,
      starts.byteOffset,
      words.byteOffset,
      candidates.byteOffset,
      losses.byteOffset,
      powersOfTen.byteOffset,
      row,
      count,
      text.byteOffset,
      result.byteOffset,
    );
    output.bytes(text.subarray(0, result[0]));
    if (row < count) writeLine(row);
  }
}
