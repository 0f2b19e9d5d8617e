import { tally } from '../../base/collections/tally';
import { InputError } from '../../base/input-error';
import type { TextFormat } from '../reading/format';
import { expectsEnglishGlosses, findEnglishColumn, isSameLanguage } from '../reading/languages';
import type { Reading } from '../reading/reading';
import type { SegmentSink } from '../reading/segment';
import { shareOfLines, type SourceFile } from '../reading/source-file';
import { collapseSpaces } from '../reading/spaces';
import { parseDelimited } from '../tables/delimited';
import { classifyHeading, configuredColumn, holdsIds } from '../tables/headings';
import type { Table } from '../tables/table';
import { isWorkbook, readSheet } from '../tables/workbook';

const SEPARATOR = '|||';
/** A dash or a colon divides a word list, but is ordinary in a sentence. */
const BETWEEN_COLUMNS = ['\t', ';', ',', '|', ' | '];
/** A column that is filled less often holds remarks, or what follows a stray tab. */
const MIN_SHARE_FILLED = 0.1;
const MIN_SHARE_OF_ROWS = 0.8;
/** Two words, or a few letters of a script that may have no spaces. */
const SENTENCE = /[\p{L}\p{M}]\p{P}? +\p{L}|\p{Lo}{3}/u;

/** `text ||| translation` on each line, as fast_align and eflomal read it. */
export const fastAlignFormat: TextFormat = {
  kind: 'text',
  name: 'text ||| translation',
  isParallel: true,
  recognises: (file) => shareOfLines(file, /\|\|\|/) > 0.5,
  async read(file, sink, reading) {
    const [rows, lines]: [string[][], number[]] = [[], []];
    await reading.lines(file, (text, line) => {
      const cells = text.trim() === '' ? ['', ''] : text.split(SEPARATOR);
      if (cells.length !== 2)
        throw InputError.at(
          { file: file.path, line },
          'bad-row',
          `Expected one "${SEPARATOR}" between a text and its translation, but found ${cells.length - 1}.`,
        );
      rows.push(cells);
      lines.push(line);
    });
    emitRows(file, { rows, lines }, sink, reading);
  },
};

/** The default for parallel text in one file: a column of text and a column of translations. */
export const columnsFormat: TextFormat = {
  kind: 'text',
  name: 'two columns',
  isParallel: true,
  recognises: () => true,
  async read(file, sink, reading) {
    emitRows(file, await readColumns(file, reading), sink, reading);
  },
};

/**
 * Whether a file that was given as one language's text should be read as a text and its translation. If it has two columns
 * of sentences, but it is not clear that one is the translation, a warning says that both are read.
 */
export function shouldReadAsColumns(file: SourceFile, reading: Reading): boolean {
  const separator = shareOfLines(file, /\t/) >= MIN_SHARE_OF_ROWS ? '\t' : undefined;
  if (separator === undefined && !/\.csv(\.\w+)?$/i.test(file.name)) return false;
  const lines = file.head.split(/\r\n|\r|\n/, 200).filter((line) => line.trim() !== '');
  const { rows } = parseDelimited(file.path, lines.join('\n'), separator);
  const sentences = columnsOf(rows).filter(
    (cells) =>
      cells.length >= MIN_SHARE_OF_ROWS * rows.length &&
      2 * cells.filter((cell) => SENTENCE.test(cell)).length >= cells.length,
  );
  if (sentences.length < 2) return false;
  // A column of titles is much shorter than a translation.
  const [longest, second] = sentences.map((cells) => cells.join('').length).sort((a, b) => b - a);
  if (longest > 4 * second) return false;

  const place = { file: file.path };
  if (reading.options.textColumn) return true;
  if (findEnglishColumn(sentences) >= 0) {
    const message =
      'This file holds a text and its translation, so one column is read. Name it as parallelsrc to use both.';
    reading.note(place, 'hint', 'two-columns', message);
    return true;
  }
  const message =
    'This file has several columns of text, and all are counted as one language. Set textColumn to read one, or name the file as parallelsrc.';
  reading.note(place, 'warning', 'two-columns', message);
  return false;
}

