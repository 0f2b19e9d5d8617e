import type { CountOptions } from '../../inputs/counts/count-corpus';
import { readDocuments } from '../../inputs/text/corpus-files';
import { lettersPattern } from '../../inputs/words/extra-letters';
import { normalizeWord } from '../../inputs/words/normalize-word';
import { Tokenizer } from '../../inputs/words/tokenizer';
import type { ExampleLine } from '../../protocol/word-queries';

export const EXAMPLES_WANTED = 3;
/** In characters, on each side of the word. */
const CONTEXT = 70;

export interface FoundLines {
  readonly lines: ExampleLine[];
  /** Whether `mayRead` ended the search. */
  readonly cutShort: boolean;
}

/** The first distinct lines that hold the word. The corpus is streamed, for as long as `mayRead` allows more bytes. */
export async function findLines(
  corpus: string,
  word: string,
  mayRead: (bytes: number) => boolean,
  options?: CountOptions,
): Promise<FoundLines> {
  const wanted = normalizeWord(word);
  const locate = locatorOf(wanted, options?.extraLetters);
  const found = new Map<string, ExampleLine>();
  const stop = new Error('The search has ended.');
  let document = '';

  function addText(bytes: Buffer, start: number, end: number): void {
    if (!mayRead(end - start + 1)) throw stop;
    const text = bytes.toString('utf8', start, end).replaceAll('\u00ad', '');
    if (!normalizeWord(text).includes(wanted)) return;
    for (const line of text.normalize('NFC').split(/[\n\r\u2028\u2029]/)) {
      const folded = normalizeWord(line);
      const at = locate(folded);
      if (at < 0 || found.has(folded)) continue;
      // Lower-casing can compose an accent, and the offsets then fit the folded line alone.
      found.set(folded, {
        ...excerpt(folded.length === line.length ? line : folded, at, at + wanted.length),
        document,
      });
      if (found.size === EXAMPLES_WANTED) throw stop;
    }
  }

  try {
    if (wanted !== '') await readDocuments(corpus, { startDocument: (id) => (document = id), addText }, options);
    return { lines: [...found.values()], cutShort: false };
  } catch (error) {
    if (error !== stop) throw error;
    return { lines: [...found.values()], cutShort: found.size < EXAMPLES_WANTED };
  }
}

/** Finds where the word stands in a line, or -1. Inside a longer run of letters, the tokenizer says whether it counts. */
function locatorOf(word: string, extraLetters = ''): (line: string) => number {
  const run = `[${lettersPattern(extraLetters)}\\p{M}\\u200c\\u200d]*`;
  const [lettersBefore, lettersAfter] = [`${run}$`, `^${run}`].map((pattern) => new RegExp(pattern, 'u'));
  const tokenizer = new Tokenizer(extraLetters);
  const splitsOut = (letters: string): boolean => {
    const bytes = Buffer.from(letters);
    tokenizer.tokens.length = 0;
    tokenizer.add(bytes, 0, bytes.length);
    const id = tokenizer.vocabulary.idOf(word);
    return id >= 0 && tokenizer.tokens.view().includes(id);
  };
  return (line) => {
    for (let at = line.indexOf(word); at >= 0; at = line.indexOf(word, at + 1)) {
      const end = at + word.length;
      const before = lettersBefore.exec(line.slice(Math.max(0, at - 20), at))?.[0];
      const after = lettersAfter.exec(line.slice(end, end + 20))?.[0];
      if ((!before && !after) || splitsOut(`${before}${word}${after}`)) return at;
    }
    return -1;
  };
}

function excerpt(line: string, start: number, end: number): Omit<ExampleLine, 'document'> {
  const before = line.slice(Math.max(0, start - CONTEXT), start);
  const after = line.slice(end, end + CONTEXT);
  // A cut falls at a space if one is near, and never inside a surrogate pair.
  return {
    before: start > CONTEXT ? `…${before.replace(/^[^ ]{0,20} |^\p{Cs}/u, '')}` : before,
    match: line.slice(start, end),
    after: end + CONTEXT < line.length ? `${after.replace(/ [^ ]{0,20}$|\p{Cs}$/u, '')}…` : after,
  };
}
