import { writeFile } from 'node:fs/promises';
import path from 'node:path';
import { readStoredJson, toStoredJson } from '../../../base/files/stored-format';
import { InputError } from '../../../base/input-error';
import type { ExperimentRequest, ExperimentResult } from '../../../protocol/experiments';
import { RUN_FILE } from '../folder/run-files';
import { findRunFile, restoreRunFolder, writeRunFolder } from '../folder/run-folder';
import { experimentShape } from './experiment-shape';

const format = { name: 'experiment', version: 1, shape: experimentShape };

export interface ExperimentRecord {
  /** When it ended, in ISO 8601. */
  readonly finished: string;
  /** Its paths are absolute, so that the experiment can be repeated. */
  readonly request: ExperimentRequest;
  readonly result: ExperimentResult;
}

export function writeExperiment(folder: string, record: ExperimentRecord): Promise<void> {
  return writeRunFolder(folder, { format }, (staging) =>
    writeFile(path.join(staging, RUN_FILE), toStoredJson(format, record)),
  );
}

export async function readExperiment(folder: string): Promise<ExperimentRecord> {
  restoreRunFolder(folder);
  const file = findRunFile(folder, RUN_FILE);
  if (file === undefined) throw InputError.at({ file: folder }, 'no-run', 'There is no experiment here.');
  return readStoredJson(file, format);
}
