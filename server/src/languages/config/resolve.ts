import path from 'node:path';
import { type Config, type ConfigKey, configOptions } from '../../settings/config-options';
import { optionOf, type Value } from './keys';
import { valueOf, type ConfigModel } from './model';
import { resolveLanguageFolder, resolvePath, buildPathTemplates } from './paths';
import { withLanguage } from './values';

/** Returns the values for one language. The config must have no errors. Keys with no effect keep their defaults. */
export function resolveConfig(model: ConfigModel, language: string): Config {
  const keys = Object.keys(configOptions) as ConfigKey[];
  return Object.fromEntries(keys.map((key) => [key, resolveValue(model, key, language)])) as Config;
}

function resolveValue(model: ConfigModel, key: ConfigKey, language: string): Value | undefined {
  if (key === 'inputDataDirectory') return path.dirname(resolveLanguageFolder(model, language));
  const option = optionOf(key);
  const value = valueOf(model, key);
  if (typeof value !== 'string') return value;
  if (option.type !== 'path') return withLanguage(value, language);
  return resolvePath(model.source.files, buildPathTemplates(model, option.base, value), language);
}
