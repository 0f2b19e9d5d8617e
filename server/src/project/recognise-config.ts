import { stat } from 'node:fs/promises';
import { readText } from '../base/files/text-input';
import { findKey, optionOf } from '../languages/config/keys';
import { parseConfig } from '../languages/config/parse';
import { isInfactText } from '../languages/infact/syntax/recognise';
import { languageLimits } from '../languages/limits';
import { isInfactFile } from './source-index';

/** A file of more bytes is data. */
const MAX_BYTES = 1 << 16;

/** Whether a file of any name is a config: it names an input, and at least half of its settings have our keys. */
export async function isConfigFile(file: string): Promise<boolean> {
  const keys = parseConfig(await readIfSmall(file, MAX_BYTES).catch(() => ''))
    .flatMap(({ settings }) => settings)
    .map(({ key, equals }) => (equals.text === '' ? undefined : findKey(key.text)));
  const known = keys.filter((key) => key !== undefined);
  return known.some((key) => optionOf(key).type === 'path') && 2 * known.length >= keys.length;
}

/** Whether a file is InFact: by its ending, or else by its content. */
export async function holdsInfact(file: string): Promise<boolean> {
  return isInfactFile(file) || isInfactText(await readIfSmall(file, languageLimits.configSize).catch(() => ''));
}

async function readIfSmall(file: string, maxBytes: number): Promise<string> {
  const stats = await stat(file);
  return stats.isFile() && stats.size <= maxBytes ? readText(file) : '';
}
