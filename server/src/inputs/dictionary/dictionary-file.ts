import { limits, MOST_DICTIONARY_CELLS, MOST_DICTIONARY_LINES } from '../../base/files/limits';
import { readText, type TextOptions } from '../../base/files/text-input';
import { InputError } from '../../base/input-error';
import type { Problem } from '../../base/problem';
import { quote } from '../../base/quote';
import { Dictionary } from './dictionary';
import { entryOf, layoutOf, type DictionaryLayout } from './table/layout';

const skipReasons = {
  'several-words': ['entry of several words', 'entries of several words'],
  'no-translation': ['line without a word and its translation', 'lines without a word and its translation'],
};
type SkipReason = keyof typeof skipReasons;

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
  const lines = linesWithinLimits(file, text);
  const layout = layoutOf(lines);
  const pairs: [string, string][] = [];
  const skipped = new Map<SkipReason, Skipped>();
  const skip = (reason: SkipReason, index: number, text: string): void => {
    const first = skipped.get(reason) ?? { line: index + 1, text, count: 0 };
    skipped.set(reason, { ...first, count: first.count + 1 });
  };

  layout.rows.forEach((cells, index) => {
    if (index === layout.headerRow) return;
    const { foreign, translations } = entryOf(cells, layout);
    if (foreign === '' || translations.length === 0) {
      if (/[^ \t",;]/.test(lines[index])) skip('no-translation', index, lines[index]);
      return;
    }
    for (const { english } of translations) {
      const phrase = [foreign, english].find((word) => word.includes(' '));
      if (phrase === undefined) pairs.push([foreign, english]);
      else skip('several-words', index, phrase);
    }
  });

  const notes = [...describeColumns(layout), ...Array.from(skipped, describeSkipped)];
  return { pairs, warnings: notes.map((note) => ({ file, severity: 'warning', ...note })) };
}

function linesWithinLimits(file: string, text: string): string[] {
  const refuse = (index: number, most: string): InputError =>
    InputError.at(
      { file, line: index + 1 },
      'too-large',
      `This dictionary has more than ${most}, which is the most that can be read.`,
    );
  const lines = text.split(/\r\n|\r|\n/, MOST_DICTIONARY_LINES + 2);
  if (lines.slice(MOST_DICTIONARY_LINES).join('\n') !== '')
    throw refuse(MOST_DICTIONARY_LINES, `${MOST_DICTIONARY_LINES} lines`);
  let cells = 0;
  lines.forEach((line, index) => {
    const separators = /[\t;,]/g;
    for (cells++; separators.test(line);) cells++;
    if (cells > MOST_DICTIONARY_CELLS) throw refuse(index, `${MOST_DICTIONARY_CELLS} cells`);
  });
  return lines;
}

/** The first of `count`. */
interface Skipped {
  readonly line: number;
  readonly text: string;
  readonly count: number;
}

type Note = Pick<Problem, 'line' | 'code' | 'message'>;

function describeSkipped([reason, { line, text, count }]: [SkipReason, Skipped]): Note {
  const [one, many] = skipReasons[reason];
  const message =
    count === 1 ? `Skipped 1 ${one}: ${quote(text)}.` : `Skipped ${count} ${many}, such as ${quote(text)}.`;
  return { line, code: `skipped-${reason}`, message };
}

function describeColumns({ rows, headerRow, ignoredColumns }: DictionaryLayout): Note[] {
  if (headerRow < 0) {
    return Array.from(ignoredColumns, (column) => {
      const row = rows.findLastIndex((cells) => cells.at(column));
      const message = `Ignored column ${column + 1}: it holds numbers or labels, such as ${quote(rows[row][column])}, and no translations.`;
      return { line: row + 1, code: 'skipped-column', message };
    });
  }
  const named = [...ignoredColumns].slice(0, MOST_NAMED_COLUMNS).map((column) => quote(rows[headerRow][column] ?? ''));
  const names = named.join(', ') + (ignoredColumns.size > named.length ? ' and more' : '');
  const message = `Took this line for a header${names && `, and ignored the columns ${names}`}.`;
  return [{ line: headerRow + 1, code: 'skipped-header', message }];
}
