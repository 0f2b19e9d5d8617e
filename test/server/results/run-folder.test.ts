import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { setTimeout as delay } from 'node:timers/promises';
import { expect, test } from 'vitest';
import { filesIn } from '../../../server/src/base/files/folders';
import {
  findRunFile,
  removeAbandonedStaging,
  restoreRunFolder,
  writeRunFolder,
} from '../../../server/src/results/runs/folder/run-folder';
import { refusal } from '../../support/input-files';
import { canLink } from '../../support/platform';
import { scratchFolder, writeFiles } from '../../support/scratch';

const format = { name: 'run', version: 1 };
const writeRun = (folder: string) =>
  writeRunFolder(folder, { format }, async (staging) => writeFiles(staging, { 'run.json': 'new' }));

async function contentsOf(folder: string) {
  return Object.fromEntries(
    (await filesIn(folder)).map((name) => [name, fs.readFileSync(path.join(folder, name), 'utf8')]),
  );
}

test('a run replaces its own files and keeps all others', async () => {
  const out = scratchFolder({ 'es/run.json': 'old', 'es/notes.txt': 'mine', 'es/sub/run.json': 'nested' });
  await writeRun(path.join(out, 'es'));
  expect(await contentsOf(out)).toEqual({ 'es/run.json': 'new', 'es/notes.txt': 'mine', 'es/sub/run.json': 'nested' });
  expect(fs.readdirSync(out)).toEqual(['es']);
});

test('a failure leaves the earlier run as it was', async () => {
  const out = scratchFolder({ 'es/run.json': 'old' });
  const failing = writeRunFolder(path.join(out, 'es'), { format }, async (staging) => {
    writeFiles(staging, { 'run.json': 'half' });
    throw new Error('stopped');
  });
  await expect(failing).rejects.toThrow('stopped');
  expect(await contentsOf(out)).toEqual({ 'es/run.json': 'old' });
  expect(fs.readdirSync(out)).toEqual(['es']);
});

test.each([
  [
    'before',
    { 'es/run.json': 'old', 'es/notes.txt': 'mine', '.es.complete/run.json': 'newer', '.es.complete/table': 'newer' },
  ],
  [
    'while',
    {
      '.es.updating/run.json': 'old',
      '.es.updating/notes.txt': 'mine',
      '.es.complete/run.json': 'newer',
      '.es.updating/table': 'newer',
    },
  ],
  ['after', { '.es.updating/run.json': 'newer', '.es.updating/notes.txt': 'mine', '.es.updating/table': 'newer' }],
])("a kill %s a complete run's files move in loses nothing", async (_, left) => {
  const out = scratchFolder(left);
  const read = (name: string) => fs.readFileSync(findRunFile(path.join(out, 'es'), name)!, 'utf8');
  expect(['run.json', 'table'].map(read)).toEqual(['newer', 'newer']);
  await writeRun(path.join(out, 'es'));
  expect(await contentsOf(out)).toEqual({ 'es/run.json': 'new', 'es/table': 'newer', 'es/notes.txt': 'mine' });
  expect(fs.readdirSync(out)).toEqual(['es']);
});

const record = '{"format": "rerank-lab run"}';
const killed = {
  '.es.complete/run.json': record,
  '.es.updating/run.json': 'old',
  '.es.updating/small/notes.txt': 'mine',
};

test.each(['es', 'es/small'])('reading %s brings back the folder that a kill left out of sight', async (place) => {
  const out = scratchFolder(killed);
  restoreRunFolder(path.join(out, place));
  expect(await contentsOf(out)).toEqual({ 'es/run.json': record, 'es/small/notes.txt': 'mine' });
  expect(fs.readdirSync(out)).toEqual(['es']);
});

test.each([
  ['a live run that is moving in', { ...killed, '.es.lock@node7@41-0': '' }],
  ["another program's hidden folder", { '.es.complete/run.json': '{}' }],
  ["another program's hidden file", { '.es.complete': '', 'es/run.json': record }],
])('reading leaves %s alone', (_, files) => {
  const out = scratchFolder(files);
  const before = fs.readdirSync(out, { recursive: true });
  restoreRunFolder(path.join(out, 'es'));
  expect(fs.readdirSync(out, { recursive: true })).toEqual(before);
});

test('the run folder stays the same folder, so a shell in it and its permissions survive', async () => {
  const folder = path.join(scratchFolder({ 'es/run.json': 'old' }), 'es');
  fs.chmodSync(folder, 0o700);
  const { ino, mode } = fs.statSync(folder);
  await writeRun(folder);
  expect(fs.statSync(folder)).toMatchObject({ ino, mode });
});

test.each([{ 'es/run.json': '{"format": "rerank-lab reranking"}' }, { 'es/run.json/notes.txt': 'mine' }])(
  '%j is not replaced',
  async (files) => {
    const out = scratchFolder(files);
    expect((await refusal(writeRun(path.join(out, 'es')))).code).toBe('cannot-write');
    expect(await contentsOf(out)).toEqual(files);
  },
);

