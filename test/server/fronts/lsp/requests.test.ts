import path from 'node:path';
import { expect, test } from 'vitest';
import { cliScript } from '../../../support/run-cli';
import { scratchFolder } from '../../../support/scratch';
import { startEditor, uriOf } from './editor';

test('completion and hover work in a file with CRLF', async () => {
  const folder = scratchFolder({ 'data/dict.tsv': '' });
  const uri = uriOf(folder, 'rerank.config');
  const { open, ask } = await startEditor([folder]);
  await open(uri, '# 😀\r\ndictfile=data/di\r\n');
  const range = { start: { line: 1, character: 14 }, end: { line: 1, character: 16 } };
  expect(await ask('completion', uri, 1, 16)).toMatchObject([{ textEdit: { range, newText: 'dict.tsv' } }]);
  expect(await ask('hover', uri, 1, 2)).toMatchObject({
    contents: { value: expect.stringContaining(path.join(folder, 'data/di')) },
  });
});

test('rerank/languages lists the languages on disk', async () => {
  const folder = scratchFolder({ 'configs/a.rerank': 'wikisrc=$LANG$/src.txt', 'fr/src.txt': '', 'es/src.txt': '' });
  const { connection } = await startEditor([folder]);
  const configFile = path.join(folder, 'configs/a.rerank');
  expect(await connection.sendRequest('rerank/languages', { configFile })).toEqual(['es', 'fr']);
});

test('a failing request does not end the server', async () => {
  const folder = scratchFolder();
  const { connection, ask } = await startEditor([folder]);
  await expect(connection.sendRequest('rerank/summary', { runFolder: folder })).rejects.toThrow(folder);
  await expect(connection.sendRequest('rerank/languages', {})).rejects.toThrow();
  await expect(connection.sendRequest('textDocument/hover', {})).rejects.toThrow();
  expect(await ask('hover', uriOf(folder, 'never-opened'), 0, 0)).toBeNull();
});

test('rerank lsp --stdio is the same server', async () => {
  const folder = scratchFolder();
  const uri = uriOf(folder, 'rerank.config');
  const { open, ask } = await startEditor([folder], [cliScript, 'lsp', `--clientProcessId=${process.pid}`]);
  await open(uri, 'useLog=');
  expect(await ask('completion', uri, 0, 7)).toMatchObject([{ label: 'true' }, { label: 'false' }]);
});
