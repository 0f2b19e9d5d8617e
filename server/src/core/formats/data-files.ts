import path from 'node:path';
import { InputError } from '../../problems/input-error';
import { Growable } from '../collections/growable';
import { Vocabulary } from '../collections/vocabulary';
import type { CandidateSets } from '../models/candidate-sets';
import type { DenseFeatures, FeatureMatrix } from '../models/feature-matrix';
import { parseDecimal } from './decimal';
import { quote } from './file-errors';
import { readLines } from './text-input';
import { TextOutput } from './text-output';
import { readVwRows } from './vw-rows';

/** Candidate sets that know their words: set `i` belongs to `words[i]`, and row `r` is `english[candidates[r]]`. */
export interface WordSets<Features extends FeatureMatrix = FeatureMatrix> extends CandidateSets<Features> {
  readonly words: readonly string[];
  readonly english: readonly string[];
  readonly candidates: Int32Array;
}

/** Writes `<name>.data` in Vowpal Wabbit's text format, and its `.index`. Features that are 0 are left out. */
export class DataFileWriter {
  private readonly data: TextOutput;
  private readonly index: TextOutput;

  constructor(folder: string, name: string) {
    this.data = new TextOutput(path.join(folder, `${name}.data`));
    this.index = new TextOutput(path.join(folder, `${name}.data.index`));
  }

  add({ words, english, candidates, start, loss, features: { columns } }: WordSets<DenseFeatures>): void {
    const { data, index } = this;
    const labels = columns.map((_, feature) => ` ${feature + 1}:`);
    words.forEach((word, set) => {
      for (let row = start[set]; row < start[set + 1]; row++) {
        const isCorrect = loss[row] === 0;
        data.text(isCorrect ? '+1 |' : '-1 |');
        for (let feature = 0; feature < columns.length; feature++) {
          const value = columns[feature][row];
          if (value !== 0) data.text(labels[feature]).number(value);
        }
        data.text('\n');
        index.text(word).text('\t').text(english[candidates[row]]);
        index.text(isCorrect ? '\tTrue\n' : '\tFalse\n');
      }
    });
  }

  close(): void {
    this.data.close();
    this.index.close();
  }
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
