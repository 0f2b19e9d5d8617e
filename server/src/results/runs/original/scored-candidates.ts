import { parseDecimal } from '../../../base/files/decimal';
import { readLines } from '../../../base/files/text-input';
import { InputError } from '../../../base/input-error';
import { quote } from '../../../base/quote';
import { checkAligned, readIndexRows, readScores } from '../../../inputs/vowpal-wabbit/data-index';

/** All the candidates of one word. Readers deliver one word at a time, because these files can be very large. */
export interface ScoredCandidates {
  readonly word: string;
  /** Where the word starts in its file. */
  readonly line: number;
  readonly english: string[];
  readonly correct: boolean[];
  readonly scores: number[];
}

export type OnWord = (word: ScoredCandidates) => void;

const HEADER = /^[ \t]*<(.+)>[ \t]*$/s;
const CANDIDATE = /^[ \t]*(\*?)[ \t]*\[([^\]]*)\][ \t]+([^ \t].*?)[ \t]*$/s;
const BLANK = /^[ \t]*$/;

/**
 * Reads a `test.reranked.scored`. Unlike Babel's lists, it has one candidate per line, and its `*` reliably marks the
 * correct ones.
 */
export async function readRerankedFile(file: string, onWord: OnWord): Promise<void> {
  let current: ScoredCandidates | undefined;
  await readLines(file, (text, line) => {
    const badList = (message: string): InputError => InputError.at({ file, line }, 'bad-list', message);
    const word = HEADER.exec(text)?.[1];
    if (word !== undefined) {
      if (current) onWord(current);
      current = noCandidates(word, line);
    } else if (!BLANK.test(text)) {
      const [, star, written = '', english] = CANDIDATE.exec(text) ?? [];
      const score = parseDecimal(written);
      if (Number.isNaN(score)) throw badList(`Expected "<word>" or "[score] candidate", but found ${quote(text)}.`);
      if (!current) throw badList('Expected a "<word>" line before the first candidate.');
      current.english.push(english);
      current.correct.push(star === '*');
      current.scores.push(score);
    }
  });
  if (current) onWord(current);
}

/** Reads a `.data.index` with a score for each of its rows, or else with scores of NaN. */
export async function readScoredIndex(file: string, scoresFile: string | undefined, onWord: OnWord): Promise<void> {
  const scores = scoresFile === undefined ? undefined : await readScores(scoresFile);
  let current: ScoredCandidates | undefined;
  let rows = 0;
  await readIndexRows(file, ({ word, english, correct, line }) => {
    if (current?.word !== word) {
      if (current) onWord(current);
      current = noCandidates(word, line);
    }
    current.english.push(english);
    current.correct.push(correct);
    current.scores.push(scores?.[rows] ?? NaN);
    rows++;
  });
  if (scores && scoresFile) checkAligned({ file: scoresFile, rows: scores.length }, { file, rows });
  if (current) onWord(current);
}

function noCandidates(word: string, line: number): ScoredCandidates {
  return { word, line, english: [], correct: [], scores: [] };
}
