import { access, constants, open } from 'node:fs/promises';
import type { DictionaryChange, OffsetEdit, WordPair } from '../../messages/word-queries';
import { InputError } from '../../problems/input-error';
import { normalizeWord } from '../corpus/normalize-word';
import { cellsOf, separatorOf, splitOutsideQuotes } from './dictionary-cells';
import { parseDictionary } from './dictionary-file';
import { accessing, quote } from './file-errors';
import { readText } from './text-input';

/** Throws an `InputError` that says why an editor could not add to the file. */
export async function checkEditable(file: string): Promise<void> {
  const refuse = (message: string): InputError => InputError.at({ file }, 'uneditable-dictionary', message);
  await accessing('read', file, async () => {
    const handle = await open(file);
    try {
      const { buffer: magic } = await handle.read(Buffer.alloc(2), 0, 2, 0);
      if (magic.readUInt16BE() === GZIP_MAGIC) {
        throw refuse('A gzipped dictionary cannot be edited. Unpack it, point dictfile at it, and train again.');
      }
      // An administrator may write anywhere, but the mode still says what the owner wants.
      const mayWrite = await access(file, constants.W_OK).then(
        () => true,
        () => false,
      );
      if (!mayWrite || ((await handle.stat()).mode & WRITE_BITS) === 0) {
        throw refuse('This dictionary is read-only. Make it writable, or point dictfile at a copy and train again.');
      }
    } finally {
      await handle.close();
    }
  });
  // The editor would open a legacy code page as UTF-8, and spoil it on saving.
  await readText(file);
}

/** The pairs that training would read, in order and in `normalizeWord`'s form. */
export function pairsIn(text: string): WordPair[] {
  return parseDictionary('', text).pairs.map(([foreign, english]) => [normalizeWord(foreign), normalizeWord(english)]);
}

/** Edits that keep to the text's separator and line ends. Removing a pair that was added restores the text. */
export function dictionaryEdits(file: string, text: string, { action, pair }: DictionaryChange): OffsetEdit[] {
  const { lines, separator } = layoutOf(text);
  const [foreign, english] = pair.map(normalizeWord);
  const holdsPair = (line: string): boolean =>
    pairsOf(line, separator).some((each) => each[0] === foreign && each[1] === english);
  const holders = lines.filter(
    (line) => normalizeWord(line.text).includes(foreign.split('"')[0]) && holdsPair(line.text),
  );

  if (action === 'remove') {
    const edits = holders.map(({ text: line, start, next }): OffsetEdit => {
      const [head, ...cells] = splitOutsideQuotes(line, separator);
      const kept = [head, ...cells.filter((cell) => !holdsPair(head + separator + cell))].join(separator);
      const holdsOthers = separator !== ' ' && cellsOf(kept, separator).slice(1).join('') !== '';
      return holdsOthers ? { start, end: start + line.length, text: kept } : { start, end: next, text: '' };
    });
    return keepingOpenEnd(text, edits);
  }

  if (holders.length > 0) return [];
  const line = pair.join(separator);
  // A header may give the columns other meanings.
  const isReadBack = pairsIn(`${text}\n${line}`).at(-1)?.join('\t') === `${foreign}\t${english}`;
  if (LINE_END.test(line) || !isReadBack) {
    const message = `${quote(pair[0])} and ${quote(pair[1])} cannot be added: they would be read back as other words.`;
    throw InputError.at({ file }, 'unwritable-pair', message);
  }
  const lineEnd = LINE_END.exec(text)?.[0] ?? '\n';
  return [{ start: text.length, end: text.length, text: /(^|[\r\n])$/.test(text) ? line + lineEnd : lineEnd + line }];
}

const GZIP_MAGIC = 0x1f8b;
const WRITE_BITS = 0o222;
const LINE_END = /\r\n|\r|\n/;

interface Line {
  readonly text: string;
  readonly start: number;
  /** Where the next line starts. */
  readonly next: number;
}

function layoutOf(text: string): { lines: Line[]; separator: string } {
  const lines = Array.from(text.matchAll(/([^\r\n]+)(?:\r\n|\r|\n|$)/g), (match) => ({
    text: match[1],
    start: match.index,
    next: match.index + match[0].length,
  }));
  return { lines, separator: separatorOf(lines.map((line) => line.text)) };
}

function pairsOf(line: string, separator: string): WordPair[] {
  const isWord = (cell: string): boolean => cell !== '' && !cell.includes(' ');
  const [foreign, ...translations] = cellsOf(line, separator).map(normalizeWord);
  return isWord(foreign) ? translations.filter(isWord).map((english) => [foreign, english]) : [];
}

/** Where a last line without a line end is deleted, the line end before it goes too. */
function keepingOpenEnd(text: string, edits: OffsetEdit[]): OffsetEdit[] {
  const last = edits.at(-1);
  if (last?.text !== '' || last.end < text.length || /[\r\n]/.test(text[text.length - 1])) return edits;
  const lineEnd = text.startsWith('\r\n', last.start - 2) ? 2 : 1;
  const start = Math.max(last.start - lineEnd, edits.at(-2)?.end ?? 0);
  return edits.with(-1, { ...last, start });
}
