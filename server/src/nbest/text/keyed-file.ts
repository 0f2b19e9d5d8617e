import { readLines } from '../../base/files/text-input';
import type { OnProgress } from '../../base/progress';
import { quote } from '../../base/quote';
import { badLine, splitKey } from './list-format';

export type KeyedLines = ReadonlyMap<string, { text: string; line: number }>;

/** Reads a table in Kaldi's text form: each line is a key, and then its value. */
export async function readKeyedFile(file: string, onProgress?: OnProgress): Promise<KeyedLines> {
  const lines = new Map<string, { text: string; line: number }>();
  const onLine = (whole: string, line: number): void => {
    const [key, text] = splitKey(whole.trim());
    const earlier = lines.get(key);
    if (earlier) {
      const message = `Each line must start with its own id, but ${quote(key)} also starts line ${earlier.line}.`;
      throw badLine({ file, line }, message);
    }
    if (key !== '') lines.set(key, { text, line });
  };
  await readLines(file, onLine, { onProgress });
  return lines;
}
