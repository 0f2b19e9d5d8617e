import fs from 'node:fs/promises';
import path from 'node:path';

/** Copies a sample, without its results, to a new folder inside `parent`. Returns that folder. */
export async function copySample(sample: string, parent: string): Promise<string> {
  const copy = await makeNewFolder(path.join(parent, `rerank-${path.basename(sample)}`));
  try {
    await fs.cp(sample, copy, { recursive: true, filter: (source) => source !== path.join(sample, 'results') });
  } catch (error) {
    await fs.rm(copy, { recursive: true, force: true });
    throw error;
  }
  return copy;
}

async function makeNewFolder(preferred: string): Promise<string> {
  for (let attempt = 1; ; attempt++) {
    const folder = attempt === 1 ? preferred : `${preferred}-${attempt}`;
    try {
      await fs.mkdir(folder);
      return folder;
    } catch (error) {
      if ((error as NodeJS.ErrnoException).code !== 'EEXIST') throw error;
    }
  }
}
