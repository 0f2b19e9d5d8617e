import fs from 'node:fs';
import path from 'node:path';
import { expect, test } from 'vitest';
import { PendingFiles } from '../../server/src/base/files/pending-files';
import { replaceUserFile } from '../../server/src/base/files/replace-user-file';
import { readText } from '../../server/src/base/files/text-input';
import { restoreRunFolder, writeRunFolder } from '../../server/src/results/runs/folder/run-folder';
import { refusal } from '../support/input-files';
import { contentsOf, scratchFolder, writeFiles } from '../support/scratch';
import { CLOSE_IT, keepOpen, lock } from './locks';

const format = { name: 'run', version: 1 };
const earlier = { 'es/a': 'old', 'es/lexicon.tsv': 'old', 'es/run.json': 'old', 'es/notes.xlsx': 'mine' };
const added = { a: 'new', b: 'new', 'lexicon.tsv': 'new', 'run.json': 'new' };
const replaced = {
  'es/a': 'new',
  'es/b': 'new',
  'es/lexicon.tsv': 'new',
  'es/run.json': 'new',
  'es/notes.xlsx': 'mine',
};
const fill = async (staging: string) => writeFiles(staging, added);
const toClose = (file: string) => ({ file, message: expect.stringContaining(CLOSE_IT) });

test('a result that is open in Excel is named before the work begins', async () => {
  const out = scratchFolder(earlier);
  const file = path.join(out, 'es/lexicon.tsv');
  lock(file);
  const writing = writeRunFolder(path.join(out, 'es'), { format }, () => expect.unreachable());
  expect(await refusal(writing)).toMatchObject(toClose(file));
});

test('a result that is opened at the last moment is named, and the earlier run is put back', async () => {
  const out = scratchFolder(earlier);
  const file = path.join(out, 'es/lexicon.tsv');
  let close = () => {};
  const beforeReplacing = async () => void (close = lock(file));
  const problem = await refusal(writeRunFolder(path.join(out, 'es'), { format, beforeReplacing }, fill));
  expect(problem).toMatchObject(toClose(file));
  close();
  expect(contentsOf(out)).toEqual(earlier);
  expect(fs.readdirSync(out)).toEqual(['es']);
});

test("a brief lock is waited for, and a lock on the user's own file does not matter", async () => {
  const out = scratchFolder(earlier);
  const closeNotes = lock(path.join(out, 'es/notes.xlsx'));
  const close = lock(path.join(out, 'es/lexicon.tsv'));
  setTimeout(close, 300);
  await writeRunFolder(path.join(out, 'es'), { format }, fill);
  closeNotes();
  expect(contentsOf(out)).toEqual(replaced);
});

test('a folder that a kill left out of sight comes back although a result is open', () => {
  const record = '{"format": "rerank-lab run"}';
  const left = {
    '.es.complete/run.json': record,
    '.es.complete/lexicon.tsv': 'new',
    '.es.updating/lexicon.tsv': 'old',
  };
  const out = scratchFolder(left);
  const close = lock(path.join(out, '.es.updating/lexicon.tsv'));
  restoreRunFolder(path.join(out, 'es'));
  close();
  restoreRunFolder(path.join(out, 'es'));
  expect(contentsOf(out)).toEqual({ 'es/run.json': record, 'es/lexicon.tsv': 'new' });
});

test.each([
  ['locked', lock],
  ['open', keepOpen],
])("a user's file that is %s is named, and stays as it was", async (_, hold) => {
  const folder = scratchFolder({ 'words.xlsx': 'mine' });
  const file = path.join(folder, 'words.xlsx');
  const close = hold(file);
  expect(await refusal(replaceUserFile(file, 'new'))).toMatchObject(toClose(file));
  close();
  expect(contentsOf(folder)).toEqual({ 'words.xlsx': 'mine' });
});

test('a read-only file is not replaced', async () => {
  const file = path.join(scratchFolder({ 'words.tsv': 'mine' }), 'words.tsv');
  fs.chmodSync(file, 0o444);
  expect((await refusal(replaceUserFile(file, 'new'))).message).toContain('permission is denied');
});

test('a locked input is named', async () => {
  const file = path.join(scratchFolder({ 'words.tsv': 'mine' }), 'words.tsv');
  lock(file);
  expect(await refusal(readText(file))).toMatchObject(toClose(file));
});

test('no file of a group is replaced if one is locked during the work', async () => {
  const folder = scratchFolder({ model: 'old', 'scores.tsv': 'old' });
  const files = new PendingFiles();
  const partials = ['model', 'scores.tsv'].map((name) => files.reserve(path.join(folder, name)));
  const close = lock(path.join(folder, 'scores.tsv'));
  const writing = files.complete(async () => partials.forEach((partial) => fs.writeFileSync(partial, 'new')));
  expect(await refusal(writing)).toMatchObject(toClose(path.join(folder, 'scores.tsv')));
  close();
  expect(contentsOf(folder)).toEqual({ model: 'old', 'scores.tsv': 'old' });
});

test('a run folder that a terminal is in cannot be renamed, so its files are replaced where they are', async () => {
  const [out, cwd] = [scratchFolder(earlier), process.cwd()];
  process.chdir(path.join(out, 'es'));
  try {
    expect(() => fs.renameSync(path.join(out, 'es'), path.join(out, 'other'))).toThrow();
    await writeRunFolder(path.join(out, 'es'), { format }, fill);
  } finally {
    process.chdir(cwd);
  }
  expect(contentsOf(out)).toEqual(replaced);
});
