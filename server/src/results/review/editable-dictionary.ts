import { access, constants, stat } from 'node:fs/promises';
import { isGzipFile } from '../../base/files/byte-input';
import { accessing } from '../../base/files/file-errors';
import { fitsCodePage, isInCodePage } from '../../base/files/text-encoding';
import { readText } from '../../base/files/text-input';
import { InputError } from '../../base/input-error';
import { quote } from '../../base/quote';
import type { WordPair } from '../../protocol/word-queries';

const WRITE_BITS = 0o222;

/**
 * Throws an `InputError` that says why an editor could not add to the file. Otherwise gives the code page that it must be
 * opened in: `encoding`, or nothing for UTF-8 and UTF-16.
 */
export async function checkEditable(file: string, encoding = ''): Promise<string> {
  const refuse = (message: string): InputError => InputError.at({ file }, 'uneditable-dictionary', message);
  if (await isGzipFile(file)) {
    throw refuse('A gzipped dictionary cannot be edited. Unpack it, point dictfile at it, and train again.');
  }
  if (await isReadOnly(file)) {
    throw refuse('This dictionary is read-only. Make it writable, or point dictfile at a copy and train again.');
  }
  // The editor would spoil what it cannot decode, on saving.
  await readText(file, { encoding });
  return (await isInCodePage(file, encoding)) ? encoding : '';
}

/** The editor would save `?` for a letter that the file's code page lacks. */
export async function checkSpellable(file: string, encoding: string, pair: WordPair): Promise<void> {
  if (!(await isInCodePage(file, encoding))) return;
  for (const word of pair) {
    if (await fitsCodePage(word, encoding)) continue;
    const message = `${quote(word)} cannot be written in ${encoding}. Save the dictionary as UTF-8.`;
    throw InputError.at({ file }, 'unwritable-pair', message);
  }
}

async function isReadOnly(file: string): Promise<boolean> {
  const { mode } = await accessing('read', file, () => stat(file));
  // An administrator may write anywhere, but the mode still says what the owner wants.
  if ((mode & WRITE_BITS) === 0) return true;
  return access(file, constants.W_OK).then(
    () => false,
    () => true,
  );
}
