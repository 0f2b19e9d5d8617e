import { Growable } from '../../base/collections/growable';
import { packWords, type PackedWords } from '../../base/collections/packed-words';
import { Vocabulary } from '../../base/collections/vocabulary';
import { appendText } from '../../base/files/text-output';
import { InputError } from '../../base/input-error';
import { quote } from '../../base/quote';
import type { Task } from '../../base/threads/task';
import type { CandidateSets } from '../../learning/data/candidate-sets';
import type { DenseFeatures, FeatureMatrix } from '../../learning/data/feature-matrix';
import { writeIndexLines } from './candidate-lines';
import { checkAligned, readIndexRows } from './data-index';
import { readVwRows } from './vw-rows';
import { writeRows } from './write-rows';

/** Candidate sets with their words: set `i` belongs to `words[i]`, and row `r` is `english[candidates[r]]`. */
export interface WordSets<Features extends FeatureMatrix = FeatureMatrix> extends CandidateSets<Features> {
  readonly words: readonly string[];
  /** How often each of the words occurs in the text, if that is known. */
  readonly counts?: Float64Array;
  readonly english: readonly string[];
  readonly candidates: Int32Array;
}

interface RowsToAppend extends Pick<WordSets, 'words' | 'candidates' | 'start' | 'loss'> {
  readonly file: string;
  readonly english: PackedWords;
  readonly columns: readonly Float32Array[];
}

/** The input of `appendRowsTask`, which is cheap to send to a worker. */
export function rowsToAppend(file: string, sets: WordSets<DenseFeatures>): RowsToAppend {
  const { words, english, candidates, start, loss, features } = sets;
  return { file, words, english: packWords(english), candidates, start, loss, columns: features.columns };
}

/** Adds rows to a `.data` file, in Vowpal Wabbit's text format, and to its `.index`. */
export const appendRowsTask: Task<RowsToAppend, void> = {
  name: 'appendRows',
  run(rows) {
    appendText(rows.file, (output) => writeRows(output, rows.loss, rows.columns));
    appendText(`${rows.file}.index`, (output) => writeIndexLines(output, rows));
  },
};

/** Reads a `.data` file with its `.index`. The feature numbered `n` is `featureNames[n - 1]`. */
export async function readDataFile(file: string, featureNames: readonly string[]): Promise<WordSets> {
  const rows = await readVwRows(file, featureNames);
  const indexFile = `${file}.index`;
  const index = await readIndex(indexFile);
  checkAligned({ file: indexFile, rows: index.candidates.length }, { file, rows: rows.loss.length });
  return { ...index, ...rows };
}

async function readIndex(file: string): Promise<Omit<WordSets, 'loss' | 'features'>> {
  const [words, english] = [new Vocabulary(), new Vocabulary()];
  const start = new Growable(Uint32Array);
  const candidates = new Growable(Int32Array);
  await readIndexRows(file, (row) => {
    const word = words.add(row.word);
    if (word < words.size - 1) {
      const message = `Expected the rows of ${quote(row.word)} to be consecutive.`;
      throw InputError.at({ file, line: row.line }, 'bad-row', message);
    }
    if (word === start.length) start.push(candidates.length);
    candidates.push(english.add(row.english));
  });
  start.push(candidates.length);
  return { words: words.words, english: english.words, start: start.view(), candidates: candidates.view() };
}
