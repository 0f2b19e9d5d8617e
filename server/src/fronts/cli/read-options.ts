import type { Command } from 'commander';
import type { Problem } from '../../base/problem';
import type { ReadOptions } from '../../inputs/reading/reading';
import { configOptions } from '../../settings/config-options';
import { optionOfKey } from './arguments';

const readKeys = [
  'encoding',
  'dateOrder',
  'extraLetters',
  'wordBreaks',
  'sheet',
  'wordColumn',
  'glossColumn',
  'wordLanguage',
  'glossLanguage',
  'textTier',
  'translationTier',
  'textColumn',
  'translationColumn',
] as const;

export type ReadKey = (typeof readKeys)[number];

/** Adds a flag for each config key that decides how a file is read: `--word-column` for `wordColumn`. */
export function addReadOptions(command: Command, isWanted: (key: ReadKey) => boolean = () => true): Command {
  for (const key of readKeys.filter(isWanted)) {
    command.addOption(
      optionOfKey(
        `${flagOf(key)} <${key === 'extraLetters' ? 'characters' : key === 'dateOrder' ? 'order' : 'name'}>`,
        configOptions[key],
      ),
    );
  }
  return command;
}

/** Readers advise config keys. For a command that takes no config, this adds the flag after each such key. */
export function withFlagNames(problem: Problem): Problem {
  const message = problem.message.replace(/(?<=\bSet (?:\w+ or )?)\w+/g, (word) =>
    readKeys.some((key) => key === word) ? `${word} (${flagOf(word)})` : word,
  );
  return { ...problem, message: message.replace(/(?<=as in )encoding=/, '--encoding ') };
}

function flagOf(key: string): string {
  return `--${key.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`)}`;
}

/** Whether a key applies to a text that is read without its translation. */
export function isTextKey(key: ReadKey): boolean {
  return !/^(sheet|wordColumn|gloss|translation)/.test(key);
}

export function pickReadOptions(flags: ReadOptions): ReadOptions {
  return {
    encoding: '',
    ...Object.fromEntries(readKeys.flatMap((key) => (flags[key] === undefined ? [] : [[key, flags[key]]]))),
  };
}
