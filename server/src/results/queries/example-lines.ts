import { toNormalForm } from '../../base/normal-form';
import type { CountOptions } from '../../inputs/counts/count-corpus';
import { readSide } from '../../inputs/load/load-text';
import { Reading } from '../../inputs/reading/reading';
import type { Segment } from '../../inputs/reading/segment';
import { normalizeWord } from '../../inputs/words/normalize-word';
import { lettersPattern, type Orthography } from '../../inputs/words/orthography';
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

/** The first `count` distinct lines that hold the word. The corpus is streamed, for as long as `mayRead` allows more bytes. */
export async function findLines(
  corpus: string,
  word: string,
  mayRead: (bytes: number) => boolean,
  options: CountOptions = {},
  count = EXAMPLES_WANTED,
): Promise<FoundLines> {
  const wanted = normalizeWord(word);
  const locate = locatorOf(wanted, options);
  const found = new Map<string, ExampleLine>();
  const stop = new Error('The search has ended.');
  let document = '';

  function addSegment(segment: Segment): void {
    if (!mayRead(Buffer.byteLength(segment.text) + 1)) throw stop;
    const text = segment.text.replaceAll('\u00ad', '');
    if (!normalizeWord(text).includes(wanted)) return;
    for (const line of toNormalForm(text).split(/[\n\r\u2028\u2029]/)) {
      const folded = normalizeWord(line);
      const at = locate(folded);
      if (at < 0 || found.has(folded)) continue;
      // Normalising can change the length. The offsets are then valid only in the normalised line.
      found.set(folded, {
        ...excerpt(folded.length === line.length ? line : folded, at, at + wanted.length),
        document,
      });
      if (found.size === count) throw stop;
    }
  }

  try {
    const sink = { startDocument: (id: string) => (document = id), addSegment };
    if (wanted !== '') await readSide(corpus, options.side ?? 'foreign', sink, new Reading(options));
    return { lines: [...found.values()], cutShort: false };
  } catch (error) {
    if (error !== stop) throw error;
    return { lines: [...found.values()], cutShort: found.size < count };
  }
}

/** Returns a function that finds the word in a line, or gives -1. Inside a longer run of letters, the tokenizer decides. */
function locatorOf(word: string, orthography: Orthography): (line: string) => number {
  const run = `[${lettersPattern(orthography.extraLetters ?? '')}\\p{M}\\u200c\\u200d]*`;
  const [lettersBefore, lettersAfter] = [`${run}$`, `^${run}`].map((pattern) => new RegExp(pattern, 'u'));
  const tokenizer = new Tokenizer(orthography);
  const splitsOut = (letters: string): boolean => {
    tokenizer.tokens.length = 0;
    tokenizer.addText(letters);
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
