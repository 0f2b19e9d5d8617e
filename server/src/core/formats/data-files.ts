import path from 'node:path';
import { InputError } from '../../problems/input-error';
import { Growable } from '../collections/growable';
import { Vocabulary } from '../collections/vocabulary';
import type { CandidateSets } from '../models/candidate-sets';
import type { DenseFeatures, FeatureMatrix } from '../models/feature-matrix';
import type { Task } from '../parallel/task';
import { parseDecimal } from './decimal';
import { quote } from './file-errors';
import { readLines } from './text-input';
import { appendText, type TextOutput } from './text-output';
import { readVwRows } from './vw-rows';

/** Candidate sets that know their words: set `i` belongs to `words[i]`, and row `r` is `english[candidates[r]]`. */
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
  checkAligned(indexFile, index.candidates.length, file, rows.loss.length);
  return { ...index, ...rows };
}

/** Reads a score for each row of `dataFile`: the first number on each line, as Vowpal Wabbit writes predictions. */
export async function readScoresFile(file: string, dataFile: string, rowCount: number): Promise<Float32Array> {
  const scores = new Growable(Float32Array);
  await readLines(file, (text, line) => {
    const [first] = text.trim().split(/\s/);
    if (first === '') return;
    const score = parseDecimal(first);
    if (Number.isNaN(score))
      throw InputError.at({ file, line }, 'bad-row', `Expected a score, but found ${quote(first)}.`);
    scores.push(score);
  });
  checkAligned(file, scores.length, dataFile, rowCount);
  return scores.view();
}

async function readIndex(file: string): Promise<Omit<WordSets, 'loss' | 'features'>> {
  const [words, english] = [new Vocabulary(), new Vocabulary()];
  const start = new Growable(Uint32Array);
  const candidates = new Growable(Int32Array);
  await readLines(file, (text, line) => {
    if (text === '') return;
    const refuse = (message: string): InputError => InputError.at({ file, line }, 'bad-row', message);
    const cells = text.split('\t');
    if (cells.length !== 3) throw refuse('Expected a foreign word, a candidate and True or False, separated by tabs.');
    const word = words.add(cells[0]);
    if (word < words.size - 1) throw refuse(`Expected the rows of ${quote(cells[0])} to stand together.`);
    if (word === start.length) start.push(candidates.length);
    candidates.push(english.add(cells[1]));
  });
  start.push(candidates.length);
  return { words: words.words, english: english.words, start: start.view(), candidates: candidates.view() };
}

function checkAligned(file: string, rowCount: number, dataFile: string, dataRowCount: number): void {
  if (rowCount === dataRowCount) return;
  const message = `This file has ${rowCount} rows, but ${path.basename(dataFile)} has ${dataRowCount}. They must match line by line.`;
  throw InputError.at({ file, line: Math.min(rowCount, dataRowCount) + 1 }, 'misaligned-files', message);
}
