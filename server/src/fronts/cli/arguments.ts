import { existsSync } from 'node:fs';
import path from 'node:path';
import { InvalidArgumentError, Option } from 'commander';
import { isFolder } from '../../base/files/folders';
import { expandWildcards } from '../../base/files/wildcards';
import { adviseOnWindowsPath, localName } from '../../base/files/windows-names';
import { InputError } from '../../base/input-error';
import { describeType } from '../../languages/config/describe-option';
import { validateLanguage } from '../../languages/config/find-languages';
import { readValue } from '../../languages/config/values';
import type { CharactersOption, ChoiceOption, NameOption } from '../../settings/option';
import { validateRunLabel } from '../../protocol/run-label';

export function parseLanguage(text: string): string {
  const fault = validateLanguage(text);
  if (fault !== undefined) throw new InvalidArgumentError(fault);
  return text;
}

export function parsePath(text: string): string {
  const paths = parsePaths(text);
  if (paths.length > 1) throw new InvalidArgumentError(`Expected one path, but this matches ${paths.length}.`);
  return paths[0];
}

/** Parser for an argument or an option that takes several paths. */
export function parsePaths(text: string, earlier: string[] = []): string[] {
  // An empty path is most often a shell variable that was never set.
  if (text === '') throw new InvalidArgumentError('Expected a path.');
  if (process.platform === 'win32') return [...earlier, ...windowsPathsOf(text)];
  const advice = existsSync(text) ? undefined : adviseOnWindowsPath(text);
  if (advice !== undefined) throw InputError.at({ file: text }, 'bad-argument', advice);
  return [...earlier, text];
}

/** Windows shells leave wildcards to the program. `results\con` stands for the folder `results\con_`. */
function windowsPathsOf(text: string): string[] {
  if (!/[*?]/.test(text.slice(path.parse(text).root.length)))
    return [existsSync(localName(text)) ? localName(text) : text];
  const matches = expandWildcards(text);
  if (matches.length === 0) throw InputError.at({ file: text }, 'cannot-read', 'No file matches this.');
  return matches;
}

/** Returns the absolute path. Rejects with an `InputError` unless it is a folder. */
export async function resolveFolder(name: string): Promise<string> {
  const folder = path.resolve(name);
  if (!(await isFolder(folder))) throw InputError.at({ file: folder }, 'cannot-read', 'This is a file, not a folder.');
  return folder;
}

export function parseCount(text: string): number {
  if (!/^0*[1-9]\d*$/.test(text)) throw new InvalidArgumentError('Expected a whole number, 1 or more.');
  return Number(text);
}

export function parsePenalty(text: string): number {
  const penalty = text.trim() === '' ? NaN : Number(text);
  if (!Number.isFinite(penalty) || penalty < 0) throw new InvalidArgumentError('Expected a number, 0 or more.');
  return penalty;
}

export function parseCountOrZero(text: string): number {
  return /^0+$/.test(text) ? 0 : parseCount(text);
}

export function parseFraction(text: string): number {
  if (Number(text) > 0 && Number(text) <= 1) return Number(text);
  throw new InvalidArgumentError('Expected a number above 0, and at most 1.');
}

/** Parser for an option with several values. They are separate arguments, as a comma could be a decimal comma. */
export function listOf<Value>(parse: (text: string) => Value): (text: string, earlier?: Value[]) => Value[] {
  return (text, earlier = []) => [...earlier, parse(text)];
}

/** Creates a flag that accepts the same values as a config key. */
export function optionOfKey(flags: string, key: ChoiceOption | CharactersOption | NameOption): Option {
  return new Option(flags, key.description.replaceAll('`', '')).argParser((text) => {
    const value = readValue(key, text);
    if (value === undefined) throw new InvalidArgumentError(`Expected ${describeType(key)}.`);
    return value;
  });
}

export function typesOption(): Option {
  return new Option(
    '--types <folder>',
    'read types from the C++ and *.factory.ts files in this folder; may be repeated',
  ).argParser(parsePaths);
}

export function parseRunLabel(text: string): string {
  const fault = text.trim() === '' ? 'Expected a name.' : validateRunLabel(text);
  if (fault !== undefined) throw new InvalidArgumentError(fault);
  return text.trim();
}
