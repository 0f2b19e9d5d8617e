import { Growable } from '../../base/collections/growable';
import type { SparseMatrix } from '../../base/collections/sparse-matrix';
import { scanDecimal } from '../../base/files/decimal';
import { skimLines, type LineSkimmer, type TextOptions } from '../../base/files/text-input';
import { InputError } from '../../base/input-error';
import { CellScanner } from '../../base/kernels/cell-scanner';
import { quote } from '../../base/quote';
import { shareWithWorkers } from '../../base/threads/shared-memory';
import type { Task } from '../../base/threads/task';

const TAB = 0x09;
const SPACE = 0x20;
const STAR = 0x2a;
const HYPHEN = 0x2d;
const LESS = 0x3c;
const GREATER = 0x3e;
const OPEN_SCORE = 0x5b;
const CLOSE_SCORE = 0x5d;
const OPEN_CLASS = 0x7b;
const CLOSE_CLASS = 0x7d;

/** One of Babel's lists. A class is one word, or several that share an affix and so share their scores. */
export interface ScoredList {
  readonly foreignClasses: string[][];
  readonly englishClasses: string[][];
  /** Foreign class by English class. A row keeps the file's order, best first. */
  readonly scores: SparseMatrix;
}

export const readScoredFileTask: Task<{ file: string; encoding: string }, ScoredList> = {
  name: 'readScoredFile',
  run: ({ file, encoding }) => readScoredFile(file, { encoding }),
};

export async function readScoredFile(file: string, options?: TextOptions): Promise<ScoredList> {
  const foreignClasses: string[][] = [];
  const scanner = new CellScanner();
  const start = new Growable(Uint32Array);
  const column = new Growable(Int32Array);
  const value = new Growable(Float32Array);
  const badList = (line: number, message: string): InputError => InputError.at({ file, line }, 'bad-list', message);

  function onLine(bytes: Buffer, lineStart: number, end: number, line: number): void {
    let at = skipBlanks(bytes, lineStart, end);
    while (end > at && isBlank(bytes[end - 1])) end--;
    if (at === end) return;

    if (bytes[at] === LESS) {
      if (end - at < 3 || bytes[end - 1] !== GREATER) throw badList(line, 'Expected a word and ">" after the "<".');
      foreignClasses.push(membersOf(bytes.toString('utf8', skipBlanks(bytes, at + 1, end - 1), end - 1)));
      start.push(column.length);
      return;
    }

    if (bytes[at] === STAR) at = skipBlanks(bytes, at + 1, end);
    const scoreEnd = find(bytes, CLOSE_SCORE, at, end);
    const score = bytes[at] === OPEN_SCORE && scoreEnd < end ? scanDecimal(bytes, at + 1, scoreEnd) : NaN;
    if (Number.isNaN(score)) {
      const found = quote(bytes.toString('utf8', at, end));
      throw badList(line, `Expected "<word>" or "[score] candidate", but found ${found}.`);
    }
    if (foreignClasses.length === 0) throw badList(line, 'Expected a "<word>" line before the first candidate.');
    at = skipBlanks(bytes, scoreEnd + 1, end);
    if (at === end) throw badList(line, 'Expected a candidate after the score.');

    while (at < end) {
      const classEnd = endOfClass(bytes, at, end);
      if (classEnd > end) throw badList(line, 'Expected "}" to close the affix class.');
      column.push(scanner.intern(at, classEnd));
      value.push(score);
      at = skipBlanks(bytes, classEnd, end);
    }
  }

  const skimmer: LineSkimmer = {
    load: (bytes) => scanner.load(bytes),
    skim(from, longestLine) {
      if (foreignClasses.length === 0) return { end: from, lines: 0 };
      const cells = scanner.scanCandidateLines(from, longestLine);
      if (cells.count === 0) return cells;
      column.append(cells.ids.subarray(0, cells.count));
      value.append(cells.values.subarray(0, cells.count));
      return cells;
    },
  };
  await skimLines(file, skimmer, onLine, options);
  const englishClasses = (scanner.namesFrom(0) ?? []).map(membersOf);

  start.push(column.length);
  const cells = shareWithWorkers({ start: start.view(), column: column.view(), value: value.view() });
  return { foreignClasses, englishClasses, scores: { columnCount: englishClasses.length, ...cells } };
}

/** Where `word`, `stem {-, -s}` or `{-, -re}stem` ends; past `end` if its brace is not closed. */
function endOfClass(bytes: Buffer, start: number, end: number): number {
  if (opensClass(bytes, start, end)) {
    const close = find(bytes, CLOSE_CLASS, start, end);
    return close === end ? end + 1 : endOfWord(bytes, close, end);
  }
  const wordEnd = endOfWord(bytes, start, end);
  if (!opensClass(bytes, wordEnd + 1, end)) return wordEnd;
  const afterClose = find(bytes, CLOSE_CLASS, wordEnd, end) + 1;
  // Braces directly followed by a stem belong to that stem, not to the previous word.
  return afterClose < end && !isBlank(bytes[afterClose]) ? wordEnd : afterClose;
}

function membersOf(text: string): string[] {
  const [open, close] = [text.indexOf('{-'), text.lastIndexOf('}')];
  const [before, after] = [text.slice(0, open).replace(/[ \t]$/, ''), text.slice(close + 1)];
  if (open < 0 || close < open || /[ \t]/.test(before + after)) return [text];
  return text
    .slice(open + 2, close)
    .split(/, ?-/)
    .map((affix) => before + affix + after);
}

function opensClass(bytes: Buffer, at: number, end: number): boolean {
  return at + 1 < end && bytes[at] === OPEN_CLASS && bytes[at + 1] === HYPHEN;
}

function isBlank(byte: number): boolean {
  return byte === SPACE || byte === TAB;
}

function skipBlanks(bytes: Buffer, at: number, end: number): number {
  while (at < end && isBlank(bytes[at])) at++;
  return at;
}

function endOfWord(bytes: Buffer, at: number, end: number): number {
  while (at < end && !isBlank(bytes[at])) at++;
  return at;
}

function find(bytes: Buffer, byte: number, at: number, end: number): number {
  while (at < end && bytes[at] !== byte) at++;
  return at;
}
