import type { PackedWords } from '../../../base/collections/packed-words';
import { parseDecimal } from '../../../base/files/decimal';
import { tabbedCells } from '../../../base/files/tabbed-cells';
import { readLines } from '../../../base/files/text-input';
import { appendText, writeText } from '../../../base/files/text-output';
import { InputError } from '../../../base/input-error';
import { quote } from '../../../base/quote';
import type { Task } from '../../../base/threads/task';
import type { Dictionary } from '../../../inputs/dictionary/dictionary';
import { writeRankedLines, writeScoreLines } from '../../../inputs/vowpal-wabbit/candidate-lines';
import type { WordSets } from '../../../inputs/vowpal-wabbit/data-files';
import type { Rankings } from './rankings-file';

const NOT_FOUND = 9999999;
const LEXICON_CANDIDATES = 10;

/** Ranks count from 1. Infinity: no candidate is correct. NaN: not known. */
export interface RankComparison {
  readonly word: string;
  readonly baselineRank: number;
  readonly rank: number;
}

export interface StoredComparison extends RankComparison {
  readonly translations: readonly string[];
}

export interface ScoreReport extends Pick<WordSets, 'words' | 'candidates' | 'start' | 'loss'> {
  readonly english: PackedWords;
  readonly scores: Float32Array;
  /** The file for all candidates of each word, best first, with `*` on the correct ones. */
  readonly rerankedFile: string;
  /** The file for each row's score. */
  readonly scoresFile?: string;
}

export const appendScoresTask: Task<ScoreReport, void> = {
  name: 'appendScores',
  run(report) {
    const { rerankedFile, scoresFile, scores } = report;
    appendText(rerankedFile, (output) => writeRankedLines(output, report, scores));
    if (scoresFile) appendText(scoresFile, (output) => writeScoreLines(output, scores));
  },
};

export function writeRankComparison(file: string, words: readonly RankComparison[], dictionary: Dictionary): void {
  const cellOf = (rank: number): string => (Number.isNaN(rank) ? '' : String(rank === Infinity ? NOT_FOUND : rank));
  writeText(file, (output) => {
    for (const { word, baselineRank, rank } of words) {
      output.text(`${entryOf(word, dictionary)}\t${cellOf(baselineRank)}\t${cellOf(rank)}\n`);
    }
  });
}

export async function readRankComparison(file: string): Promise<StoredComparison[]> {
  const words: StoredComparison[] = [];
  await readLines(file, (text, line) => {
    const badRow = (message: string): InputError => InputError.at({ file, line }, 'bad-row', message);
    const rankOf = (cell: string): number => {
      const rank = parseDecimal(cell);
      if (cell !== '' && !(rank >= 0)) throw badRow(`Expected a rank, but found ${quote(cell)}.`);
      return rank === NOT_FOUND ? Infinity : rank;
    };
    const cells = tabbedCells(text);
    if (cells.every((cell) => cell === '')) return;
    if (cells.length < 4 || cells[0] === '' || cells.slice(4).some((cell) => cell !== '')) {
      throw badRow('Expected a word, its translations, the baseline rank and the model rank, separated by tabs.');
    }
    const [word, translations, baselineRank, rank] = cells;
    words.push({
      word,
      translations: translations.split(' ').filter((translation) => translation !== ''),
      baselineRank: rankOf(baselineRank),
      rank: rankOf(rank),
    });
  });
  return words;
}

/** `<language>.NoEnRanked`: the words that have no correct candidate. */
export function writeUnreachedWords(file: string, words: readonly string[], dictionary: Dictionary): void {
  writeText(file, (output) => {
    for (const word of words) output.text(`${entryOf(word, dictionary)}\n`);
  });
}

/** Foreign word, candidate, score and place, for each word's best candidates. */
export function writeLexiconTable(file: string, { words, english, start, candidates, scores }: Rankings): void {
  writeText(file, (output) => {
    words.forEach((word, set) => {
      for (let row = start[set], place = 1; row < start[set + 1] && place <= LEXICON_CANDIDATES; row++, place++) {
        output.text(`${word}\t${english[candidates[row]]}\t`).number(scores[row]).text(`\t${place}\n`);
      }
    });
  });
}

/** A warning for a `lexicon.tsv` that has a word which a reader of CSV would take for the start of a quotation. */
export function describeQuotedWords({ words, english, start, candidates }: Rankings): string | undefined {
  const written = words.flatMap((word, set) => {
    const best = candidates.subarray(start[set], Math.min(start[set + 1], start[set] + LEXICON_CANDIDATES));
    return best.length === 0 ? [] : [word, ...Array.from(best, (id) => english[id])].filter((each) => each[0] === '"');
  });
  if (written.length === 0) return undefined;
  return `lexicon.tsv has words that start with a quotation mark, such as ${written[0]}, so Excel and CSV readers will join some of its rows. Read it with quoting turned off (csv.QUOTE_NONE in Python), or export the words from the results page.`;
}

function entryOf(word: string, dictionary: Dictionary): string {
  return `${word}\t${dictionary.translationsOf(word).join(' ')}`;
}
