import { InputError } from '../../problems/input-error';
import type { Problem } from '../../problems/problem';
import { Dictionary } from '../corpus/dictionary';
import { entryOf, layoutOf, type DictionaryLayout } from './dictionary-layout';
import { quote } from './file-errors';
import { limits, MOST_DICTIONARY_LINES } from './limits';
import { readText, type TextOptions } from './text-input';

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
  const lines = text.split(/\r\n|\r|\n/, MOST_DICTIONARY_LINES + 2);
  if (lines.slice(MOST_DICTIONARY_LINES).join('\n') !== '') {
    const message = `This dictionary has more than ${MOST_DICTIONARY_LINES} lines, which is the most that can be read.`;
    throw InputError.at({ file, line: MOST_DICTIONARY_LINES + 1 }, 'too-large', message);
  }
  const layout = layoutOf(lines);
  const pairs: [string, string][] = [];
  const skippedLines: Record<SkipReason, number[]> = { 'several-words': [], 'no-translation': [] };

  layout.rows.forEach((cells, index) => {
    if (index === layout.headerRow) return;
    const { foreign, translations } = entryOf(cells, layout);
    if (foreign === '' || translations.length === 0) {
      if (/[^ \t",;]/.test(lines[index])) skippedLines['no-translation'].push(index + 1);
      return;
    }
    for (const { english } of translations) {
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
  if (layout.headerRow >= 0) warnings.unshift(warning(layout.headerRow + 1, 'skipped-header', describeHeader(layout)));
  return { pairs, warnings };
}

function describeHeader({ rows, headerRow, ignoredColumns }: DictionaryLayout): string {
  const named = [...ignoredColumns].slice(0, MOST_NAMED_COLUMNS).map((column) => quote(rows[headerRow][column]));
  const names = named.join(', ') + (ignoredColumns.size > named.length ? ' and more' : '');
  return `Took this line for a header${names && `, and ignored the columns ${names}`}.`;
}
