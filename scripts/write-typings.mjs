import { readFile, writeFile } from 'node:fs/promises';
import path from 'node:path';

const root = path.resolve(import.meta.dirname, '..');

/**
 * Converts the authoring API to global declarations, so that users' files need no import. Writes them as a string for
 * the server, and as a file for the sample.
 */
export async function writeTypings() {
  const api = await readFile(path.join(root, 'server/src/induction/authoring/api.ts'), 'utf8');
  const typings = `// Written by Rerank Lab, which may replace it.\n${api.replace(/^export /gm, '')}`;
  await writeFile(
    path.join(root, 'server/src/induction/authoring/typings.js'),
    `export const typings = ${JSON.stringify(typings)};\n`,
  );
  await writeFile(path.join(root, 'samples/indonesian/rerank.d.ts'), typings);
}
