import { readFile, writeFile } from 'node:fs/promises';
import path from 'node:path';

const root = path.resolve(import.meta.dirname, '..');

/** Writes the sources of the sample's features as strings, for the templates of New feature. */
export async function writeSampleFeatures() {
  const folder = path.join(root, 'samples/indonesian');
  const sources = {};
  for (const name of ['affix-table', 'sound-correspondence', 'gloss-counts']) {
    const text = await readFile(path.join(folder, `${name}.factory.ts`), 'utf8');
    // Git may check the files out with Windows line endings.
    sources[name] = text.replaceAll('\r\n', '\n');
  }
  await writeFile(
    path.join(root, 'server/src/project/new-feature/sample-features.js'),
    `export const sampleFeatures = ${JSON.stringify(sources)};\n`,
  );
}
