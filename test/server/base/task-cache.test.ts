import fs from 'node:fs';
import path from 'node:path';
import { expect, test } from 'vitest';
import { TaskCache } from '../../../server/src/base/cache/task-cache';
import { inlineWorkers } from '../../../server/src/base/threads/task';
import { scratchFolder } from '../../support/scratch';

const doubling = {
  name: 'double',
  cacheKeyOf: (input) => input as const,
  run: (input: Float32Array) => input.map((n) => 2 * n),
};

async function double(folder: string, value: number, codeVersion = 'a') {
  const cache = new TaskCache(inlineWorkers, folder, codeVersion);
  const [output] = await cache.run(doubling, Float32Array.of(value));
  await cache.close();
  return `${output} ${cache.reused ? 'reused' : 'computed'}`;
}

const entriesIn = (folder: string) => fs.readdirSync(folder).map((name) => path.join(folder, name));

test('an output is reused only for the same input and the same code', async () => {
  const folder = scratchFolder();
  const outcomes = [
    await double(folder, 1),
    await double(folder, 1),
    await double(folder, 2),
    await double(folder, 1, 'b'),
  ];
  expect(outcomes).toEqual(['2 computed', '2 reused', '4 computed', '2 computed']);
});

test.each<[string, (bytes: Buffer, other: Buffer) => Buffer]>([
  ['cut short', (bytes) => bytes.subarray(0, -3)],
  ['changed in one bit', (bytes) => Buffer.from(bytes.map((byte, i) => (i === bytes.length - 5 ? byte ^ 1 : byte)))],
  ['empty', () => Buffer.alloc(0)],
  ["another input's", (_, other) => other],
])('an entry that is %s is computed again', async (_, damage) => {
  const [folder, elsewhere] = [scratchFolder(), scratchFolder()];
  await double(folder, 1);
  await double(elsewhere, 5);
  const [[entry], [other]] = [folder, elsewhere].map(entriesIn);
  fs.writeFileSync(entry, damage(fs.readFileSync(entry), fs.readFileSync(other)));
  expect([await double(folder, 1), await double(folder, 1)]).toEqual(['2 computed', '2 reused']);
});

test('a cache that cannot be written costs only time', async () => {
  expect(await double(path.join(scratchFolder({ file: '' }), 'file/cache'), 1)).toBe('2 computed');
});

test("it keeps a few runs' worth, and no file that is not its own is removed", async () => {
  const folder = scratchFolder({ 'notes.txt': '' });
  for (let value = 1; value <= 8; value++) await double(folder, value);
  expect(entriesIn(folder)).toHaveLength(5);
  expect(entriesIn(folder)).toContain(path.join(folder, 'notes.txt'));
  expect(await double(folder, 8)).toBe('16 reused');
});
