import { writeFile } from 'node:fs/promises';
import path from 'node:path';
import { encodeColumns, readColumnFile } from '../../../base/files/column-file';
import type { Calibration } from '../../../protocol/calibration';
import type { WordSet } from '../../../protocol/run';
import type { ReasonsIndex } from './reasons-file';

const format = { name: 'rankings', version: 1 };

export const STORED_CANDIDATES = 100;

/** The best candidates of each word: those of `words[i]` are the rows from `start[i]` up to `start[i + 1]`. */
export interface Rankings {
  readonly words: readonly string[];
  /** Each word's translations in the dictionary. */
  readonly translations: readonly (readonly string[])[];
  /** The rank of each word's best correct candidate among all its candidates. Infinity for none, NaN for unknown. */
  readonly rank: Float32Array;
  readonly baselineRank: Float32Array;
  /** How often each word occurs in the text. Missing where the rows came from `.data` files. */
  readonly counts?: Float64Array;
  readonly english: readonly string[];
  readonly start: Uint32Array;
  readonly candidates: Int32Array;
  readonly scores: Float32Array;
  /** Each row's baseline rank. Infinity for a candidate that is not among the baseline's best. */
  readonly candidateBaselineRanks?: Float32Array;
  /** Missing if the scores came from an external learner. */
  readonly reasons?: RankingReasons;
  /** For the lexicon of a run from text. The held-out words use the one in the run's summary. */
  readonly calibration?: Calibration;
  /** The rows whose candidate is usually linked to the word as part of a phrase, and those phrases. */
  readonly phrases?: { readonly rows: Int32Array; readonly texts: readonly string[] };
}

export interface RankingReasons extends ReasonsIndex {
  /** The SHA-256 of the model file that explains the values. Null where the contributions are stored with them. */
  readonly modelHash: string | null;
  /** What the columns of users' features measure. It is stored, because reading a run does not run their code. */
  readonly meanings?: readonly (readonly [name: string, meaning: string])[];
}

export function rankingsFileName(set: WordSet): string {
  return `${set}.rankings`;
}

export function writeRankings(folder: string, set: WordSet, rankings: Rankings): Promise<void> {
  return writeFile(path.join(folder, rankingsFileName(set)), encodeColumns(format, rankings));
}

export function readRankings(file: string): Promise<Rankings> {
  return readColumnFile(file, format);
}
