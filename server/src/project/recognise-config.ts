import { stat } from 'node:fs/promises';
import { readText } from '../base/files/text-input';
import { findKey, optionOf } from '../languages/config/keys';
import { parseConfig } from '../languages/config/parse';

/** A file of more bytes is data. */
const MAX_BYTES = 1 << 16;

/** Whether a file of any name is a config: it names an input, and at least half of its settings have our keys. */
export async function isConfigFile(file: string): Promise<boolean> {
  const keys = parseConfig(await readIfSmall(file).catch(() => ''))
    .flatMap(({ settings }) => settings)
    .map(({ key, equals }) => (equals.text === '' ? undefined : findKey(key.text)));
  const known = keys.filter((key) => key !== undefined);
  return known.some((key) => optionOf(key).type === 'path') && 2 * known.length >= keys.length;
}

async function readIfSmall(file: string): Promise<string> {
  const stats = await stat(file);
  return stats.isFile() && stats.size <= MAX_BYTES ? readText(file) : '';
}
