import { existsSync } from 'node:fs';
import path from 'node:path';
import { isSameFile, realPathOf } from '../../../base/files/file-identity';
import { InputError } from '../../../base/input-error';
import { configOptions, type ConfigKey } from '../../../settings/config-options';
import { runFolderOf, type TrainSettings } from '../../../settings/train-settings';
import { isLanguageOutput, outputSpellingOf } from './run-files';

const pathKeys = (Object.keys(configOptions) as ConfigKey[]).filter((key) => configOptions[key].type === 'path');

/**
 * Throws if the run would overwrite one of its inputs, for example when the previous run's `lexicon.tsv` is used as the
 * dictionary. Checks every path in the config, and `sources`.
 */
export function checkInputsNotOverwritten(settings: TrainSettings, sources: readonly string[]): void {
  if (!existsSync(runFolderOf(settings))) return;
  const isOutput = (file: string): boolean => {
    const name = outputSpellingOf(path.basename(file));
    const runFolder = runFolderOf(settings);
    return (
      isLanguageOutput(name) &&
      isSameFile(path.dirname(file), runFolder) &&
      isSameFile(file, path.join(runFolder, name))
    );
  };
  const file = [...sources, ...pathKeys.map((key) => settings.config[key])]
    .filter((input) => typeof input === 'string')
    .find((input) => existsSync(input) && (isOutput(input) || isOutput(realPathOf(input))));
  if (file === undefined) return;
  const message = 'The run reads this file, and would overwrite it. Give it another name.';
  throw InputError.at({ file }, 'overwrites-input', message);
}
