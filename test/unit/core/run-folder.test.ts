import fs from 'node:fs';
import path from 'node:path';
import { expect, test } from 'vitest';
import { filesIn } from '../../../server/src/core/formats/folders';
import { findRunFile, writeRunFolder } from '../../../server/src/core/runs/run-folder';
import { refusal } from '../../support/input-files';
import { scratchFolder, writeFiles } from '../../support/scratch';

const writeRun = (folder: string) =>
  writeRunFolder(folder, async (staging) => writeFiles(staging, { 'run.json': 'new' }));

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
  const failing = writeRunFolder(path.join(out, 'es'), async (staging) => {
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

test('a run folder that is a link stays a link, and so does a broken link inside it', async () => {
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
