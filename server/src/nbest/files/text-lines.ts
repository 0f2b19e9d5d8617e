import { isUtf8 } from 'node:buffer';
import { parseDecimal } from '../../base/files/decimal';
import { InputError } from '../../base/input-error';
import type { Place } from '../../base/problem';
import type { OnProgress } from '../../base/progress';
import { addLineToError, ByteStream } from './byte-stream';

/** The lines that are not blank, without the spaces around them. */
export async function* filledLines(file: string, onProgress?: OnProgress): AsyncGenerator<[string, Place]> {
  const stream = new ByteStream(file, onProgress);
  try {
    for (let text = await nextLine(stream); text !== undefined; text = await nextLine(stream)) {
      // Trimming also removes the byte-order marks inside files that were joined.
      const trimmed = text.trim();
      if (trimmed !== '') yield [trimmed, { file, line: stream.line }];
    }
  } finally {
    await stream.close();
  }
}

export async function nextLine(stream: ByteStream): Promise<string | undefined> {
  const { file } = stream;
  const bytes = await stream.takeLine().catch((error: unknown) => {
    throw addLineToError(error, stream.line);
  });
  if (bytes === undefined || (isUtf8(bytes) && !bytes.includes(0))) return bytes?.toString();
  throw InputError.at({ file, line: stream.line }, 'bad-encoding', 'This line is not UTF-8. Save the file as UTF-8.');
}

/** Returns NaN if the text is not a number, or overflows a 32-bit float. */
export function parseNumber(text: string): number {
  const value = parseDecimal(text);
  return Number.isFinite(Math.fround(value)) ? value : NaN;
}
