import { InputError } from '../../base/input-error';
import { quote } from '../../base/quote';
import { parseDictionary } from '../../inputs/dictionary/dictionary-file';
import { splitOutsideQuotes } from '../../inputs/dictionary/table/cells';
import { entryOf, layoutOf, type DictionaryLayout, type Entry } from '../../inputs/dictionary/table/layout';
import { normalizeWord } from '../../inputs/words/normalize-word';
import type { DictionaryChange, OffsetEdit, WordPair } from '../../protocol/word-queries';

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
    const matches = entry.translations.filter((each) => normalizeWord(each.english) === english);
    const others = entry.translations.filter((each) => normalizeWord(each.english) !== english);
    return matches.length === 0 ? [] : [{ ...lines[index], columns: matches.map(({ column }) => column), others }];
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
  readonly others: Entry['translations'];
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
  const cells = Array<string>(Math.max(englishColumn, headerRow < 0 ? 0 : rows[headerRow].length)).fill('');
  [cells[foreignColumn], cells[englishColumn]] = [foreign, english];
  return cells.map((cell) => written(cell, separator)).join(separator);
}

function removal({ text, start, next, columns, others }: Holder, layout: DictionaryLayout): OffsetEdit {
  if (others.length === 0) return { start, end: next, text: '' };
  const { separator, headerRow, ignoredColumns } = layout;
  const columnsMatter = headerRow >= 0 || ignoredColumns.size > 0;
  const kept = splitOutsideQuotes(text, separator).flatMap((cell, column) => {
    if (!columns.includes(column)) return cell;
    const rest = others.flatMap((other) => (other.column === column ? other.english : []));
    return rest.length > 0 || columnsMatter ? written(rest.join(cell.includes(';') ? '; ' : ', '), separator) : [];
  });
  return { start, end: start + text.length, text: kept.join(separator) };
}

function written(cell: string, separator: string): string {
  return separator !== ' ' && cell.includes(separator) ? `"${cell.replaceAll('"', '""')}"` : cell;
}

/** Where a last line without a line end is deleted, the line end before it goes too. */
function keepingOpenEnd(text: string, edits: OffsetEdit[]): OffsetEdit[] {
  const last = edits.at(-1);
  if (last?.text !== '' || last.end < text.length || /[\r\n]/.test(text[text.length - 1])) return edits;
  const lineEnd = text.startsWith('\r\n', last.start - 2) ? 2 : 1;
  const start = Math.max(last.start - lineEnd, edits.at(-2)?.end ?? 0);
  return edits.with(-1, { ...last, start });
}
