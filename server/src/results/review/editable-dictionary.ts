import { access, constants, stat } from 'node:fs/promises';
import { compressionOfFile } from '../../base/files/byte-input';
import { accessing } from '../../base/files/file-errors';
import { isFolder } from '../../base/files/folders';
import { fitsCodePage, isInCodePage } from '../../base/files/text-encoding';
import { readText } from '../../base/files/text-input';
import { InputError } from '../../base/input-error';
import { quote } from '../../base/quote';
import { wordListFormat } from '../../inputs/dictionary/table/word-list';
import { findDictionary } from '../../inputs/load/load-dictionary';
import type { TrainSettings } from '../../settings/train-settings';

const WRITE_BITS = 0o222;

/** Whether the dictionary is a table in an uncompressed text file. No other dictionary is ever written to. */
export async function isPlainTable(file: string): Promise<boolean> {
  const found = await findDictionary(file).catch(() => undefined);
  return found?.format === wordListFormat && found.file.path === file && !(await compressionOfFile(file));
}

/** Throws an `InputError` if we cannot add to the file. Otherwise returns the code page to open it in: `encoding`,
 * or '' for UTF-8 and UTF-16.
 */
export async function checkEditable(file: string, encoding = ''): Promise<string> {
  const refuse = (message: string): InputError => InputError.at({ file }, 'uneditable-dictionary', message);
  if (await isFolder(file)) throw refuse('A folder cannot be edited. Point dictfile at a table, and train again.');
  const compression = await compressionOfFile(file);
  if (compression) {
    const state = compression === 'gzip' ? 'gzipped' : 'compressed';
    throw refuse(`A ${state} dictionary cannot be edited. Unpack it, point dictfile at it, and train again.`);
  }
  const found = await findDictionary(file);
  if (found.format !== wordListFormat || found.file.path !== file) {
    throw refuse(
      `Rerank Lab does not write to a ${found.file.path === file ? found.format.name : 'zipped'} dictionary. Export the words, and add them in the program that made it.`,
    );
  }
  if (await isReadOnly(file)) {
    throw refuse('This dictionary is read-only. Make it writable, or point dictfile at a copy and train again.');
  }
  // Saving would corrupt any text that cannot be decoded.
  await readText(file, { encoding });
  return (await isInCodePage(file, encoding)) ? encoding : '';
}

/** A file in the user's own format may look like a table, but a row would damage it. */
export function checkNoReader({ config, configFile, readBy }: TrainSettings): void {
  if (readBy?.dictionary === undefined) return;
  const message = `Rerank Lab does not write to a dictionary that your ${readBy.dictionary} reads. Export the words, and add them in the program that made it.`;
  throw InputError.at({ file: config.dictfile ?? configFile }, 'uneditable-dictionary', message);
}

/** Saving would write `?` for a letter that the file's code page lacks. */
export async function checkSpellable(file: string, encoding: string, words: readonly string[]): Promise<void> {
  if (!(await isInCodePage(file, encoding))) return;
  for (const word of words) {
    if (await fitsCodePage(word, encoding)) continue;
    const message = `${quote(word)} cannot be written in ${encoding}. Save the dictionary as UTF-8.`;
    throw InputError.at({ file }, 'unwritable-pair', message);
  }
}

async function isReadOnly(file: string): Promise<boolean> {
  const { mode } = await accessing('read', file, () => stat(file));
  // An administrator can write to any file, so check the mode too.
  if ((mode & WRITE_BITS) === 0) return true;
  return access(file, constants.W_OK).then(
    () => false,
    () => true,
  );
}
