import fs from 'node:fs';
import path from 'node:path';
import { expect, test } from 'vitest';
import { originalOutput } from '../../../support/made-up-rankings';
import { rerank } from '../../../support/run-cli';
import { scratchFolder } from '../../../support/scratch';
import { corporaConfig, dictionaryText, toyLanguage } from '../../../support/toy-language';
import { startEditor } from './editor';

async function askerOf(runFolder: string) {
  const { connection } = await startEditor([]);
  return (name: string, params = {}) => connection.sendRequest(`rerank/${name}`, { runFolder, ...params });
}

test('a new word is found, read in its text, exported and accepted', async () => {
  const { pairs, files } = toyLanguage();
  const [known, unknown] = [pairs.slice(0, 80), pairs.slice(80).toSorted()];
  const [word, english] = unknown[3];
  const text = dictionaryText(known);
  const cwd = scratchFolder({ ...files, 'dict.tsv': text, 'rerank.config': corporaConfig });
  await rerank(['train', '-l', 'xx', '-s', 'out', '-c', 'rerank.config'], { cwd });
  const ask = await askerOf(path.join(cwd, 'out/xx'));

  const view = { set: 'lexicon', search: '', filter: 'new', sort: 'alphabet', k: 1 };
  const page = { total: 10, rows: [{ word }], counts: { all: 90, new: 10 } };
  expect(await ask('words', { ...view, offset: 3, limit: 1 })).toMatchObject(page);
  expect(await ask('wordPosition', { ...view, word })).toBe(3);
  const table = String(await ask('wordTable', { ...view, format: 'csv' }));
  expect(table.split('\r\n').map((line) => line.split(',')[0])).toEqual([
    '\ufeffword',
    ...unknown.map(([each]) => each),
    '',
  ]);

  expect(await ask('examples', { side: 'english', word: english })).toMatchObject({
    lines: Array(3).fill({ match: english }),
  });
  expect(await ask('examples', { side: 'foreign', word: english })).toMatchObject({ lines: [] });

  const file = path.join(cwd, 'dict.tsv');
  const line = `${word}\t${english}\n`;
  expect(await ask('dictionary')).toEqual({ file, codePage: '', fault: null });
  expect(await ask('dictionaryEdits', { text, action: 'add', pair: [word, english] })).toEqual([
    { start: text.length, end: text.length, text: line },
  ]);
  expect(await ask('acceptedPairs')).toEqual([]);
  const unsaved = `${text}${line}${line.toUpperCase()}unranked\tword\n${known[0][0]}\tanother\n`;
  expect(await ask('acceptedPairs', { text: unsaved })).toEqual([
    [word, english],
    [known[0][0], 'another'],
  ]);
  fs.appendFileSync(file, line);
  expect(await ask('acceptedPairs')).toEqual([[word, english]]);
  fs.rmSync(file);
  expect(await ask('dictionary')).toEqual({ file, codePage: '', fault: expect.stringContaining('does not exist') });
});

test("the original script's folder is a run with no dictionary and no text", async () => {
  const ask = await askerOf(scratchFolder(originalOutput));
  expect(await ask('run')).toMatchObject({ kind: 'language', summary: { language: 'es' } });
  expect(await ask('dictionary')).toBeNull();
  expect(await ask('examples', { side: 'foreign', word: 'gato' })).toEqual({ kind: 'unknown' });
  await expect(ask('wordTable', { set: 'blind', search: '', format: 'csv' })).rejects.toThrow('no blind words');
});