test.runIf(canLink)('a run folder that is a link stays a link, and so does a broken link inside it', async () => {
  const root = scratchFolder({ 'disk/es/run.json': 'old' });
  fs.symlinkSync(path.join(root, 'disk/es'), path.join(root, 'es'));
  fs.symlinkSync('unmounted', path.join(root, 'disk/es/data'));
  await writeRun(path.join(root, 'es'));
  expect(fs.readlinkSync(path.join(root, 'es'))).toBe(path.join(root, 'disk/es'));
  expect(fs.readlinkSync(path.join(root, 'es/data'))).toBe('unmounted');
  expect(fs.readFileSync(path.join(root, 'es/run.json'), 'utf8')).toBe('new');
});

test.each(['es', 'es/below'])('a file in the way of %s is reported and kept', async (folder) => {
  const out = scratchFolder({ es: 'mine' });
  expect((await refusal(writeRun(path.join(out, folder)))).code).toBe('cannot-write');
  expect(await contentsOf(out)).toEqual({ es: 'mine' });
});

test.each([
  ['another kind of run', '{"format": "rerank-lab experiment", "version": 1}', 'cannot-write'],
  ["a newer release's run", '{"format": "rerank-lab run", "version": 2}', 'newer-format'],
])('a folder with %s is refused before the work begins', async (_, record, code) => {
  const out = scratchFolder({ 'es/run.json': record });
  const writing = writeRunFolder(path.join(out, 'es'), { format }, () => expect.unreachable());
  expect((await refusal(writing)).code).toBe(code);
  expect(fs.readdirSync(out)).toEqual(['es']);
});

test.runIf(canLink)('a link under the name of an output is replaced, and what it led to is not written', async () => {
  const root = scratchFolder({ 'elsewhere.json': 'mine', 'out/es/notes.txt': '' });
  fs.symlinkSync(path.join(root, 'elsewhere.json'), path.join(root, 'out/es/run.json'));
  await writeRun(path.join(root, 'out/es'));
  expect(await contentsOf(root)).toEqual({
    'elsewhere.json': 'mine',
    'out/es/notes.txt': '',
    'out/es/run.json': 'new',
  });
});

test.runIf(canLink)('a kill while a run moves in behind a link loses nothing', async () => {
  const root = scratchFolder({ 'disk/.es.updating/notes.txt': 'mine', 'disk/.es.complete/run.json': 'newer' });
  fs.symlinkSync('disk/es', path.join(root, 'es'));
  expect(findRunFile(path.join(root, 'es'), 'run.json')).toBe(path.join(root, 'disk/.es.complete/run.json'));
  await writeRun(path.join(root, 'es'));
  expect(await contentsOf(path.join(root, 'disk'))).toEqual({ 'es/run.json': 'new', 'es/notes.txt': 'mine' });
});

test('a run below a folder that a kill left out of sight brings that folder back', async () => {
  const out = scratchFolder({ '.es.updating/run.json': 'old' });
  await writeRun(path.join(out, 'es/small'));
  expect(await contentsOf(out)).toEqual({ 'es/run.json': 'old', 'es/small/run.json': 'new' });
});

test('runs that end together move in one by one, and each sees the one that it replaces', async () => {
  const out = scratchFolder({ 'es/run.json': 'old' });
  const folder = path.join(out, 'es');
  const seen: string[] = [];
  async function beforeReplacing() {
    seen.push(fs.readFileSync(path.join(folder, 'run.json'), 'utf8'));
    await delay(30);
  }
  await Promise.all(
    ['a', 'b', 'c'].map((name) =>
      writeRunFolder(folder, { format, beforeReplacing }, async (staging) =>
        writeFiles(staging, { 'run.json': name, table: name }),
      ),
    ),
  );
  const { 'run.json': last, table } = await contentsOf(folder);
  expect([...seen, last].sort()).toEqual(['a', 'b', 'c', 'old']);
  expect(table).toBe(last);
  expect(fs.readdirSync(out)).toEqual(['es']);
});

test("another machine's lock is waited for, until it is too old to be a live run's", async () => {
  const lock = '.es.lock@node7@41-0';
  const out = scratchFolder({ 'es/run.json': 'old', [lock]: '' });
  const writing = writeRun(path.join(out, 'es'));
  await delay(300);
  expect(await contentsOf(out)).toEqual({ 'es/run.json': 'old' });
  const longAgo = new Date(Date.now() - 60_000);
  fs.utimesSync(path.join(out, lock), longAgo, longAgo);
  await writing;
  expect(await contentsOf(out)).toEqual({ 'es/run.json': 'new' });
  expect(fs.readdirSync(out)).toEqual(['es']);
});

test('the lock of a process that has ended on this machine is removed, however fresh', async () => {
  const lock = `.es.lock@${encodeURIComponent(os.hostname())}@${spawnSync(process.execPath, ['--version']).pid}-0`;
  const out = scratchFolder({ [lock]: '' });
  await removeAbandonedStaging(path.join(out, 'es'));
  expect(fs.readdirSync(out)).toEqual([]);
});
