import path from 'node:path';
import { createUserFile } from '../../base/files/replace-user-file';
import { portableName } from '../../base/files/windows-names';
import { InputError } from '../../base/input-error';
import { quote } from '../../base/quote';
import { validateLanguage } from '../../languages/config/find-languages';
import { formatName } from '../../languages/config/inputs';
import { findKey, optionOf } from '../../languages/config/keys';
import { parseConfig } from '../../languages/config/parse';
import { languageVariable, readValue } from '../../languages/config/values';
import type { WriteConfigParams } from '../../protocol/set-up';

export const DEFAULT_CONFIG_NAME = 'rerank.config';

const comments: Partial<Record<string, string>> = {
  dictionary: 'The words that you know already, with their glosses.',
  text: 'The text in the language, and its translation. One file may hold both.',
  wikisrc: 'Comparable text: in the language, and on the same topics in the language of the glosses.',
  crawlssrc: 'Comparable text with dates: in the language, and in the language of the glosses.',
};

type ConfigContent = Omit<WriteConfigParams, 'folder'>;

/** Writes a new config. Returns false, and changes nothing, if the file exists. */
export function writeConfig(file: string, content: ConfigContent): Promise<boolean> {
  return createUserFile(file, formatConfig(file, content));
}

/** Writes `rerank.config`, or if that exists, a config that is named for the language. Returns its path. */
export async function writeConfigInFolder({ folder, ...content }: WriteConfigParams): Promise<string> {
  for (let attempt = 0; ; attempt++) {
    const name = attempt === 0 ? '' : `${content.language}${attempt > 1 ? `-${attempt}` : ''}.`;
    const file = path.join(folder, portableName(name + DEFAULT_CONFIG_NAME));
    if (await writeConfig(file, content)) return file;
  }
}

export function formatConfig(file: string, { language, keys, choices = {} }: ConfigContent): string {
  const fault = validateLanguage(language);
  if (fault !== undefined) throw InputError.at({ file }, 'bad-argument', fault);
  const inputs = Object.entries(keys).flatMap(([key, location]) => [
    ...(comments[key] === undefined ? [] : ['', `# ${comments[key]}`]),
    formatSetting(file, key, relativePath(path.dirname(file), location)),
  ]);
  const chosen = Object.entries(choices).map(([key, value]) => formatSetting(file, key, value));
  return [
    '# Run "Rerank: Train language" to train. Paths start at the folder of this file.',
    formatSetting(file, 'language', language),
    ...inputs,
    ...(chosen.length > 0 ? ['', '# How the files are read.', ...chosen] : []),
    '',
  ].join('\n');
}

/** With forward slashes, so that the config works on every system. A path on another drive stays absolute. */
function relativePath(folder: string, location: string): string {
  const relative = path.relative(folder, location).replaceAll(path.sep, '/') || '.';
  return relative.startsWith('~') ? `./${relative}` : relative;
}

/** Throws unless the line is read back as this value. */
function formatSetting(file: string, name: string, value: string): string {
  const line = `${name}=${formatName(value)}`;
  const [key, [{ settings }, ...more]] = [findKey(name), parseConfig(line)];
  const read = key && settings.length === 1 && more.length === 0 && readValue(optionOf(key), settings[0].value.text);
  if (read === value && !value.includes(languageVariable)) return line;
  const message = `A config cannot hold ${quote(value)} as its ${name}. Rename it without quotes, backslashes or "$".`;
  throw InputError.at({ file }, 'bad-value', message);
}
