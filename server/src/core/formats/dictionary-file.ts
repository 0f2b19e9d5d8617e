import { InputError } from '../../problems/input-error';
import type { Problem } from '../../problems/problem';
import { Dictionary } from '../corpus/dictionary';
import { withDotlessI } from '../corpus/normalize-word';
import { cellsOf, separatorOf } from './dictionary-cells';
import { quote } from './file-errors';
import { limits, MOST_DICTIONARY_LINES } from './limits';
import { readText, type TextOptions } from './text-input';

const skipReasons = {
  'several-words': ['entry of several words', 'entries of several words'],
  'no-translation': ['line without a word and its translation', 'lines without a word and its translation'],
};
type SkipReason = keyof typeof skipReasons;

/** What people call the column of translations. */
const ENGLISH_HEADING = /^(english|en|eng|translations?|target|trg|tgt|gloss|meaning|definition)(?![a-z])/i;
const OTHER_HEADING = /^(pos|part of speech|notes?|comments?|count|freq(uency)?|score|id|source|examples?)$/i;
/** Fewer could be names in a list of another language. */
const SHARE_WITH_TURKIC_LETTERS = 0.02;
const MOST_NAMED_COLUMNS = 10;

export async function readDictionary(
  file: string,
  options?: TextOptions,
): Promise<{ dictionary: Dictionary; warnings: Problem[] }> {
  const { pairs, warnings } = parseDictionary(file, await readText(file, { ...options, longestLine: limits.row }));
  if (pairs.length > 0) return { dictionary: new Dictionary(pairs), warnings };
  const message = 'Found no word pairs. Expected a foreign word, a tab and its English translation on each line.';
  throw InputError.at({ file, line: 1 }, 'empty-dictionary', message);
}

/** Takes a foreign word and its translations from each line. The warnings count what was skipped. */
export function parseDictionary(file: string, text: string): { pairs: [string, string][]; warnings: Problem[] } {
  const lines = text.split(/\r\n|\r|\n/, MOST_DICTIONARY_LINES + 2);
  if (lines.slice(MOST_DICTIONARY_LINES).join('\n') !== '') {
    const message = `This dictionary has more than ${MOST_DICTIONARY_LINES} lines, which is the most that can be read.`;
    throw InputError.at({ file, line: MOST_DICTIONARY_LINES + 1 }, 'too-large', message);
  }
  const separator = separatorOf(lines);
  const rows = lines.map((line) => cellsOf(line, separator));
  const header = headerOf(rows);
  const pairs: [string, string][] = [];
  const skippedLines: Record<SkipReason, number[]> = { 'several-words': [], 'no-translation': [] };

  rows.forEach((cells, index) => {
    if (index === header?.index) return;
    const [foreign, ...rest] = cells.filter((_, column) => !header?.ignored.has(column));
    const translations = rest.filter((cell) => cell !== '');
    if (!foreign || translations.length === 0) {
      if (/[^ \t",;]/.test(lines[index])) skippedLines['no-translation'].push(index + 1);
      return;
    }
    for (const english of translations) {
      if (foreign.includes(' ') || english.includes(' ')) skippedLines['several-words'].push(index + 1);
      else pairs.push([foreign, english]);
    }
  });

  const warning = (line: number, code: string, message: string): Problem => ({
    file,
    line,
    severity: 'warning',
    code,
    message,
  });
  const warnings = Object.entries(skippedLines).flatMap(([reason, skipped]) => {
    const [one, many] = skipReasons[reason as SkipReason];
    const message =
      skipped.length === 1 ? `Skipped 1 ${one}.` : `Skipped ${skipped.length} ${many}; this is the first.`;
    return skipped.length === 0 ? [] : warning(skipped[0], `skipped-${reason}`, message);
  });
  if (header) {
    const named = [...header.ignored].slice(0, MOST_NAMED_COLUMNS).map((column) => quote(rows[header.index][column]));
    const names = named.join(', ') + (header.ignored.size > named.length ? ' and more' : '');
    const message = `Took this line for a header${names && `, and ignored the columns ${names}`}.`;
    warnings.unshift(warning(header.index + 1, 'skipped-header', message));
  }
  return {
    pairs: isTurkic(pairs) ? pairs.map(([foreign, english]) => [withDotlessI(foreign), english]) : pairs,
    warnings,
  };
}

/** The first row with two cells, if one of them is called as the translations are. Titles above it have one. */
function headerOf(rows: string[][]): { index: number; ignored: Set<number> } | undefined {
  const index = rows.findIndex((cells) => cells.filter((cell) => cell !== '').length > 1);
  const cells = rows.at(index) ?? [];
  const english = cells.findIndex((cell, column) => column > 0 && ENGLISH_HEADING.test(cell));
  if (index < 0 || (english < 0 && cells[0].toLowerCase() !== 'english')) return undefined;
  const foreign = cells.findIndex(
    (cell, column) => cell !== '' && (!OTHER_HEADING.test(cell) || column === english - 1),
  );
  const isIgnored = (column: number): boolean =>
    english > 0 &&
    column !== foreign &&
    (column < english || (cells[column] !== '' && !ENGLISH_HEADING.test(cells[column])));
  return { index, ignored: new Set([...cells.keys()].filter(isIgnored)) };
}

/** Where there is an `ı` and an `İ`, the small letter of `I` is not `i`. */
function isTurkic(pairs: readonly [string, string][]): boolean {
  const marked = pairs.filter(([foreign]) => /[ıİ]/.test(foreign.normalize('NFC')));
  return marked.length > SHARE_WITH_TURKIC_LETTERS * pairs.length;
}
