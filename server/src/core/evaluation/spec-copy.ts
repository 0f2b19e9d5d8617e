import { writeFile } from 'node:fs/promises';
import path from 'node:path';
import { readText } from '../formats/text-input';
import { findRunFile } from '../runs/run-folder';

/** Not `.infact`, or the editor would check it, away from its imports and types. */
export const SPEC_COPY = 'spec.txt';

/** Keeps a run's spec as it now reads, for comparing runs once it has been edited. */
export async function writeSpecCopy(folder: string, spec: string | undefined): Promise<void> {
  if (spec !== undefined) await writeFile(path.join(folder, SPEC_COPY), await readText(spec));
}

export async function readSpecCopy(folder: string): Promise<string | undefined> {
  const file = findRunFile(folder, SPEC_COPY);
  return file === undefined ? undefined : readText(file);
}
