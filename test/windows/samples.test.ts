import fs from 'node:fs';
import path from 'node:path';
import { expect, test } from 'vitest';
import { rerank } from '../support/run-cli';
import { scratchFolder } from '../support/scratch';

test.each([
  { flags: [], language: 'id', word: 'menyisipkan', translation: 'insert' },
  { flags: ['--parallel'], language: 'es', word: 'sacerdotes', translation: 'priests' },
])('the sample for $language trains, and translates its word', async ({ flags, language, word, translation }) => {
  const cwd = path.join(scratchFolder(), 'Mis documentos (año 2)');
  expect((await rerank(['sample', cwd, ...flags])).code).toBe(0);
  const trained = await rerank(['train', '-l', language, '-s', 'results', '-c', 'rerank.config', '--json'], { cwd });
  expect(trained.code, trained.stderr).toBe(0);
  const { model, baseline } = JSON.parse(trained.stdout).test;
  expect(model.top1).toBeGreaterThan(baseline.top1);
  const { stdout } = await rerank(['lookup', `results\\${language}`, word, '--json'], { cwd });
  expect(JSON.parse(stdout).candidates[0].word).toBe(translation);
  expect(fs.readdirSync(path.join(cwd, 'results')).sort()).toEqual(['.rerank-cache', language]);
});
