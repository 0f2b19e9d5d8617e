import { writeFile } from 'node:fs/promises';
import path from 'node:path';
import type { SparseMatrix } from '../../../base/collections/sparse-matrix';
import { encodeColumns, readColumnFile } from '../../../base/files/column-file';
import type { Sides } from '../../../inputs/words/sides';
import { CONCORDANCE_FILE } from '../folder/run-files';

const format = { name: 'concordance', version: 1 };

/** Row `r` holds the cells from `start[r]` up to `start[r + 1]`. */
type Index = Pick<SparseMatrix, 'start' | 'column'>;

/** A run's parallel text, with its links and an index of its foreign words. */
export interface StoredConcordance {
  /** In `normalizeWord`'s form. */
  readonly words: Sides<readonly string[]>;
  /** Segment `s` has the words `tokens[start[s]..start[s + 1])`. */
  readonly tokens: Sides<{ readonly tokens: Int32Array; readonly start: Uint32Array }>;
  readonly segmentsOfWord: Index;
  /** Foreign token by English token. */
  readonly links: Index;
  /** For each segment its reference, its text and its translation, in UTF-8. `textStart` says where each begins. */
  readonly texts: Uint8Array;
  readonly textStart: Float64Array;
}

export function writeConcordanceFile(folder: string, concordance: StoredConcordance): Promise<void> {
  return writeFile(path.join(folder, CONCORDANCE_FILE), encodeColumns(format, concordance));
}

export function readConcordanceFile(file: string): Promise<StoredConcordance> {
  return readColumnFile(file, format);
}
