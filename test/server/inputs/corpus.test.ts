import fs from 'node:fs';
import path from 'node:path';
import { gunzipSync, gzipSync } from 'node:zlib';
import { expect, test } from 'vitest';
import type { SparseMatrix } from '../../../server/src/base/collections/sparse-matrix';
import { countCorpus } from '../../../server/src/inputs/counts/count-corpus';
import { writeCountsFile } from '../../../server/src/inputs/counts/counts-file';
import { Tokenizer } from '../../../server/src/inputs/words/tokenizer';
import { refusal, scratchFile } from '../../support/input-files';
import { scratchFolder } from '../../support/scratch';
import { toyLanguage } from '../../support/toy-language';

function tokensOf(text: string) {
  const tokenizer = new Tokenizer();
  tokenizer.addText(text);
  return [...tokenizer.tokens.view()].map((id) => tokenizer.vocabulary.words[id] ?? '/').join(' ');
}

function rowOf({ start, column, value }: SparseMatrix, row: number, names: readonly string[]) {
  const columns = [...column.subarray(start[row], start[row + 1])];
  return Object.fromEntries(columns.map((id, i) => [names[id], value[start[row] + i]]));
}

test.each([
  ["L'été, 2 Fois!\nEncore", 'l été fois / encore /'],
  ['sa\u0303o São', 'são são /'],
  ['İstanbul ılık', 'istanbul ılık /'],
  ['हिन्दी भाषा', 'हिन्दी भाषा /'],
  ['می\u200cروم hy\u00adphen', 'می\u200cروم hyphen /'],
  ['𐐀𐐨 ❤\ufe0f x', '𐐨𐐨 x /'],
  ['ภาษาไทย', 'ภาษา ไทย /'],
])('tokenises %j', (text, tokens) => expect(tokensOf(text)).toBe(tokens));

test('counts words by document, and neighbours within two places of one line', async () => {
  const lines = ['{"id": 7, "text": "a b c d\\na e", "date": "1970-01-03T10:00"}', '', '{"id": "x", "text": "b a"}'];
  const counts = await countCorpus(scratchFile(lines.join('\n')));
  expect(counts).toMatchObject({ words: ['a', 'b', 'c', 'd', 'e'], tokenCount: 8, documentIds: ['7', 'x'] });
  expect([...counts.documentDays]).toEqual([2, NaN]);
  expect(rowOf(counts.byDocument, 0, counts.documentIds)).toEqual({ 7: 2, x: 1 });
  expect(rowOf(counts.neighbours, 0, counts.words)).toEqual({ b: 2, c: 1, e: 1 });
  expect(rowOf(counts.neighbours, 3, counts.words)).toEqual({ b: 1, c: 1 });
});

test('in a folder, ids are relative paths and dates lead the names', async () => {
  const folder = scratchFolder({ 'news/1970-01-11-a.txt.gz': gzipSync('one two'), 'b.txt': 'two', '.DS_Store': '\0' });
  const counts = await countCorpus(folder);
  expect(counts).toMatchObject({ words: ['two', 'one'], documentIds: ['b.txt', 'news/1970-01-11-a.txt'] });
  expect([...counts.documentDays]).toEqual([NaN, 10]);
});

test.each([
  ['{"id": "a", "text": "b"', 'JSON object'],
  ['{"id": "a"}', '"text"'],
  ['null', '"text"'],
  ['{"id": [], "text": "b"}', '"id"'],
  ['{"id": "a", "text": "b", "date": "2021-02-30"}', 'such as 2020-03-31'],
])('refuses the document %s at its line', async (document, cause) => {
  const problem = await refusal(countCorpus(scratchFile(`{"id": 1, "text": "a"}\n${document}\n`, 'corpus.jsonl')));
  expect(problem).toMatchObject({ line: 2, message: expect.stringContaining(cause) });
});

test('a corpus without words is refused', async () => {
  expect((await refusal(countCorpus(scratchFile('12 34\n')))).code).toBe('empty-corpus');
});

async function toyCounts() {
  const counts = await countCorpus(scratchFile(toyLanguage().files['src.jsonl']));
  const file = path.join(scratchFolder(), 'new/toy.counts');
  await writeCountsFile(file, counts);
  return { counts, file, unzipped: gunzipSync(fs.readFileSync(file)) };
}

test('a counts file stands in for its corpus', async () => {
  const { counts, file } = await toyCounts();
  expect(await countCorpus(file)).toEqual(counts);
});

test('a damaged or newer counts file is refused', async () => {
  const { unzipped } = await toyCounts();
  const newer = Buffer.from(unzipped.toString('latin1').replace('counts 1', 'counts 2'), 'latin1');
  expect((await refusal(countCorpus(scratchFile(unzipped.subarray(0, -9))))).code).toBe('damaged-file');
  expect((await refusal(countCorpus(scratchFile(newer)))).code).toBe('newer-format');
});
