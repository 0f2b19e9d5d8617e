import fs from 'node:fs';
import path from 'node:path';
import { expect, test } from 'vitest';
import type { Decision, ReviewChange } from '../../../../server/src/protocol/review';
import { recordDecisions } from '../../../../server/src/results/review/record-decisions';
import { ReviewFile, reviewFileOf } from '../../../../server/src/results/review/review-file';
import { scratchFolder } from '../../../support/scratch';
import { parallelConfig } from '../../../support/toy-bitext';
import { load } from '../../../support/training';

async function project(dictionary: string | Buffer, config = '', name = 'dict.tsv') {
  const folder = scratchFolder({ 'src.txt': 'a', 'trg.txt': 'b', [name]: dictionary });
  const { settings } = await load(folder, `${parallelConfig}dictfile=${name}\n${config}`);
  const file = path.join(folder, name);
  return {
    file,
    record: (change: Partial<ReviewChange>, unsaved?: string) =>
      recordDecisions(settings, { add: [], remove: [], ...change }, unsaved),
    dictionary: () => fs.readFileSync(file),
    decisions: async () => (await ReviewFile.read(reviewFileOf(settings))).review.decisions,
  };
}

const accepted = (word: string, text: string): Decision => ({ word, kind: 'accepted', text });

test.each([
  ['utf8', '\ufeffé\tb\r\n', ''],
  ['utf16le', '\ufeffé\tb\r\n', ''],
  ['latin1', 'é\tb\r\n', 'encoding=windows-1252'],
] as const)(
  'a table in %s gets the row in that encoding, and Undo restores its bytes',
  async (encoding, text, config) => {
    const { record, dictionary, decisions } = await project(Buffer.from(text, encoding), config);
    const { undo } = await record({ add: [accepted('são', 'Red Cross')] });
    expect(dictionary().toString(encoding)).toBe(`${text}são\tRed Cross\r\n`);
    await record(undo);
    expect(dictionary()).toEqual(Buffer.from(text, encoding));
    expect(await decisions()).toEqual([]);
  },
);

test('Undo leaves a row that the user typed, or has edited since', async () => {
  const { record, dictionary, file } = await project('a\tb\nmine\town\n');
  const { undo } = await record({ add: [accepted('mine', 'own'), accepted('new', 'row')] });
  fs.appendFileSync(file, 'later\ttyped\n');
  fs.writeFileSync(file, dictionary().toString().replace('new\trow', 'new\trow\tline'));
  await record(undo);
  expect(dictionary().toString()).toBe('a\tb\nmine\town\nnew\trow\tline\nlater\ttyped\n');
});

test('rejecting an accepted gloss removes its row, and undoing that brings both back', async () => {
  const { record, dictionary, decisions } = await project('a\tb\n');
  await record({ add: [accepted('x', 'y')] });
  const { undo } = await record({ add: [{ word: 'x', kind: 'rejected', text: 'y' }] });
  expect(dictionary().toString()).toBe('a\tb\n');
  await record(undo);
  expect(dictionary().toString()).toBe('a\tb\nx\ty\n');
  expect(await decisions()).toEqual([{ ...accepted('x', 'y'), addedRow: true }]);
});

test('a dictionary that is no plain table is never written to', async () => {
  const text = '\\lx a\n\\ge b\n\n\\lx c\n\\ge d\n';
  const { record, dictionary, decisions } = await project(text, '', 'dict.sfm');
  expect((await record({ add: [accepted('x', 'y')] })).notice).toBeUndefined();
  expect(dictionary().toString()).toBe(text);
  expect(await decisions()).toEqual([accepted('x', 'y')]);
});

test('a table that cannot be written does not lose the decision, and a row that cannot be removed keeps it', async () => {
  const { record, file, decisions } = await project('a\tb\n');
  const { undo } = await record({ add: [accepted('p', 'q')] });
  fs.chmodSync(file, 0o444);
  expect((await record({ add: [accepted('x', 'y')] })).notice).toMatch(/decision is saved.*read-only/);
  await expect(record(undo)).rejects.toThrow('read-only');
  expect(await decisions()).toEqual([{ ...accepted('p', 'q'), addedRow: true }, accepted('x', 'y')]);
});

test('a table with unsaved edits is left to its editor', async () => {
  const { record, dictionary } = await project('a\tb\n');
  expect((await record({ add: [accepted('x', 'y')] }, 'a\tb\nc\td\n')).dictionaryText).toBe('a\tb\nc\td\nx\ty\n');
  expect(dictionary().toString()).toBe('a\tb\n');
});

test('decisions that are recorded at the same time are all kept', async () => {
  const { record, dictionary, decisions } = await project('a\tb\n');
  const words = ['p', 'q', 'r', 's', 't'];
  await Promise.all(words.map((word) => record({ add: [accepted(word, 'y')], isBatch: true })));
  expect((await decisions()).map(({ batch }) => batch).sort()).toEqual([1, 2, 3, 4, 5]);
  expect(dictionary().toString().match(/\ty\n/g)).toHaveLength(5);
});
