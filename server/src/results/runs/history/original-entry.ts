import { stat } from 'node:fs/promises';
import path from 'node:path';
import { messageOf } from '../../../protocol/message-of';
import type { RunEntry } from '../../../protocol/run-list';
import { FINAL_FILES, languageOf, readOriginalScores } from '../original/original-output';
import { lostRunError } from '../records/no-run';
import { formerLocationOf, type RunLocation, timeInHistoryOf } from './run-history';

/** For a folder without a record. Undefined unless the original script has finished its output there. */
export async function readOriginalEntry(runFolder: string): Promise<RunEntry | undefined> {
  const written = await originalFinishTime(runFolder);
  if (written === undefined) return undefined;
  const name = await languageOf(runFolder);
  const former = formerLocationOf(runFolder);
  const entry: RunEntry = {
    runFolder,
    kind: 'language',
    isOriginal: true,
    isEarlier: former !== undefined,
    name,
    finished: (former && timeInHistoryOf(runFolder)) ?? written,
    ...(former ?? locate(runFolder, name)),
  };
  try {
    return { ...entry, scores: await readOriginalScores(runFolder) };
  } catch (error) {
    return { ...entry, damage: messageOf(error) };
  }
}

/** When the script finished in a folder without a record. Undefined if it did not, or if the files are a run of ours. */
export async function originalFinishTime(runFolder: string): Promise<string | undefined> {
  const states = await Promise.all(FINAL_FILES.map((name) => stat(path.join(runFolder, name)).catch(() => undefined)));
  const written = states.find((state) => state?.isFile());
  return written && !(await lostRunError(runFolder)) ? written.mtime.toISOString() : undefined;
}

/** With `underlangdir`, the folder that is named after the language is further up. */
function locate(runFolder: string, language: string): RunLocation {
  const parts = runFolder.split(path.sep);
  const place = parts.slice(parts.lastIndexOf(language));
  return { outputFolder: path.resolve(runFolder, ...place.map(() => '..')), place: place.join('/') };
}
