import { tally } from '../../../base/collections/tally';
import type { InputFile } from '../../../base/files/input-file';
import { InputError } from '../../../base/input-error';
import type { Place } from '../../../base/problem';
import { quote } from '../../../base/quote';
import { chooseGlossLanguage, expectsEnglishGlosses, isEnglish, languageCode } from '../../reading/languages';
import { listOptions, type Reading, type ReadOptions } from '../../reading/reading';
import { collapseSpaces } from '../../reading/spaces';
import { classifyHeading, configuredColumn, type Heading, holdsIds } from '../../tables/headings';
import type { Table } from '../../tables/table';
import { normalizeWord } from '../../words/normalize-word';
import { holdsEnglishBeforeForeign } from './english-first';
import { exportedGlossLanguage } from './exported-table';

/** How much of a table is examined to tell its columns by their content. */
const SAMPLE = { rows: 10_000, columns: 20 };
/** A column of at least `minCells` holds labels if its `commonest` values fill `share` of them. */
const LABELS = { minCells: 30, commonest: 10, share: 0.8 };
const PART_OF_SPEECH = /^(n|noun|v[it]?|verb|adj(ective)?|adv(erb)?|pron(oun)?|prep|conj|num|interj|intj)\.?$/i;
const MAX_TITLES = 5;
const MAX_HEADINGS = 1000;
/** After English, a column in one of these is a prompt for the speaker, if there is any other column of words. */
const CONTACT_LANGUAGES = ['fr', 'es', 'pt', 'ru', 'id', 'zh'];

type Rows = Table['rows'];

/** Which columns of a word list hold what. All are indexes. */
export interface DictionaryColumns {
  /** -1 if there is none. */
  readonly headerRow: number;
  readonly word: number;
  /** Where filled, it replaces the word. */
  readonly citation?: number;
  readonly partOfSpeech?: number;
  /** The first column of glosses. Those after it hold further glosses, unless they are ignored. */
  readonly gloss: number;
  /** They stand in for a missing gloss. */
  readonly definitions: readonly number[];
  readonly ignored: ReadonlySet<number>;
  readonly glossLanguage: string;
}

/** Goes by the config, then by the header, then by what the columns hold. */
export function findColumns(file: InputFile, table: Table, reading: Reading): DictionaryColumns {
  const headerRow = findHeaderRow(table.rows, reading.options);
  const sample = table.rows.slice(headerRow + 1, SAMPLE.rows);
  const width = sample.reduce((widest, cells) => Math.max(widest, cells.length), table.rows[headerRow]?.length ?? 2);
  const contents = Array.from({ length: Math.min(width, headerRow < 0 ? SAMPLE.columns : width) }, (_, column) =>
    sample.slice(0, column < SAMPLE.columns ? undefined : 0).flatMap((cells) => cells[column] || []),
  );
  const names = contents.map((_, column) => collapseSpaces(table.rows[headerRow]?.[column] ?? '') || `${column + 1}`);
  for (const key of ['wordColumn', 'glossColumn'] as const) reading.offer(key, names);
  const configured = {
    word: configuredColumn(file.path, 'wordColumn', names, reading),
    gloss: configuredColumn(file.path, 'glossColumn', names, reading),
  };

  const glossLanguage = exportedGlossLanguage(names);
  if (glossLanguage && configured.word === undefined && configured.gloss === undefined) {
    const ignored = new Set([...names.keys()].slice(2));
    return { headerRow, word: 0, gloss: 1, glossLanguage, definitions: [], ignored };
  }

  const columns =
    headerRow < 0
      ? columnsByContent(contents, sample.length, configured, reading.options)
      : columnsByHeader(
          file,
          table.rows[headerRow].slice(0, MAX_HEADINGS).map(classifyHeading),
          contents,
          configured,
          reading,
        );
  const found = { ...columns, headerRow };
  if (configured.gloss !== undefined) {
    for (let column = 0; column < width; column++)
      if (column !== found.gloss && column !== found.word) found.ignored.add(column);
  }
  if (found.word === found.gloss)
    throw InputError.at({ file: file.path }, 'bad-choice', 'wordColumn and glossColumn must name different columns.');
  if (headerRow >= 0) noteHeader({ file: file.path, line: table.lines[headerRow] }, names, found, reading);
  else if (configured.gloss === undefined) noteContents(file.path, table, found, reading);
  return found;
}

