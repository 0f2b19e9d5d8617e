import { Growable } from '../../base/collections/growable';
import { Vocabulary } from '../../base/collections/vocabulary';
import { appendText, type TextOutput } from '../../base/files/text-output';
import { InputError } from '../../base/input-error';
import { quote } from '../../base/quote';
import type { Task } from '../../base/threads/task';
import type { CandidateSets } from '../../learning/data/candidate-sets';
import type { DenseFeatures, FeatureMatrix } from '../../learning/data/feature-matrix';
import { checkAligned, readIndexRows } from './data-index';
import { readVwRows } from './vw-rows';

/** Candidate sets with their words: set `i` belongs to `words[i]`, and row `r` is `english[candidates[r]]`. */
export interface WordSets<Features extends FeatureMatrix = FeatureMatrix> extends CandidateSets<Features> {
  readonly words: readonly string[];
  /** How often each of the words occurs in the text, if that is known. */
  readonly counts?: Float64Array;
  readonly english: readonly string[];
  readonly candidates: Int32Array;
}

/** Adds rows to a `.data` file, in Vowpal Wabbit's text format, and to its `.index`. Features that are 0 are left out. */
export const appendRowsTask: Task<{ file: string; sets: WordSets<DenseFeatures> }, void> = {
  name: 'appendRows',
  run({ file, sets }) {
    appendText(file, (output) => writeRows(output, sets));
    appendText(`${file}.index`, (output) => writeIndex(output, sets));
  },
};

function writeRows(output: TextOutput, { loss, features: { columns } }: WordSets<DenseFeatures>): void {
  const labels = columns.map((_, feature) => ` ${feature + 1}:`);
  for (let row = 0; row < loss.length; row++) {
    output.text(loss[row] === 0 ? '+1 |' : '-1 |');
    for (let feature = 0; feature < columns.length; feature++) {
      const value = columns[feature][row];
      if (value !== 0) output.text(labels[feature]).number(value);
    }
    output.text('\n');
  }
}

function writeIndex(output: TextOutput, { words, english, candidates, start, loss }: WordSets): void {
  words.forEach((word, set) => {
    for (let row = start[set]; row < start[set + 1]; row++) {
      output
        .text(word)
        .text('\t')
        .text(english[candidates[row]])
        .text(loss[row] === 0 ? '\tTrue\n' : '\tFalse\n');
    }
  });
}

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
