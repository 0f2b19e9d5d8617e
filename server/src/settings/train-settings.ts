import path from 'node:path';
import { localName } from '../base/files/windows-names';
import type { Config } from './config-options';
import type { InputKind } from './option';

/** Everything that decides a run. Paths are absolute. */
export interface TrainSettings {
  language: string;
  configFile: string;
  /** Holds one run folder for each language. */
  subdirectory: string;
  input: InputKind;
  config: Config;
  l1: number;
  l2: number;
  /** Hidden units, where a network is to replace the linear model. */
  nn?: number;
  /** Known once the spec's readers have seen the files. */
  readBy?: ReadBy;
}

/** The names of the user's readers, for the inputs that need them. */
export interface ReadBy {
  dictionary?: string;
  /** By the path that the config gives. */
  texts?: Record<string, string>;
}

/** Beside the run folders, so that all runs of a language share it. */
export function cacheFolderOf({ subdirectory, language }: TrainSettings): string {
  return path.join(subdirectory, '.rerank-cache', localName(language));
}

export function runFolderOf({ subdirectory, language, config }: TrainSettings): string {
  return path.join(subdirectory, localName(language), localName(config.underlangdir));
}

/** The file to name in a problem with the known words. */
export function dictionaryPlaceOf({ config, configFile }: TrainSettings): string {
  return config.dictfile ?? configFile;
}
