import { brotliCompressSync, brotliDecompressSync, constants } from 'node:zlib';
import { Scanner } from '../text/scanner';

/** All that is kept of a file until it turns out to matter. */
export interface StoredFile {
  path: string;
  compressed: Buffer;
  /** Sorted. A key may be there by chance, which only costs a needless parse. */
  keys: Int32Array;
}

/** What a file can be found by: a word in its code, a name that it seems to declare, `X::X`, or its own name. */
export const roles = { mentions: 0, declares: 1, constructs: 2, isNamed: 3 } as const;
export type Role = (typeof roles)[keyof typeof roles];

const fastest = { params: { [constants.BROTLI_PARAM_QUALITY]: 1 } };

export function storeFile(path: string, text: string): StoredFile {
  const keys = keysOf(text).add(keyOf(roles.isNamed, baseName(path)));
  // The copy lets go of the larger buffer that zlib's result is a view of.
  const compressed = Buffer.from(new Uint8Array(brotliCompressSync(text, fastest)).buffer);
  return { path, compressed, keys: new Int32Array(keys).sort() };
}

export function textOf(file: StoredFile): string {
  return brotliDecompressSync(file.compressed).toString();
}

export function keyOf(role: Role, word: string): number {
  return hash(word, 0, word.length) | role;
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

/** Errs towards "declares": any word of a class head, `typedef T X;`, `using X =`, `const T X =` and `#define X`. */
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
      keys.add(word | roles.mentions);
      if (previous === define) keys.add(word | roles.declares);
      if (previous === word && text[start - 1] === ':') keys.add(word | roles.constructs);
      if (statement === 'class') head.push(word);
      if (word === typedef) statement = 'typedef';
      else if (assigningKeywords.includes(word)) statement ??= 'assigning';
      else if (classKeywords.includes(word) && statement !== 'typedef') [statement, head] = ['class', []];
      previous = word;
    } else if (statement && kind === 'symbol' && end === start + 1) {
      const symbol = text[start];
      const followsName = statement === 'typedef' ? ';,' : statement === 'assigning' ? '=[' : '';
      if (followsName.includes(symbol)) keys.add(previous | roles.declares);
      if (statement === 'class' && '{:'.includes(symbol)) for (const word of head) keys.add(word | roles.declares);
      if (';{:'.includes(symbol) || (statement === 'class' && symbol === '>')) statement = undefined;
    }
  }
  return keys;
}

/** FNV-1a, cut to the integers that V8 keeps unboxed, with the lowest two bits left for a role. */
function hash(text: string, start: number, end: number): number {
  let value = 0x811c9dc5 | 0;
  for (let at = start; at < end; at++) value = Math.imul(value ^ text.charCodeAt(at), 0x01000193);
  return ((value ^ (value >>> 15)) << 3) >> 1;
}
