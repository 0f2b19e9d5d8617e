import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { copySample } from '../../../client/extension/sample/copy-sample';

function folderWith(...files: string[]) {
  const root = fs.mkdtempSync(path.join(os.tmpdir(), 'rerank-'));
  onTestFinished(() => fs.rmSync(root, { recursive: true }));
  for (const file of files) {
    fs.mkdirSync(path.dirname(path.join(root, file)), { recursive: true });
    fs.writeFileSync(path.join(root, file), file);
  }
  return root;
}

test('the sample is copied without its results', async () => {
  const root = folderWith('toy/rerank.config', 'toy/id/words', 'toy/results/id/run.json');
  const copy = await copySample(path.join(root, 'toy'), root);
  expect(copy).toBe(path.join(root, 'rerank-toy'));
  expect(fs.readdirSync(copy, { recursive: true }).sort()).toEqual(['id', path.join('id', 'words'), 'rerank.config']);
});

test('a folder or file that has the name already is left alone', async () => {
  const root = folderWith('toy/rerank.config', 'rerank-toy/rerank.config', 'rerank-toy-2');
  expect(await copySample(path.join(root, 'toy'), root)).toBe(path.join(root, 'rerank-toy-3'));
  expect(fs.readFileSync(path.join(root, 'rerank-toy/rerank.config'), 'utf8')).toBe('rerank-toy/rerank.config');
});

test('a missing parent folder is an error', async () => {
  const root = folderWith('toy/rerank.config');
  await expect(copySample(path.join(root, 'toy'), path.join(root, 'gone'))).rejects.toThrow(/gone/);
});
