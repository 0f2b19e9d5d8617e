import os from 'node:os';
import path from 'node:path';
import { expect, test } from 'vitest';
import { readTrainingOptions } from '../../../client/extension/configs/training-options';
import { validateLanguageName } from '../../../client/extension/training/language-name';

function read(settings: object) {
  const values = new Map(Object.entries({ outputFolder: 'results', l1: null, l2: null, ...settings }));
  return readTrainingOptions(path.resolve('/lab/rerank.config'), values);
}

test('results go beside the config, and the penalties are left to the trainer', () => {
  expect(read({})).toEqual({ subdirectory: path.resolve('/lab/results') });
});

test('an absolute folder and a penalty of zero are kept', () => {
  const subdirectory = path.resolve('/runs');
  expect(read({ outputFolder: subdirectory, l1: 0, l2: 0.5 })).toEqual({ subdirectory, l1: 0, l2: 0.5 });
});

test('~ is the home folder, but only as a whole name', () => {
  expect(read({ outputFolder: '~/runs' }).subdirectory).toBe(path.join(os.homedir(), 'runs'));
  expect(read({ outputFolder: '~old' }).subdirectory).toBe(path.resolve('/lab/~old'));
});

test.each([
  ['l1', -1],
  ['l2', '0.1'],
  ['outputFolder', ''],
  ['outputFolder', 3],
])('%s = %j is rejected with the name of the setting', (name, value) => {
  expect(() => read({ [name]: value })).toThrow(`rerank.${name}`);
});

test("a language's name must be a valid folder name", () => {
  const names = ['es', 'pt-BR', 'العربية', 'Old Norse', '', '.', '..', '../es', 'a\\b', 'c:'];
  expect(names.filter((name) => validateLanguageName(name) === undefined)).toEqual(names.slice(0, 4));
});
