import { appendFileSync } from 'node:fs';
import path from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { changeStampOf, hashInput, hashInputTask } from '../../../server/src/base/cache/input-hashes';
import { createWorkerPool } from '../../../server/src/base/threads/worker-pool';
import { countCorpusTask } from '../../../server/src/inputs/counts/count-corpus';
import { inCheckout } from '../../support/checkout';
import { refusal, scratchFile } from '../../support/input-files';
import { scratchFolder } from '../../support/scratch';

const script = inCheckout('dist/worker.js');

function pool() {
  const workers = createWorkerPool(script, 2);
  onTestFinished(() => workers.close());
  return workers;
}

test('more tasks than threads each get their own output', async () => {
  const workers = pool();
  const files = ['a', 'b', 'c', 'd', 'e'].map((text) => scratchFile(text));
  const hashes = await Promise.all(files.map((file) => workers.run(hashInputTask, file)));
  expect(hashes).toEqual(await Promise.all(files.map(hashInput)));
});

test('bad input in a thread is still an InputError, and the pool goes on', async () => {
  const workers = pool();
  const file = path.join(scratchFolder(), 'missing');
  expect(await refusal(workers.run(hashInputTask, file))).toMatchObject({ file, code: 'cannot-read' });
  expect(await workers.run(hashInputTask, scratchFile(''))).toMatch(/^e3b0c442/);
});

test('a task reports its progress', async () => {
  const corpus = scratchFile('one two\n');
  const fractions: number[] = [];
  const job = { corpus, hash: '', stamp: await changeStampOf(corpus) };
  await pool().run(countCorpusTask, job, (fraction) => fractions.push(fraction));
  expect(fractions.at(-1)).toBe(1);
});

test('a corpus that was written after it was hashed is refused, so that its counts are not cached', async () => {
  const corpus = scratchFile('one two\n');
  const job = { corpus, hash: await hashInput(corpus), stamp: await changeStampOf(corpus) };
  appendFileSync(corpus, 'three\n');
  expect(await refusal(pool().run(countCorpusTask, job))).toMatchObject({ file: corpus, code: 'changed-input' });
});
