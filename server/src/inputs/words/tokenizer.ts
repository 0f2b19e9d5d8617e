import { ByteInterner } from '../../base/collections/byte-interner';
import { Growable } from '../../base/collections/growable';
import { memoize } from '../../base/collections/memoize';
import { Vocabulary } from '../../base/collections/vocabulary';
import { codePointsOf, isWord, lettersPattern } from './extra-letters';
import { normalizeWord, withDotlessI } from './normalize-word';

/** Stands between the tokens of two lines. */
export const LINE_END = -1;

export type LineSplitter = (line: string) => readonly string[];

const LINE_BREAKS = /[\n\r\u2028\u2029]+/u;
const [UNKNOWN, OTHER, LETTER, ATTACHED, LINE_BREAK] = [0, 1, 2, 3, 4];
const characterKinds = new Uint8Array(0x110000);

/** Soft hyphens are only hints for line breaking. Joiners spell words in Persian and Indic scripts, but end none. */
const INVISIBLE = /\u00ad|[\u200c\u200d]+$/gu;
/** Joins the two ways to put a word with a capital `I` in lower case, until it is known which is meant. */
const OR = '\0';
const UNSPACED_SCRIPT = /[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}\p{sc=Thai}\p{sc=Lao}\p{sc=Khmer}\p{sc=Myanmar}]/u;

/** Turns text into word ids. A word is a run of letters with their combining marks, in `normalizeWord`'s form. */
export class Tokenizer {
  readonly vocabulary = new Vocabulary();
  readonly tokens = new Growable(Int32Array);
  private readonly spellings = new ByteInterner();
  /** For each distinct spelling: its word, or its several words in a script without spaces. */
  private readonly wordsOfSpelling: (number | number[])[] = [];
  private readonly extraLetters: ReadonlySet<number>;

  constructor(extraLetters = '') {
    this.extraLetters = codePointsOf(extraLetters);
  }

  /** Appends the tokens of the valid UTF-8 in `bytes[start..end)`, and a line end. */
  add(bytes: Buffer, start: number, end: number): void {
    const extraLetters = this.extraLetters.size > 0 ? this.extraLetters : undefined;
    let wordStart = -1;
    for (let i = start, size; i < end; i += size) {
      let codePoint = bytes[i];
      size = codePoint < 0x80 ? 1 : Math.clz32(~codePoint << 24);
      if (size > 1) codePoint &= 0xff >> (size + 1);
      for (let next = 1; next < size; next++) codePoint = (codePoint << 6) | (bytes[i + next] & 0x3f);

      const kind = characterKinds[codePoint] === UNKNOWN ? classify(codePoint) : characterKinds[codePoint];
      if (kind === LETTER || extraLetters?.has(codePoint)) {
        if (wordStart < 0) wordStart = i;
      } else if (kind !== ATTACHED) {
        if (wordStart >= 0) this.addWord(bytes, wordStart, i);
        if (kind === LINE_BREAK) this.tokens.push(LINE_END);
        wordStart = -1;
      }
    }
    if (wordStart >= 0) this.addWord(bytes, wordStart, end);
    this.tokens.push(LINE_END);
  }

  /** As `add`, where `split` says what the words are. */
  addSplit(text: string, split: LineSplitter): void {
    for (const line of text.split(LINE_BREAKS)) {
      for (const word of line === '' ? [] : split(line)) {
        // Our files give a word a cell of a line.
        if (word !== '') this.tokens.push(this.vocabulary.add(normalizeWord(word).replace(/[\t\n\r]/g, ' ')));
      }
      this.tokens.push(LINE_END);
    }
  }

  /** Call it after the last text. `Işık` becomes `ışık` if that is commoner in the text than `işık`, as in Turkish. */
  settleCapitalI(): void {
    const { vocabulary } = this;
    const tokens = this.tokens.view();
    const counts = new Uint32Array(vocabulary.size);
    for (let i = 0; i < tokens.length; i++) if (tokens[i] !== LINE_END) counts[tokens[i]]++;
    const countOf = (word: string): number => counts[vocabulary.idOf(word)] ?? 0;
    const settled = Int32Array.from([...vocabulary.words], (word, id) => {
      const [dotted, dotless] = word.split(OR);
      return dotless === undefined ? id : vocabulary.add(countOf(dotless) > countOf(dotted) ? dotless : dotted);
    });
    for (let i = 0; i < tokens.length; i++) if (tokens[i] !== LINE_END) tokens[i] = settled[tokens[i]];
  }

  private addWord(bytes: Buffer, start: number, end: number): void {
    const spelling = this.spellings.intern(bytes, start, end);
    const words = (this.wordsOfSpelling[spelling] ??= this.wordsIn(bytes.toString('utf8', start, end)));
    if (typeof words === 'number') this.tokens.push(words);
    else this.tokens.append(words);
  }

  private wordsIn(spelling: string): number | number[] {
    if (!isWord(spelling)) return [];
    const ids = splitUnspaced(spelling.normalize('NFC').replace(INVISIBLE, '')).map((word) =>
      this.vocabulary.add(word.includes('I') ? formOf(word) + OR + formOf(withDotlessI(word)) : formOf(word)),
    );
    return ids.length === 1 ? ids[0] : ids;
  }
}

/** All of a line, in pieces. Those that the `Tokenizer` takes for words have the form that it gives them. */
export function piecesOf(line: string, extraLetters = ''): { text: string; word?: string }[] {
  return line.split(spellingWith(extraLetters)).flatMap((text, index) => {
    if (index % 2 === 0 || !isWord(text)) return text === '' ? [] : [{ text }];
    return splitUnspaced(text).map((part) => ({ text: part, word: formOf(part) }));
  });
}

const spellingWith = memoize((extraLetters: string) => {
  const letters = lettersPattern(extraLetters);
  return new RegExp(`([${letters}][${letters}\\p{M}\\u00ad\\u200c\\u200d]*)`, 'u');
});

function formOf(spelling: string): string {
  return normalizeWord(spelling.replace(INVISIBLE, ''));
}

let segmenter: Intl.Segmenter | undefined;

function splitUnspaced(spelling: string): string[] {
  if (!UNSPACED_SCRIPT.test(spelling)) return [spelling];
  segmenter ??= new Intl.Segmenter('und', { granularity: 'word' });
  return Array.from(segmenter.segment(spelling), ({ segment }) => segment);
}

function classify(codePoint: number): number {
  const character = String.fromCodePoint(codePoint);
  let kind = OTHER;
  if (/\p{L}/u.test(character)) kind = LETTER;
  else if (/\p{M}|\u00ad|\u200c|\u200d/u.test(character)) kind = ATTACHED;
  else if (LINE_BREAKS.test(character)) kind = LINE_BREAK;
  return (characterKinds[codePoint] = kind);
}
