import type { FileKey } from '../../settings/config-options';
import type { InputKind } from '../../settings/option';
import type { Source } from '../language-service';
import { languageLimits } from '../limits';
import { readEntries, writtenName, type Entries } from './entries';
import { configKeys, defaultOf, namesOf, type Value } from './keys';
import { parseConfig, type Line } from './parse';
import { corpusKeys, noEffectRules, type Condition, type NoEffectRule } from './rules';

/** A parsed config. It does not depend on a language or on the disk. */
export interface ConfigModel extends Entries {
  source: Source;
  lines: Line[];
  input: InputKind;
  /** The keys that would have no effect, whether they are set or not. */
  ineffectiveKeys: Map<FileKey, NoEffectRule>;
}

export function readModel(source: Source): ConfigModel {
  const lines = parseConfig(isTooLarge(source) ? '' : source.document.getText());
  const read = readEntries(lines);
  const hasCorpora = corpusKeys.some((key) => read.entries.has(key));
  const hasLists = read.entries.has('wikidir') || read.entries.has('crawlsdir');
  const meantCorpora = !hasLists && corpusKeys.some((key) => read.attempted.has(key));
  const input = hasCorpora || meantCorpora ? 'corpora' : 'lists';

  const model: ConfigModel = { ...read, source, lines, input, ineffectiveKeys: new Map() };
  for (const key of configKeys) {
    const rule = noEffectRules.find(({ keys, when }) => keys.includes(key) && meetsCondition(model, when));
    if (rule !== undefined) model.ineffectiveKeys.set(key, rule);
  }
  return model;
}

/** True if the config exceeds the size limit. Such a config is not parsed. */
export function isTooLarge({ document }: Source): boolean {
  return document.getText().length > languageLimits.configSize;
}

/**
 * Returns the value that training uses: the default, unless the key is set and has an effect. Returns undefined if the
 * value is invalid.
 */
export function valueOf(model: ConfigModel, key: FileKey): Value | undefined {
  const entry = model.ineffectiveKeys.has(key) ? undefined : model.entries.get(key);
  return entry === undefined ? defaultOf(key, model.input) : entry.value;
}

/** The name for a key in a message: as the config has it, or else plain if the config has another plain name. */
export function nameOf({ entries }: ConfigModel, key: FileKey): string {
  const setting = entries.get(key)?.setting;
  if (setting) return writtenName(key, setting);
  const isPlain = [...entries].some(([other, entry]) => writtenName(other, entry.setting) !== other);
  return isPlain ? namesOf(key)[0] : key;
}

/** Returns false if the condition depends on an invalid line, so that one mistake gives one diagnostic. */
export function meetsCondition(model: ConfigModel, { input = model.input, ...keys }: Condition): boolean {
  return input === model.input && configKeys.every((key) => !(key in keys) || stateOf(model, key) === keys[key]);
}

function stateOf({ entries, attempted, input }: ConfigModel, key: FileKey): boolean | undefined {
  const entry = entries.get(key);
  if (entry === undefined) return attempted.has(key) ? undefined : Boolean(defaultOf(key, input));
  return entry.value === undefined ? undefined : entry.value !== false;
}
