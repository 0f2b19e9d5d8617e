import fs from 'node:fs';
import path from 'node:path';
import { expect, onTestFinished, test, vi } from 'vitest';
import { isSameFile, isStoredIn } from '../../../../server/src/base/files/file-identity';
import { PendingFiles } from '../../../../server/src/base/files/pending-files';
import { createUserFile, replaceUserFile } from '../../../../server/src/base/files/replace-user-file';
import { writeRunFolder } from '../../../../server/src/results/runs/folder/run-folder';
import { canLink } from '../../../support/platform';
import { contentsOf, scratchFolder, writeFiles } from '../../../support/scratch';

test('of several writers of a new file, one wins, and none replaces it', async () => {
  const folder = scratchFolder();
  const texts = ['a', 'b', 'c'];
  const created = await Promise.all(texts.map((text) => createUserFile(path.join(folder, 'new'), text)));
  expect(created.filter(Boolean)).toHaveLength(1);
  expect(contentsOf(folder)).toEqual({ new: texts[created.indexOf(true)] });
});

test.runIf(canLink)('a replaced file keeps its link and all its permissions', async () => {
  const folder = scratchFolder({ 'shared/words': 'old' });
  const [file, link] = ['shared/words', 'link'].map((name) => path.join(folder, name));
  fs.chmodSync(file, 0o666);
  fs.symlinkSync(file, link);
  await replaceUserFile(link, 'new');
  expect([fs.readFileSync(file, 'utf8'), fs.statSync(file).mode & 0o777]).toEqual(['new', 0o666]);
  expect([isSameFile(link, file), isStoredIn(link, path.dirname(file))]).toEqual([true, true]);
});

test('files with the same content or a similar path are not the same', () => {
  const folder = scratchFolder({ 'texts/a': '', 'texts2/a': '' });
  const at = (name: string) => path.join(folder, name);
  expect([isSameFile(at('texts/a'), at('texts2/a')), isStoredIn(at('texts2/a'), at('texts'))]).toEqual([false, false]);
});

test.each<[string, (file: string) => Promise<unknown>]>([
  ["a user's file", (file) => replaceUserFile(file, 'new')],
  ['a new file', (file) => createUserFile(file, 'new')],
  [
    'a model',
    (file) => {
      const files = new PendingFiles();
      const partial = files.reserve(file);
      return files.complete(async () => fs.writeFileSync(partial, 'new'));
    },
  ],
  [
    "a run's file",
    (file) =>
      writeRunFolder(path.dirname(file), { format: { name: 'run', version: 1 } }, async (staging) =>
        writeFiles(staging, { [path.basename(file)]: 'new' }),
      ),
  ],
])('%s is flushed, whole, before it gets its name', async (_, write) => {
  const file = path.join(scratchFolder(), 'es/file');
  const handle = await fs.promises.open(process.execPath);
  await handle.close();
  const flushed: object[] = [];
  const spy = vi.spyOn(Object.getPrototypeOf(handle), 'sync').mockImplementation(async function (this: unknown) {
    const { ino, size } = fs.fstatSync((this as fs.promises.FileHandle).fd);
    flushed.push({ ino, size, hasName: fs.existsSync(file) });
  });
  onTestFinished(() => spy.mockRestore());
  await write(file);
  expect(flushed).toContainEqual({ ino: fs.statSync(file).ino, size: 3, hasName: false });
});
