import path from 'node:path';
import { portableName } from '../../base/files/windows-names';
import type { FileKey } from '../../settings/config-options';
import type { PathOption } from '../../settings/option';
import type { FileAccess } from '../file-access';
import { configKeys, optionOf } from './keys';
import { valueOf, type ConfigModel } from './model';
import type { Setting } from './parse';
import { languageVariable, withLanguage } from './values';

export interface PathSetting {
  key: FileKey;
  option: PathOption;
  setting: Setting;
  templates: string[];
}

/** Returns the path settings that training would read, in the order of the option table. */
export function listPathSettings(model: ConfigModel): PathSetting[] {
  return configKeys.flatMap((key) => {
    const option = optionOf(key);
    const entry = model.entries.get(key);
    if (option.type !== 'path' || typeof entry?.value !== 'string' || model.ineffectiveKeys.has(key)) return [];
    return { key, option, setting: entry.setting, templates: buildPathTemplates(model, option.base, entry.value) };
  });
}

/** Returns the absolute paths that `value` may refer to, in lookup order. They may contain `$LANG$`. */
export function buildPathTemplates(model: ConfigModel, base: PathOption['base'], value: string): string[] {
  const { file, workingDirectory, files } = model.source;
  const expand = (text: string): string => text.replace(/^~(?=\/|$)/, () => files.homeFolder);
  const dataFolder = expand(String(valueOf(model, 'inputDataDirectory') ?? '.'));
  const between = base === 'language' ? [dataFolder, languageVariable] : [];
  const templates = [path.dirname(file), workingDirectory].map((root) => path.resolve(root, ...between, expand(value)));
  return [...new Set(templates)];
}

/** Returns the first path that exists, or else the path with the fewest missing segments, for error messages. */
export function resolvePath(files: FileAccess, templates: readonly string[], language: string): string {
  // On Windows, the folder of the language `con` has to be called `con_`.
  const spellings = [...new Set([language, portableName(language)])];
  const candidates = spellings.flatMap((spelling) => templates.map((template) => withLanguage(template, spelling)));
  const missing = candidates.map((candidate) => countMissingSegments(files, candidate));
  return candidates[missing.indexOf(Math.min(...missing))];
}

/** Resolves `<inputDataDirectory>/<language>`. */
export function resolveLanguageFolder(model: ConfigModel, language: string): string {
  return resolvePath(model.source.files, buildPathTemplates(model, 'language', '.'), language);
}

export function dependsOnLanguage(templates: readonly string[]): boolean {
  return templates.some((template) => template.includes(languageVariable));
}

function countMissingSegments(files: FileAccess, target: string): number {
  let count = 0;
  for (let at = target; at !== path.dirname(at) && files.kindOf(at) === undefined; at = path.dirname(at)) count++;
  return count;
}