async function readColumns(file: SourceFile, reading: Reading): Promise<Table> {
  if (isWorkbook(file)) return readSheet(file, reading, ({ rows }) => findEnglishColumn(columnsOf(rows)) >= 0);
  if (shareOfLines(file, /\t/) > 0.5 && !/(^|\t)"[^"\t\n]*\n[^"\t]*"(\t|$)|^"[^\t\n]*"\t"/m.test(file.head)) {
    // Sentences between tabs are not quoted, so a quote is text.
    const [rows, lines]: [string[][], number[]] = [[], []];
    await reading.lines(file, (text, line) => rows.push(text.split('\t')) && lines.push(line));
    return { rows, lines };
  }
  const table = parseDelimited(file.path, (await reading.text(file)).replace(/(\r\n|\r|\n)$/, ''));
  const widths = tally(table.rows.filter((cells) => cells.some(Boolean)).map((cells) => cells.length));
  const [[width, count] = [0, 0]] = widths;
  // Ordinary sentences have commas too, but not the same number in each.
  if (
    BETWEEN_COLUMNS.includes(table.separator) &&
    width > 1 &&
    count >= 0.8 * widths.reduce((sum, [, each]) => sum + each, 0)
  )
    return table;
  const message =
    'This file has only one column of text. Name its translation as a second file, or put it in a second column.';
  throw InputError.at({ file: file.path }, 'not-parallel', message);
}

function emitRows(file: SourceFile, { rows, lines }: Table, sink: SegmentSink, reading: Reading): void {
  const firstRow = rows.findIndex((cells) => cells.filter(Boolean).length > 1);
  if (firstRow < 0) return;
  const { textColumn, translationColumn } = reading.options;
  const isHeading = (cell: string): boolean =>
    [textColumn, translationColumn].includes(cell.trim() || undefined) ||
    (/^\S+( \S+)?$/.test(cell.trim()) && ['gloss', 'language'].includes(classifyHeading(cell).role));
  const headings = rows[firstRow].some(isHeading) ? rows[firstRow].map(collapseSpaces) : undefined;
  const start = headings ? firstRow + 1 : 0;
  const columns = columnsOf(rows.slice(start));
  const names = columns.map((_, column) => headings?.[column] || `${column + 1}`);
  const { text, translation } = chooseColumns(file, names, columns, reading);
  const ids = columns.findIndex(holdsIds);

  for (let row = start; row < rows.length; row++) {
    const cells = rows[row].map(collapseSpaces);
    if (!cells.some(Boolean) && !reading.options.keepsBlankRows) continue;
    const place = `${file.name}:${lines[row]}`;
    sink.startDocument(place, NaN);
    const reference = ids >= 0 && /\D/.test(cells[ids] ?? '') ? cells[ids] : place;
    sink.addSegment({ reference, text: cells[text] ?? '', translation: cells[translation] ?? '' });
  }
}

function chooseColumns(
  file: SourceFile,
  names: readonly string[],
  columns: readonly string[][],
  reading: Reading,
): Record<'text' | 'translation', number> {
  const fullest = Math.max(...columns.map((cells) => cells.length));
  const usable = [...columns.keys()].filter(
    (column) =>
      columns[column].length > MIN_SHARE_FILLED * fullest &&
      !holdsIds(columns[column]) &&
      classifyHeading(names[column]).role !== 'other',
  );
  const choose = (
    key: 'textColumn' | 'translationColumn',
    among: readonly number[],
    evident: number | undefined,
    usual?: number,
  ): number => {
    reading.offer(key, names);
    const configured = configuredColumn(file.path, key, names, reading);
    if (configured !== undefined) return configured;
    if (among.length === 0)
      throw InputError.at({ file: file.path }, 'not-parallel', 'This file has only one column of text.');
    if (usual !== undefined && (evident ?? usual) === usual) return usual;
    const noun = key === 'textColumn' ? 'text column' : 'translation column';
    return names.indexOf(
      reading.choose(file, { key, noun, options: among.map((column) => names[column]), evident: names[evident ?? -1] }),
    );
  };
  const inLanguage = (among: readonly number[], language = ''): number | undefined =>
    among.find((column) => isSameLanguage(classifyHeading(names[column]).language ?? names[column], language));

  const candidates = usable.length > 1 ? usable : [...columns.keys()];
  const rest = candidates.filter((column) => column !== configuredColumn(file.path, 'textColumn', names, reading));
  const english =
    inLanguage(rest, reading.options.glossLanguage || 'en') ??
    (expectsEnglishGlosses(reading.options)
      ? rest[findEnglishColumn(rest.map((column) => columns[column]))]
      : undefined);
  const translation = choose('translationColumn', rest, english, candidates.length === 2 ? rest.at(-1) : undefined);
  const others = candidates.filter((column) => column !== translation);
  return { translation, text: choose('textColumn', others, inLanguage(others, reading.options.language)) };
}

/** The filled cells of each column, in a sample of the rows. */
function columnsOf(rows: Table['rows']): string[][] {
  const sample = rows.slice(0, 1000);
  const width = Math.min(100, Math.max(2, ...sample.map((cells) => cells.length)));
  return Array.from({ length: width }, (_, column) => sample.flatMap((cells) => cells[column]?.trim() || []));
}
