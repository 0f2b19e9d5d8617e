import { brotliCompressSync, brotliDecompressSync, constants } from 'node:zlib';
import { Scanner } from '../text/scanner';

/** The compact form in which a file is kept until it needs to be parsed. */
export interface StoredFile {
  path: string;
  compressed: Buffer;
  /** Sorted search keys. A hash collision is harmless: it only causes an unnecessary parse. */
  keys: Int32Array;
}

/** The kinds of search key: a word in the code, a name that the file may declare, `X::X`, and the file's name. */
export const keyKinds = { mentions: 0, declares: 1, constructs: 2, isNamed: 3 } as const;
export type KeyKind = (typeof keyKinds)[keyof typeof keyKinds];

const fastest = { params: { [constants.BROTLI_PARAM_QUALITY]: 1 } };

export function storeFile(path: string, text: string): StoredFile {
  const keys = keysOf(text).add(keyOf(keyKinds.isNamed, baseName(path)));
  // zlib returns a view of a larger buffer. Copy the bytes so that the larger buffer can be freed.
  const compressed = Buffer.from(new Uint8Array(brotliCompressSync(text, fastest)).buffer);
  return { path, compressed, keys: new Int32Array(keys).sort() };
}

export function textOf(file: StoredFile): string {
  return brotliDecompressSync(file.compressed).toString();
}

export function keyOf(kind: KeyKind, word: string): number {
  return hash(word, 0, word.length) | kind;
}

export function hasKey({ keys }: StoredFile, key: number): boolean {
  let low = 0;
  for (let high = keys.length - 1; low < high;) {
    const middle = (low + high) >> 1;
    if (keys[middle] < key) low = middle + 1;
    else high = middle;
  }
  return keys[low] === key;
}

export function baseName(path: string): string {
  return path.slice(Math.max(path.lastIndexOf('/'), path.lastIndexOf('\\')) + 1);
}

const hashesOf = (...words: string[]): number[] => words.map((word) => hash(word, 0, word.length));
const [define, typedef] = hashesOf('define', 'typedef');
const classKeywords = hashesOf('class', 'struct');
const assigningKeywords = hashesOf('using', 'namespace', 'const', 'constexpr');

/**
 * Collects the search keys of a file. Declarations are over-estimated: any word in a class head counts as declared, and
 * so does the X in `typedef T X;`, `using X =`, `const T X =` and `#define X`.
 */
function keysOf(text: string): Set<number> {
  const keys = new Set<number>();
  const scanner = new Scanner(text);
  let statement: 'class' | 'typedef' | 'assigning' | undefined;
  let head: number[] = [];
  let previous = 0;
  while (scanner.next()) {
    const { kind, start, end } = scanner;
    if (kind === 'word') {
      const word = hash(text, start, end);
      keys.add(word | keyKinds.mentions);
      if (previous === define) keys.add(word | keyKinds.declares);
      if (previous === word && text[start - 1] === ':') keys.add(word | keyKinds.constructs);
      if (statement === 'class') head.push(word);
      if (word === typedef) statement = 'typedef';
      else if (assigningKeywords.includes(word)) statement ??= 'assigning';
      else if (classKeywords.includes(word) && statement !== 'typedef') [statement, head] = ['class', []];
      previous = word;
    } else if (statement && kind === 'symbol' && end === start + 1) {
      const symbol = text[start];
      const followsName = statement === 'typedef' ? ';,' : statement === 'assigning' ? '=[' : '';
      if (followsName.includes(symbol)) keys.add(previous | keyKinds.declares);
      if (statement === 'class' && '{:'.includes(symbol)) for (const word of head) keys.add(word | keyKinds.declares);
      if (';{:'.includes(symbol) || (statement === 'class' && symbol === '>')) statement = undefined;
    }
  }
  return keys;
}

/** FNV-1a, truncated to the integers that V8 keeps unboxed. The lowest two bits are reserved for the kind of key. */
function hash(text: string, start: number, end: number): number {
  let value = 0x811c9dc5 | 0;
  for (let at = start; at < end; at++) value = Math.imul(value ^ text.charCodeAt(at), 0x01000193);
  return ((value ^ (value >>> 15)) << 3) >> 1;
}
