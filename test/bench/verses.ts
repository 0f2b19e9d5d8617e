import fs from 'node:fs';
import path from 'node:path';
import { gunzipSync } from 'node:zlib';

export interface Verse {
  id: string;
  text: string;
}

/** One side of a reference corpus of parallel text. */
export function readVerses(corpus: string, side: 'src' | 'en'): Verse[] {
  const lines = gunzipSync(fs.readFileSync(path.join(corpus, `${side}.jsonl.gz`))).toString();
  return lines.split('\n').flatMap((line) => (line ? JSON.parse(line) : []));
}

export function writeLines(folder: string, name: string, lines: readonly string[]): void {
  fs.writeFileSync(path.join(folder, name), `${lines.join('\n')}\n`);
}