/** Titles above the header have one cell, or start with a phrase or a label such as `Speaker:`. */
export function findHeaderRow(rows: Rows, options: ReadOptions = {}): number {
  let titles = 0;
  for (const [row, cells] of rows.entries()) {
    const filled = cells.map((cell) => cell.trim()).filter(Boolean);
    if (filled.length < 2) continue;
    if (isHeader(cells, options)) return row;
    if (!/^#| |:$/.test(filled[0]) || ++titles > MAX_TITLES) break;
  }
  return -1;
}

function isHeader(row: readonly string[], { wordColumn, glossColumn }: ReadOptions): boolean {
  if (exportedGlossLanguage(row)) return true;
  const cells = row.slice(0, MAX_HEADINGS).map((cell) => normalizeWord(cell.trim()));
  if (
    [wordColumn, glossColumn].some(
      (name) => name && !/^(\d+|[a-z])$/i.test(name) && cells.includes(normalizeWord(name)),
    )
  )
    return true;

  const roles = row.slice(0, MAX_HEADINGS).map((cell) => classifyHeading(cell).role);
  const gloss = roles.findLastIndex((role) => role === 'gloss' || role === 'definition');
  const names = roles.filter((role) => ['language', 'word', 'citation'].includes(role)).length;
  // In the first column, `en` and `glosa` are more likely to be foreign words than headings.
  const isEnglishFirst = gloss === 0 && (names > 0 || /^(english|gloss|meaning)/.test(cells[0]) || isCodePair(cells));
  const namesTwoLanguages = names > 1 && roles.includes('language');
  return gloss > 0 || isEnglishFirst || namesTwoLanguages;
}

/** `en, sw` is a header, but `en, in` is an entry. */
function isCodePair([first, second]: readonly string[]): boolean {
  return (
    isEnglish(first) &&
    /^[a-z]{2,3}$/.test(second) &&
    !/^(a[nt]|in|o[nfr]|to|by|one|and|the|not|but|yet|it|i|me)$/.test(second)
  );
}

interface Configured {
  readonly word?: number;
  readonly gloss?: number;
}

type FoundColumns = Omit<DictionaryColumns, 'headerRow' | 'ignored'> & { ignored: Set<number> };

function columnsByHeader(
  file: InputFile,
  headings: readonly Heading[],
  contents: readonly string[][],
  configured: Configured,
  reading: Reading,
): FoundColumns {
  const all = [...headings.keys()];
  const withRole = (...roles: Heading['role'][]): number[] =>
    all.filter((column) => roles.includes(headings[column].role));
  const firstGloss = withRole('gloss').at(0) ?? Infinity;
  const isPrompt = (column: number): boolean =>
    column > firstGloss && CONTACT_LANGUAGES.includes(headings[column].language ?? '');
  const possibleWords = [
    ...withRole('word'),
    ...withRole('citation'),
    ...withRole('language', 'unknown').filter((column) => !isPrompt(column) && !holdsLabels(contents[column])),
    ...withRole('language', 'unknown'),
    ...withRole('empty', 'other'),
  ].filter((column) => column !== configured.gloss && contents[column].length > 0 && !holdsIds(contents[column]));
  const trained = possibleWords.find(
    (column) => headings[column].language === languageCode(reading.options.language ?? ''),
  );
  const word =
    configured.word ??
    trained ??
    possibleWords.at(0) ??
    withRole('word', 'citation', 'language', 'unknown', 'other').at(0) ??
    0;
  if (
    configured.word === undefined &&
    contents[word].length > 0 &&
    contents[word].every((cell) => /^\d+$/.test(cell))
  ) {
    const message = 'This table has a column of numbers, but none of foreign words. Add one, or set wordColumn.';
    throw InputError.at({ file: file.path }, 'needs-choice', message);
  }

  const glossing = withRole('gloss', 'definition', 'language').filter((column) => column !== word);
  // A column that is only called "Gloss" is taken to be English.
  const languageOf = (column: number): string => headings[column].language ?? 'en';
  const languages = [...new Set(glossing.map(languageOf))];
  const isChosen =
    configured.gloss !== undefined || languages.length === 0 || glossing.every((column) => !headings[column].language);
  const glossLanguage = isChosen
    ? reading.options.glossLanguage || 'en'
    : chooseGlossLanguage(file, languages, reading);
  const inLanguage = glossing.filter((column) => isChosen || languageOf(column) === glossLanguage);
  const named = inLanguage.filter((column) => headings[column].role !== 'definition');
  const glosses = configured.gloss === undefined ? (named.length > 0 ? named : inLanguage) : [configured.gloss];
  const gloss = glosses.at(0) ?? (word === 0 ? 1 : 0);

  const isIgnored = (column: number): boolean =>
    column !== word &&
    column !== gloss &&
    !glosses.includes(column) &&
    (column < gloss || headings[column].role !== 'empty');
  return {
    word,
    gloss,
    glossLanguage,
    citation: configured.word === undefined ? withRole('citation').find((column) => column !== word) : undefined,
    partOfSpeech: withRole('part-of-speech').at(0),
    definitions: configured.gloss === undefined ? inLanguage.filter((column) => !glosses.includes(column)) : [],
    ignored: new Set(all.filter(isIgnored)),
  };
}

function columnsByContent(
  contents: readonly string[][],
  rowCount: number,
  configured: Configured,
  options: ReadOptions,
): FoundColumns {
  const filled = [...contents.keys()].filter((column) => contents[column].length > 0);
  // A first column of notes is mostly empty, or mostly several words.
  const holdsNotes = (column: number): boolean =>
    column === 0 &&
    2 * contents[0].filter((cell) => !cell.trim().includes(' ')).length < Math.min(rowCount, contents[1].length);
  const others = filled.filter(
    (column) => holdsIds(contents[column]) || holdsLabels(contents[column]) || holdsNotes(column),
  );
  const rest = filled.filter((column) => !others.includes(column));
  const usable = rest.length < 2 ? [0, 1] : rest;
  if (
    usable.length === 2 &&
    expectsEnglishGlosses(options) &&
    holdsEnglishBeforeForeign(contents[usable[0]], contents[usable[1]])
  )
    usable.reverse();
  const word = configured.word ?? usable.find((column) => column !== configured.gloss) ?? 0;
  const gloss = configured.gloss ?? usable.find((column) => column !== word) ?? 1;
  const ignored = new Set(rest.length < 2 ? [] : others.filter((column) => column !== word && column !== gloss));
  return { word, gloss, glossLanguage: 'en', definitions: [], ignored };
}

/** Whether a few values are repeated throughout, as parts of speech are. */
function holdsLabels(cells: readonly string[]): boolean {
  if (cells.length > 1 && cells.every((cell) => PART_OF_SPEECH.test(cell.trim()))) return true;
  if (cells.length < LABELS.minCells) return false;
  const commonest = tally(cells.map((cell) => (/^[-\d.,%]+$/.test(cell) ? '0' : cell))).slice(0, LABELS.commonest);
  return commonest.reduce((sum, [, count]) => sum + count, 0) >= LABELS.share * cells.length;
}

function noteHeader(place: Place, names: readonly string[], columns: DictionaryColumns, reading: Reading): void {
  const used = [columns.citation, columns.partOfSpeech, ...columns.definitions];
  const ignored = [...columns.ignored].filter((column) => !used.includes(column)).map((column) => names[column]);
  const taken = `Took this line for a header: words are in ${quote(names[columns.word])}, and glosses in ${quote(names[columns.gloss])}.`;
  const rest =
    ignored.length > 0 ? ` Ignored ${listOptions(ignored)}. Set wordColumn or glossColumn to change that.` : '';
  reading.note(place, 'hint', 'skipped-header', taken + rest);
}

function noteContents(file: string, { rows, lines }: Table, columns: DictionaryColumns, reading: Reading): void {
  const { word, gloss, ignored } = columns;
  if (gloss < word && !reading.options.wordColumn) {
    const message = `Took column ${gloss + 1} for the glosses, because it is English. Set wordColumn to change that.`;
    reading.note({ file }, 'hint', 'made-choice', message);
  }
  for (const column of ignored) {
    const row = rows.findLastIndex((cells) => cells.at(column));
    const message = `Ignored column ${column + 1}: it holds numbers, labels or notes, such as ${quote(rows[row][column])}, and no translations.`;
    reading.note({ file, line: lines[row] }, 'warning', 'skipped-column', message);
  }
}
