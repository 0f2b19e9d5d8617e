import { readFile } from 'node:fs/promises';
import { accessing } from '../../base/files/file-errors';
import { replaceUserFile } from '../../base/files/replace-user-file';
import { utf16Encoding } from '../../base/files/text-encoding';
import { InputError } from '../../base/input-error';
import { BYTE_ORDER_MARK } from '../export/spreadsheet';

/** The text of a dictionary that is a plain table, and a way to replace it. */
export interface TableText {
  readonly text: string;
  write(text: string): Promise<void>;
}

/** Reads a table so that it can be written back in its own encoding, with every other byte unchanged. */
export async function openTableText(file: string, codePage: string): Promise<TableText> {
  const { decode, encode } = (await import('iconv-lite')).default;
  const bytes = await accessing('read', file, () => readFile(file));
  const encoding = utf16Encoding(bytes) ?? (codePage || 'utf8');
  const whole = decode(bytes, encoding, { stripBOM: false });
  if (!encode(whole, encoding).equals(bytes))
    throw InputError.at(
      { file },
      'uneditable-dictionary',
      `Saving this file as ${encoding} would change it. Save it as UTF-8.`,
    );
  const mark = whole.startsWith(BYTE_ORDER_MARK) ? BYTE_ORDER_MARK : '';
  return { text: whole.slice(mark.length), write: (text) => replaceUserFile(file, encode(mark + text, encoding)) };
}
