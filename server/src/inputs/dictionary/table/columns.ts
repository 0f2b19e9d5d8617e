import { tally } from '../../../base/collections/tally';
import { normalizeWord } from '../../words/normalize-word';

/** What people call the column of translations, in the languages that glossaries are most often kept in. */
const ENGLISH_HEADING = new RegExp(
  `^(${[
    'english|en|eng|translations?|target|trg|tgt|gloss|meaning|definition',
    'anglais|englisch|engels|engelska?|ingl[eéê]se?|angielski|anglicky|angol|englanti|ingilizce|inggris|kiingereza',
    'английский|англійська|الإنجليزية|انگلیسی|अंग्रेज़ी|英语|英語|英文|영어',
    'traduction|traducción|tradução|traduzione|übersetzung|vertaling|перевод',
  ].join('|')})(?!\\p{L})`,
  'iu',
);
const OTHER_HEADING = /^(pos|part of speech|notes?|comments?|count|freq(uency)?|score|id|source|examples?)$/i;

/** How much of a table is looked at, to tell its columns by their content. */
const SAMPLE = { rows: 10_000, columns: 20 };
/** A column of at least `fewestCells` holds labels if its `commonest` values fill `share` of them. */
const LABELS = { fewestCells: 30, commonest: 10, share: 0.8 };

export interface DictionaryColumns {
  /** Its index among the rows; -1 if there is none. */
  readonly headerRow: number;
  readonly foreignColumn: number;
  /** The first of those that hold translations. */
  readonly englishColumn: number;
  /** Those that hold something else, such as parts of speech. */
  readonly ignoredColumns: ReadonlySet<number>;
}

type Rows = readonly (readonly string[])[];

/** Goes by the header if there is one, and else by what the columns hold. */
export function columnsOf(rows: Rows): DictionaryColumns {
  // Titles above the header have one cell.
  const firstRow = rows.findIndex((cells) => cells.filter((cell) => cell !== '').length > 1);
  const headings = firstRow < 0 ? [] : rows[firstRow].map(normalizeWord);
  const englishColumn = headings.findIndex((cell, column) => column > 0 && ENGLISH_HEADING.test(cell));
  const foreignColumn = headings.findIndex(
    (cell, column) => cell !== '' && (!OTHER_HEADING.test(cell) || column === englishColumn - 1),
  );
  if (foreignColumn >= englishColumn) {
    const isHeader = englishColumn > 0 || headings.at(0) === 'english';
    return { headerRow: isHeader ? firstRow : -1, ...columnsByContent(rows) };
  }
  const isIgnored = (column: number): boolean =>
    column !== foreignColumn &&
    (column < englishColumn || (headings[column] !== '' && !ENGLISH_HEADING.test(headings[column])));
  const ignoredColumns = new Set([...headings.keys()].filter(isIgnored));
  return { headerRow: firstRow, foreignColumn, englishColumn, ignoredColumns };
}

function columnsByContent(rows: Rows): Omit<DictionaryColumns, 'headerRow'> {
  const sample = rows.slice(0, SAMPLE.rows);
  const columns = Array.from({ length: SAMPLE.columns }, (_, column) => sample.flatMap((cells) => cells[column] || []));
  const labels = [...columns.keys()].filter((column) => holdsLabels(columns[column]));
  const words = [...columns.keys()].filter((column) => columns[column].length > 0 && !labels.includes(column));
  if (words.length < 2) return { foreignColumn: 0, englishColumn: 1, ignoredColumns: new Set() };
  return { foreignColumn: words[0], englishColumn: words[1], ignoredColumns: new Set(labels) };
}

/** Numbers, or a few values over and over. */
function holdsLabels(cells: readonly string[]): boolean {
  if (cells.length < LABELS.fewestCells) return false;
  const labels = cells.map((cell) => (/^[-\d.,%]+$/.test(cell) ? '0' : cell));
  const commonest = tally(labels).slice(0, LABELS.commonest);
  return commonest.reduce((sum, [, count]) => sum + count, 0) >= LABELS.share * cells.length;
}
