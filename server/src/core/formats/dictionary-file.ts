import { InputError } from '../../problems/input-error';
import type { Problem } from '../../problems/problem';
import { Dictionary } from '../corpus/dictionary';
import { readLines } from './text-input';

/** Not `trim`, which would also cut no-break and thin spaces: those can be part of a word. */
const AROUND_AN_ENTRY = /^[ .,?]+|[ .,?]+$/g;
const BLANK = /^[ \t]*$/;

const skipReasons = {
  'several-words': ['entry of several words', 'entries of several words'],
  'no-translation': ['line without a word and its translation', 'lines without a word and its translation'],
};
type SkipReason = keyof typeof skipReasons;

/** Reads a foreign word and its translations from each line. The warnings count what was skipped. */
export async function readDictionary(file: string): Promise<{ dictionary: Dictionary; warnings: Problem[] }> {
  const lines: string[] = [];
  await readLines(file, (text) => lines.push(text));
  const separator = separatorOf(lines);
  const pairs: [string, string][] = [];
  const skippedLines: Record<SkipReason, number[]> = { 'several-words': [], 'no-translation': [] };

  lines.forEach((text, index) => {
    const [foreign, ...rest] = cellsOf(text, separator);
    const translations = rest.filter((cell) => cell !== '');
    if (foreign === '' || translations.length === 0) {
      if (!BLANK.test(text.replaceAll(separator, ''))) skippedLines['no-translation'].push(index + 1);
      return;
    }
    for (const english of translations) {
      if (foreign.includes(' ') || english.includes(' ')) skippedLines['several-words'].push(index + 1);
      else pairs.push([foreign, english]);
    }
  });

  if (pairs.length === 0) {
    const message = 'Found no word pairs. Expected a foreign word, a tab and its English translation on each line.';
    throw InputError.at({ file, line: 1 }, 'empty-dictionary', message);
  }
  const warnings = Object.entries(skippedLines).flatMap(([reason, skipped]): Problem[] => {
    if (skipped.length === 0) return [];
    const [one, many] = skipReasons[reason as SkipReason];
    const message =
      skipped.length === 1 ? `Skipped 1 ${one}.` : `Skipped ${skipped.length} ${many}; this is the first.`;
    return [{ file, line: skipped[0], severity: 'warning', code: `skipped-${reason}`, message }];
  });
  return { dictionary: new Dictionary(pairs), warnings };
}

/** The first of tab, semicolon and comma that at least half of the lines hold; failing those, spaces. */
export function separatorOf(lines: readonly string[]): string {
  const filled = lines.filter((line) => !BLANK.test(line));
  const isUsual = (separator: string): boolean =>
    2 * filled.filter((line) => line.includes(separator)).length >= filled.length;
  return ['\t', ';', ','].find(isUsual) ?? ' ';
}

/** The foreign word, then its translations. Some may be empty. */
export function cellsOf(line: string, separator: string): string[] {
  let cells = line.split(separator);
  if (separator === ' ') {
    // With nothing but spaces, a third word cannot be told from the rest of a phrase.
    const [foreign = '', ...english] = line.split(/[ \t]/).filter((cell) => cell !== '');
    cells = [foreign, english.join(' ')];
  }
  return cells.map((cell) => unquoted(cell.replace(AROUND_AN_ENTRY, '')).replace(AROUND_AN_ENTRY, ''));
}

function unquoted(cell: string): string {
  return /^".*"$/.test(cell) ? cell.slice(1, -1).replaceAll('""', '"') : cell;
}
