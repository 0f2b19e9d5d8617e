import os from 'node:os';
import path from 'node:path';
import type { TrainParams } from '../../../server/src/protocol/requests';

/** The `rerank` section of the editor's settings. VS Code underlines an invalid value, but still returns it. */
export interface Settings {
  get(name: string): unknown;
}

export function readTrainingOptions(
  configFile: string,
  settings: Settings,
): Pick<TrainParams, 'subdirectory' | 'l1' | 'l2'> {
  return {
    subdirectory: readOutputFolder(configFile, settings),
    l1: readPenalty(settings, 'l1'),
    l2: readPenalty(settings, 'l2'),
  };
}

export function readOutputFolder(configFile: string, settings: Settings): string {
  const folder = settings.get('outputFolder');
  if (typeof folder !== 'string' || folder === '')
    throw invalidSettingError('outputFolder', 'the path of a folder', folder);
  return resolveFolder(path.dirname(configFile), folder);
}

/** As in a config, `~` is the home folder. */
export function resolveFolder(base: string, folder: string): string {
  return path.resolve(
    base,
    folder.replace(/^~(?=$|[/\\])/, () => os.homedir()),
  );
}

function readPenalty(settings: Settings, name: string): number | undefined {
  const value = settings.get(name) ?? undefined;
  if (value === undefined || (typeof value === 'number' && value >= 0)) return value;
  throw invalidSettingError(name, 'a number, 0 or more', value);
}

function invalidSettingError(name: string, expected: string, value: unknown): Error {
  return new Error(`The setting rerank.${name} must be ${expected}, but is ${JSON.stringify(value)}.`);
}
