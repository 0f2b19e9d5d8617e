import { configOptions, type ConfigKey } from '../../settings/config-options';
import type { InputKind, Option } from '../../settings/option';

export type Value = string | number | boolean;

export const configKeys = Object.keys(configOptions) as ConfigKey[];

/** Looks up a key by name, ignoring case. */
export function findKey(name: string): ConfigKey | undefined {
  const lowered = name.toLowerCase();
  return configKeys.find((key) => key.toLowerCase() === lowered);
}

export function optionOf(key: ConfigKey): Option {
  return configOptions[key];
}

export function keysFor(input: InputKind): ConfigKey[] {
  return configKeys.filter((key) => optionOf(key).input === input);
}

export function defaultOf(key: ConfigKey, input: InputKind): Value | undefined {
  const option = optionOf(key);
  return input === 'corpora' && 'corporaDefault' in option ? option.corporaDefault : option.default;
}
