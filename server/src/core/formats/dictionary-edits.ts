import type { DictionaryChange, OffsetEdit, WordPair } from '../../messages/word-queries';
import { InputError } from '../../problems/input-error';
import { normalizeWord } from '../corpus/normalize-word';
import { splitOutsideQuotes } from './dictionary-cells';
import { parseDictionary } from './dictionary-file';
import { entryOf, layoutOf, type DictionaryLayout } from './dictionary-layout';
import { quote } from './file-errors';

const LINE_END = /\r\n|\r|\n/;

/** The pairs that training would read, in order and in `normalizeWord`'s form. */
export function pairsIn(text: string): WordPair[] {
  return parseDictionary('', text).pairs.map(([foreign, english]) => [normalizeWord(foreign), normalizeWord(english)]);
}

/** Edits that keep to the text's separator, columns and line ends. Removing a pair that was added restores the text. */
export function dictionaryEdits(file: string, text: string, { action, pair }: DictionaryChange): OffsetEdit[] {
  const lines = linesOf(text);
  const layout = layoutOf(lines.map((line) => line.text));
  const [foreign, english] = pair.map(normalizeWord);
  const holders = layout.rows.flatMap((cells, index): Holder[] => {
    const entry = entryOf(cells, layout);
    if (index === layout.headerRow || normalizeWord(entry.foreign) !== foreign) return [];
    const columns = entry.translations.flatMap((each) => (normalizeWord(each.english) === english ? each.column : []));
    const holdsOthers = columns.length < entry.translations.length;
    return columns.length === 0 ? [] : [{ ...lines[index], columns, holdsOthers }];
  });

  if (action === 'remove')
    return keepingOpenEnd(
      text,
      holders.map((holder) => removal(holder, layout)),
    );
  if (holders.length > 0) return [];

  const line = lineFor(pair, layout);
  const isReadBack = pairsIn(`${text}\n${line}`).at(-1)?.join('\t') === `${foreign}\t${english}`;
  if (LINE_END.test(line) || !isReadBack) {
    const message = `${quote(pair[0])} and ${quote(pair[1])} cannot be added: they would be read back as other words.`;
    throw InputError.at({ file }, 'unwritable-pair', message);
  }
  const lineEnd = LINE_END.exec(text)?.[0] ?? '\n';
  return [{ start: text.length, end: text.length, text: /(^|[\r\n])$/.test(text) ? line + lineEnd : lineEnd + line }];
}

interface Line {
  readonly text: string;
  readonly start: number;
  /** Where the next line starts. */
  readonly next: number;
}

/** A line that has the pair's English word in `columns`. */
interface Holder extends Line {
  readonly columns: readonly number[];
  readonly holdsOthers: boolean;
}

function linesOf(text: string): Line[] {
  return Array.from(text.matchAll(/([^\r\n]+)(?:\r\n|\r|\n|$)/g), (match) => ({
    text: match[1],
    start: match.index,
    next: match.index + match[0].length,
  }));
}

/** As wide as the header, if there is one. */
function lineFor([foreign, english]: WordPair, layout: DictionaryLayout): string {
  const { separator, rows, headerRow, foreignColumn, englishColumn } = layout;
  const cells = Array<string>(headerRow < 0 ? 0 : rows[headerRow].length).fill('');
  [cells[foreignColumn], cells[englishColumn]] = [foreign, english];
  return cells.map((cell) => (cell.includes(separator) ? `"${cell.replaceAll('"', '""')}"` : cell)).join(separator);
}

function removal({ text, start, next, columns, holdsOthers }: Holder, layout: DictionaryLayout): OffsetEdit {
  if (!holdsOthers) return { start, end: next, text: '' };
  // Under a header, the cells that follow must stay in their columns.
  const gap = layout.headerRow < 0 ? [] : [''];
  const kept = splitOutsideQuotes(text, layout.separator).flatMap((cell, at) => (columns.includes(at) ? gap : cell));
  return { start, end: start + text.length, text: kept.join(layout.separator) };
}

/** Where a last line without a line end is deleted, the line end before it goes too. */
function keepingOpenEnd(text: string, edits: OffsetEdit[]): OffsetEdit[] {
  const last = edits.at(-1);
  if (last?.text !== '' || last.end < text.length || /[\r\n]/.test(text[text.length - 1])) return edits;
  const lineEnd = text.startsWith('\r\n', last.start - 2) ? 2 : 1;
  const start = Math.max(last.start - lineEnd, edits.at(-2)?.end ?? 0);
  return edits.with(-1, { ...last, start });
}
