import fs from 'node:fs';
import path from 'node:path';
import { expect, test } from 'vitest';
import { FileChangeType } from 'vscode-languageserver/node';
import { scratchFolder, writeFiles } from '../../../support/scratch';
import { eventually, startEditor, uriOf } from './editor';

const config = 'readData=false\ndictfile=data/dict.tsv\n';

test('diagnostics follow unsaved text, count UTF-16 units, and go when the file is closed', async () => {
  const folder = scratchFolder({ 'data/dict.tsv': '' });
  const uri = uriOf(folder, 'rerank.config');
  const { connection, diagnostics, open, codes, watchedPatterns } = await startEditor([folder]);
  await open(uri, config);
  await eventually(() => expect(codes(uri)).toEqual([]));

  const end = { line: 2, character: 0 };
  await connection.sendNotification('textDocument/didChange', {
    textDocument: { uri, version: 2 },
    contentChanges: [{ range: { start: end, end }, text: 'underlangdir=😀語 seed=1' }],
  });
  const range = { start: { line: 2, character: 17 }, end: { line: 2, character: 23 } };
  await eventually(() =>
    expect(diagnostics.get(uri)).toMatchObject([{ code: 'several-settings', severity: 1, range }]),
  );

  await connection.sendNotification('textDocument/didClose', { textDocument: { uri } });
  await eventually(() => expect([codes(uri), watchedPatterns()]).toEqual([[], []]));
});

test.each(['inside', 'outside'])(
  'diagnostics follow a folder that appears and goes %s the workspace',
  async (where) => {
    const folder = scratchFolder();
    const uri = uriOf(folder, 'rerank.config');
    const { connection, open, codes, watchedPatterns } = await startEditor(where === 'inside' ? [folder] : []);
    const report = (type: FileChangeType) =>
      connection.sendNotification('workspace/didChangeWatchedFiles', {
        changes: [{ uri: uriOf(folder, 'data'), type }],
      });
    await open(uri, config);
    await eventually(() => expect(codes(uri)).toEqual(['missing-path']));
    const pattern = where === 'inside' ? '**/*' : { baseUri: uriOf(folder), pattern: '*' };
    await eventually(() => expect(watchedPatterns()).toContainEqual(pattern));

    writeFiles(folder, { 'data/dict.tsv': '' });
    await report(FileChangeType.Created);
    await eventually(() => expect(codes(uri)).toEqual([]));

    fs.rmSync(path.join(folder, 'data'), { recursive: true });
    await report(FileChangeType.Deleted);
    await eventually(() => expect(codes(uri)).toEqual(['missing-path']));
  },
);

test("paths are tried from each document's own workspace folder", async () => {
  const root = scratchFolder({ 'a 100%/data/dict.tsv': '', 'b/other': '' });
  const [a, b] = [path.join(root, 'a 100%'), path.join(root, 'b')];
  const uris = [a, b].map((folder) => uriOf(folder, 'configs/rerank.config'));
  const { connection, open, codes } = await startEditor([a, b]);
  for (const uri of uris) await open(uri, config);
  await eventually(() => expect(uris.map(codes)).toEqual([[], ['missing-path']]));

  const event = { added: [], removed: [{ uri: uriOf(a), name: 'a' }] };
  await connection.sendNotification('workspace/didChangeWorkspaceFolders', { event });
  await eventually(() => expect(uris.map(codes)).toEqual([['missing-path'], ['missing-path']]));
});

test('a git diff and another language get no diagnostics, but an untitled config does', async () => {
  const folder = scratchFolder({ 'data/dict.tsv': '' });
  const { diagnostics, open, codes } = await startEditor([folder]);
  await open(uriOf(folder, 'rerank.config').replace('file:', 'git:'), 'wrong');
  await open(uriOf(folder, 'web.config'), 'wrong', 'xml');
  await open('untitled:Untitled-1', `${config}colour=red`);
  await eventually(() => expect(codes('untitled:Untitled-1')).toEqual(['unknown-key']));
  expect(diagnostics.size).toBe(1);
});
