import { ByteInterner } from '../../base/collections/byte-interner';
import { Growable } from '../../base/collections/growable';
import { getOrCompute, memoize } from '../../base/collections/memoize';
import { Vocabulary } from '../../base/collections/vocabulary';
import { toNormalForm } from '../../base/normal-form';
import { lowerCase, normalizeWord, withDotlessI } from './normalize-word';
import { codePointsOf, isWord, lettersPattern, type Orthography, UNSPACED_SCRIPTS } from './orthography';

/** The token that separates two lines. */
export const LINE_END = -1;

export type LineSplitter = (line: string) => readonly string[];

const LINE_BREAKS = /[\n\r\u2028\u2029]+/u;
const [UNKNOWN, OTHER, LETTER, ATTACHED, LINE_BREAK] = [0, 1, 2, 3, 4];
const characterKinds = new Uint8Array(0x110000);

/** Soft hyphens only mark where a line may break. Joiners are part of Persian and Indic words, but not at their end. */
const INVISIBLE = /\u00ad|(?<![\u200c\u200d])[\u200c\u200d]+$/gu;
/** Separates the two lower-case forms of a word with a capital `I`, until `settleCapitalI` has chosen one. */
const OR = '\0';
const UNSPACED_SCRIPT = new RegExp(`[${UNSPACED_SCRIPTS}]`, 'u');
/** Where the apostrophe is a letter, a word between these two is still a quoted word. */
const QUOTED = /^‘(.+)’$/;
/** Letters of the normalised form that can be typed in more than one way. */
const HAS_SPELLINGS = /['یک]/;

/** Turns text into word ids. A word is a run of letters with their combining marks, in `normalizeWord`'s form. */
export class Tokenizer {
  readonly vocabulary = new Vocabulary();
  readonly tokens = new Growable(Int32Array);
  private readonly spellings = new ByteInterner();
  /** For each distinct spelling: its word, or its several words in a script without spaces. */
  private readonly wordsOfSpelling: (number | number[])[] = [];
  private readonly extraLetters: ReadonlySet<number>;

  private readonly spellingCounts: number[] = [];
  /** The spellings of the words that can be typed in more than one way. */
  private readonly variants: { spelling: number; word: string; shown: string }[] = [];
  private encoded = Buffer.alloc(0);

  constructor(private readonly orthography: Orthography = {}) {
    this.extraLetters = codePointsOf(orthography.extraLetters ?? '');
  }

  /** Appends the tokens of a text, and a line end. */
  addText(text: string): void {
    // No UTF-16 unit takes more than three bytes.
    if (this.encoded.length < 3 * text.length) this.encoded = Buffer.allocUnsafe(3 * text.length + 4096);
    this.scan(this.encoded, this.encoded.write(text));
  }

  /** Each word that is most often typed in another way than its normalised form, with that spelling. */
  usualSpellings(): [word: string, spelling: string][] {
    const counts = new Map<string, Map<string, number>>();
    for (const { spelling, word, shown } of this.variants) {
      const own = getOrCompute(counts, word, () => new Map<string, number>());
      own.set(shown, (own.get(shown) ?? 0) + this.spellingCounts[spelling]);
    }
    return Array.from(counts, ([word, own]): [string, string] => [
      word,
      [...own].sort((a, b) => b[1] - a[1])[0][0],
    ]).filter(([word, shown]) => word !== shown);
  }

  /** Scans bytes, so that only the first occurrence of each spelling makes a string. */
  private scan(bytes: Buffer, end: number): void {
    const extraLetters = this.extraLetters.size > 0 ? this.extraLetters : undefined;
    let wordStart = -1;
    for (let i = 0, size; i < end; i += size) {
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

  /** Like `addText`, but `split` decides what the words are. */
  addSplit(text: string, split: LineSplitter): void {
    for (const line of text.split(LINE_BREAKS)) {
      for (const word of line === '' ? [] : split(line)) {
        // A word must fit in one cell of a tab-separated file.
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
    const words = (this.wordsOfSpelling[spelling] ??= this.wordsIn(bytes.toString('utf8', start, end), spelling));
    this.spellingCounts[spelling] = (this.spellingCounts[spelling] ?? 0) + 1;
    if (typeof words === 'number') this.tokens.push(words);
    else this.tokens.append(words);
  }

  private wordsIn(text: string, spelling: number): number | number[] {
    if (!isWord(text)) return [];
    const ids = splitUnspaced(toNormalForm(text).replace(INVISIBLE, ''), this.orthography).map((typed) => {
      const word = formOf(typed);
      if (HAS_SPELLINGS.test(word))
        this.variants.push({ spelling, word, shown: lowerCase(typed.replace(QUOTED, '$1')) });
      return this.vocabulary.add(typed.includes('I') ? word + OR + formOf(withDotlessI(typed)) : word);
    });
    return ids.length === 1 ? ids[0] : ids;
  }
}

/** Divides a whole line into pieces. A piece that the `Tokenizer` takes for a word has its normalised form too. */
export function piecesOf(line: string, orthography: Orthography = {}): { text: string; word?: string }[] {
  return [...eachPieceOf(line, orthography)];
}

/** The same pieces one at a time, for a line of any length. */
export function* eachPieceOf(line: string, orthography: Orthography = {}): Generator<{ text: string; word?: string }> {
  const spelling = spellingWith(orthography.extraLetters ?? '');
  for (let start = 0; start < line.length;) {
    spelling.lastIndex = start;
    const { 0: text, index } = spelling.exec(line) ?? { 0: '', index: line.length };
    if (index > start) yield { text: line.slice(start, index) };
    start = index + text.length;
    if (text === '') return;
    if (!isWord(text)) yield { text };
    else for (const part of splitUnspaced(text, orthography)) yield { text: part, word: formOf(part) };
  }
}

const spellingWith = memoize((extraLetters: string) => {
  const letters = lettersPattern(extraLetters);
  return new RegExp(`[${letters}][${letters}\\p{M}\\u00ad\\u200c\\u200d]*`, 'gu');
});

function formOf(spelling: string): string {
  return normalizeWord(spelling.replace(INVISIBLE, '').replace(QUOTED, '$1'));
}

/** The segmenter takes quadratic time, so it gets at most this many characters at once. */
const SEGMENTER_WINDOW = 1000;
let segmenter: Intl.Segmenter | undefined;

function splitUnspaced(spelling: string, { wordBreaks }: Orthography): string[] {
  if (wordBreaks === 'spaces' || !UNSPACED_SCRIPT.test(spelling)) return [spelling];
  segmenter ??= new Intl.Segmenter('und', { granularity: 'word' });
  const words: string[] = [];
  for (let start = 0; start < spelling.length;) {
    const end = start + SEGMENTER_WINDOW;
    const found = Array.from(segmenter.segment(spelling.slice(start, end)), ({ segment }) => segment);
    // The last words of a window may be cut wrongly, so the next window starts with them.
    const kept = end < spelling.length ? found.slice(0, Math.max(1, found.length - 10)) : found;
    words.push(...kept);
    start += kept.join('').length;
  }
  return words;
}

function classify(codePoint: number): number {
  const character = String.fromCodePoint(codePoint);
  let kind = OTHER;
  if (/\p{L}/u.test(character)) kind = LETTER;
  else if (/\p{M}|\u00ad|\u200c|\u200d/u.test(character)) kind = ATTACHED;
  else if (LINE_BREAKS.test(character)) kind = LINE_BREAK;
  return (characterKinds[codePoint] = kind);
}
