import { fileOptions, type FileKey } from '../../settings/config-options';
import type { InputKind, Option } from '../../settings/option';

export type Value = string | number | boolean;

export const configKeys = Object.keys(fileOptions) as FileKey[];

/** Every name that sets a key. */
export const keyNames = configKeys.flatMap(namesOf);

/** The key's plain name, if it has one, and then its original name. */
export function namesOf(key: FileKey): string[] {
  return [optionOf(key).plainName ?? [], key].flat();
}

/** Looks up a key by either of its names, ignoring case. */
export function findKey(name: string): FileKey | undefined {
  const lowered = name.toLowerCase();
  return configKeys.find((key) => namesOf(key).some((each) => each.toLowerCase() === lowered));
}

export function optionOf(key: FileKey): Option {
  return fileOptions[key];
}

export function keysFor(input: InputKind): FileKey[] {
  return configKeys.filter((key) => optionOf(key).input === input);
}

export function defaultOf(key: FileKey, input: InputKind): Value | undefined {
  const option = optionOf(key);
  return input === 'corpora' && 'corporaDefault' in option ? option.corporaDefault : option.default;
}
