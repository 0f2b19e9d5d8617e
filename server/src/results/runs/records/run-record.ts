import { writeFile } from 'node:fs/promises';
import path from 'node:path';
import { readStoredJson, toStoredJson } from '../../../base/files/stored-format';
import type { RunSummary } from '../../../protocol/run';
import type { TrainSettings } from '../../../settings/train-settings';
import { RUN_FILE } from '../folder/run-files';
import { runShape } from './run-shape';

export const runFormat = { name: 'run', version: 1, shape: runShape };

/** Samples of the dictionary's pairs and of the foreign text's lines, by which a run recognises its project. */
export interface Fingerprints {
  readonly dictionary: string;
  readonly text: string;
}

export interface RunRecord {
  /** When the run ended, in ISO 8601. */
  readonly finished: string;
  /** The name that the user gave the run. */
  readonly label?: string;
  readonly settings: TrainSettings;
  /** SHA-256 by path. */
  readonly inputs: Record<string, string>;
  readonly fingerprints?: Fingerprints;
  /** The text of the config, of the specs and of the user's types, by path, as it was when the run began. */
  readonly sources?: Record<string, string>;
  /** The names of the features in the folder's `.data` files, which number them from 1. */
  readonly dataFeatures?: readonly string[];
  /** True if any `.data` files in the folder are older than the last run that computed signals. */
  readonly dataIsOlder?: boolean;
  readonly summary: RunSummary;
}

export function writeRunRecord(folder: string, record: RunRecord): Promise<void> {
  return writeFile(path.join(folder, RUN_FILE), toStoredJson(runFormat, record));
}

export function readRunRecord(file: string): Promise<RunRecord> {
  return readStoredJson(file, runFormat);
}
