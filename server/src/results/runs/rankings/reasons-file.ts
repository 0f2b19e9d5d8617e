import { appendFileSync, writeFileSync } from 'node:fs';
import { open } from 'node:fs/promises';
import { crc32 } from 'node:zlib';
import { Growable } from '../../../base/collections/growable';
import { Vocabulary } from '../../../base/collections/vocabulary';
import { hasSignature } from '../../../base/files/column-file';
import { accessing } from '../../../base/files/file-errors';
import { checkVersion, damagedFileError, wrongFormatError } from '../../../base/files/stored-format';
import type { FeatureMatrix } from '../../../learning/data/feature-matrix';
import type { Explanation } from '../../../learning/models/model';
import type { WordSet } from '../../../protocol/run';

// A reasons file has a line with the format and version, and then 32-bit floats. Each stored candidate of each word has
// its place, its dense values, a list of its sparse values, a base score, and a list of contributions. A list is a
// count followed by that many pairs of a name's index and an amount.
const format = { name: 'reasons', version: 1 };
const signature = `rerank-lab ${format.name} `;
const MAX_HEADER_LENGTH = 32;

/**
 * The index of a reasons file. It is stored with the rankings, so that its checksums detect another run's reasons file.
 */
export interface ReasonsIndex {
  /** The dense features come first. */
  readonly names: readonly string[];
  readonly denseCount: number;
  /** The bytes of word `i` are those from `start[i]` up to `start[i + 1]`. */
  readonly start: Float64Array;
  /** The CRC-32 of each word's bytes. */
  readonly checksums: Uint32Array;
}

export interface StoredCandidate {
  /** The position in the word's ranking, from 0. */
  readonly place: number;
  /** Feature values, keyed by index in `ReasonsIndex.names`. */
  readonly values: ReadonlyMap<number, number>;
  /** Empty unless an explanation was passed to `addCandidate`. */
  readonly explanation: Explanation;
}

export function reasonsFileName(set: WordSet): string {
  return `${set}.reasons`;
}

/** Writes candidates word by word. Keeps in memory only those added since the last `flush`. */
export class ReasonsWriter {
  private readonly names = new Vocabulary();
  private readonly start = new Growable(Float64Array);
  private readonly checksums = new Growable(Uint32Array);
  private readonly numbers = new Growable(Float32Array);
  private wordStart = 0;
  private denseCount = 0;

  constructor(private readonly file: string) {
    const head = `${signature}${format.version}\n`;
    writeFileSync(file, head);
    this.start.push(head.length);
  }

  /** Dense features must be the same in every call. */
  addCandidate(place: number, features: FeatureMatrix, row: number, explanation?: Explanation): void {
    const { numbers } = this;
    numbers.push(place);
    if ('columns' in features) {
      while (this.denseCount < features.names.length) this.names.add(features.names[this.denseCount++]);
      for (const column of features.columns) numbers.push(column[row]);
      numbers.push(0);
    } else {
      const { start, column, value } = features.rows;
      numbers.push(start[row + 1] - start[row]);
      for (let cell = start[row]; cell < start[row + 1]; cell++)
        this.addPair(features.names[column[cell]], value[cell]);
    }
    numbers.push(explanation?.base ?? 0);
    numbers.push(explanation?.contributions.size ?? 0);
    explanation?.contributions.forEach((amount, name) => this.addPair(name, amount));
  }

  endWord(): void {
    const word = this.pendingBytes().subarray(this.wordStart);
    this.checksums.push(crc32(word));
    this.start.push(this.start.view()[this.start.length - 1] + word.length);
    this.wordStart += word.length;
  }

  flush(): void {
    appendFileSync(this.file, this.pendingBytes());
    this.numbers.length = this.wordStart = 0;
  }

  index(): ReasonsIndex {
    const { names, denseCount, start, checksums } = this;
    return { names: names.words, denseCount, start: start.view(), checksums: checksums.view() };
  }

  private pendingBytes(): Uint8Array {
    const { buffer, byteLength } = this.numbers.view();
    return new Uint8Array(buffer, 0, byteLength);
  }

  private addPair(name: string, amount: number): void {
    this.numbers.push(this.names.add(name));
    this.numbers.push(amount);
  }
}

/** Reads only the candidates of the word at index `word`. */
export async function readReasons(file: string, index: ReasonsIndex, word: number): Promise<StoredCandidate[]> {
  const numbers = await accessing('read', file, () => readNumbers(file, index, word));
  let at = 0;
  const next = (): number => numbers[at++];
  const list = (): [number, number][] => Array.from({ length: next() }, () => [next(), next()]);

  const candidates: StoredCandidate[] = [];
  while (at < numbers.length) {
    const place = next();
    const dense = Array.from({ length: index.denseCount }, next);
    const values = new Map([...dense.entries(), ...list()]);
    const base = next();
    const contributions = new Map(list().map(([name, amount]) => [index.names[name], amount]));
    candidates.push({ place, values, explanation: { base, contributions } });
  }
  return candidates;
}

async function readNumbers(file: string, { start, checksums }: ReasonsIndex, word: number): Promise<Float32Array> {
  const handle = await open(file);
  try {
    const { buffer: head } = await handle.read(Buffer.alloc(MAX_HEADER_LENGTH), 0, MAX_HEADER_LENGTH, 0);
    if (!hasSignature(head, format)) throw wrongFormatError(file, format);
    checkVersion(file, format, parseInt(head.toString('latin1', signature.length), 10));
    const bytes = new Uint8Array(start[word + 1] - start[word]);
    const { bytesRead } = await handle.read(bytes, 0, bytes.length, start[word]);
    if (bytesRead < bytes.length || crc32(bytes) !== checksums[word]) throw damagedFileError(file, format);
    return new Float32Array(bytes.buffer);
  } finally {
    await handle.close();
  }
}
