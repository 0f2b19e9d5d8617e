/** Words as UTF-8 in shared memory, so that passing them to a worker copies nothing. */
export interface PackedWords {
  /** Word `i` is the bytes from `start[i]` up to `start[i + 1]`. */
  readonly start: Int32Array;
  readonly bytes: Uint8Array;
}

const packed = new WeakMap<readonly string[], PackedWords>();

/** Packs each array once, so its words must not be replaced afterwards. */
export function packWords(words: readonly string[]): PackedWords {
  const known = packed.get(words);
  if (known?.start.length === words.length + 1) return known;
  const start = new Int32Array(new SharedArrayBuffer(4 * (words.length + 1)));
  words.forEach((word, i) => (start[i + 1] = start[i] + Buffer.byteLength(word)));
  const shared = new SharedArrayBuffer(start[words.length]);
  const buffer = Buffer.from(shared);
  words.forEach((word, i) => buffer.write(word, start[i]));
  const result = { start, bytes: new Uint8Array(shared) };
  packed.set(words, result);
  return result;
}
