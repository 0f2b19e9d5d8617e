import fs from 'node:fs';
import path from 'node:path';
import { writeRankings, type Rankings } from '../../server/src/results/runs/rankings/rankings-file';

export interface MadeUpWord {
  word: string;
  /** With their scores, best first. */
  candidates?: [string, number][];
  translations?: string[];
  baselineRank?: number;
  count?: number;
}

export function rankingsOf(words: MadeUpWord[]): Rankings {
  const rows = words.flatMap(({ candidates = [] }) => candidates);
  const english = new Map([...new Set(rows.map(([word]) => word))].map((word, id) => [word, id]));
  let end = 0;
  return {
    words: words.map(({ word }) => word),
    translations: words.map(({ translations = [] }) => translations),
    rank: Float32Array.from(
      words,
      ({ candidates = [], translations = [] }) =>
        candidates.findIndex(([word]) => translations.includes(word)) + 1 || Infinity,
    ),
    baselineRank: Float32Array.from(words, ({ baselineRank = NaN }) => baselineRank),
    counts: words[0].count === undefined ? undefined : Float64Array.from(words, ({ count }) => count!),
    english: [...english.keys()],
    start: Uint32Array.from([0, ...words.map(({ candidates = [] }) => (end += candidates.length))]),
    candidates: Int32Array.from(rows, ([word]) => english.get(word)!),
    scores: Float32Array.from(rows, ([, score]) => score),
  };
}

/** Gives a trained run a lexicon that no corpus would: a very large one, or one with odd words. */
export async function replaceLexicon(runFolder: string, words: MadeUpWord[]): Promise<void> {
  await writeRankings(runFolder, 'lexicon', rankingsOf(words));
  const file = path.join(runFolder, 'run.json');
  const record = JSON.parse(fs.readFileSync(file, 'utf8'));
  const notInDictionary = words.filter(({ translations }) => !translations).length;
  record.summary.lexicon = { words: words.length, notInDictionary };
  fs.writeFileSync(file, JSON.stringify(record, undefined, 2));
}

/** As the original script leaves them, for the language `es`. */
export const originalOutput = {
  'es.NoEnRanked': 'raro\trare\n',
  'test.rankcompare': 'gato\tcat kitten\t3\t1\nniño\tchild boy\t1\t2\nraro\trare\t9999999\t9999999\n',
  'test.reranked.scored': [
    '<gato>\n\t* [0.75] cat\n\t[9.5e-04] dog\n\t* [-1.25] kitten\n',
    '<niño>\n\t[0.5] girl\n\t* [0.25] boy\n',
    '<raro>\n\t[-2.0] dog\n',
  ].join(''),
  'test.data.index': [
    'gato\tdog\tFalse\ngato\tkitten\tTrue\ngato\tcat\tTrue\n',
    'niño\tboy\tTrue\nniño\tgirl\tFalse\n',
    'raro\tdog\tFalse\n',
  ].join(''),
  'test.scores': '9.5e-04\n-1.25\n0.75\n0.25\n0.5\n-2\n',
  'blind.data.index': 'sol\tsun\tTrue\nsol\tdog\tFalse\nmar\tdog\tFalse\n',
};
