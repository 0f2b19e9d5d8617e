import fs from 'node:fs';
import path from 'node:path';
import { expect, test } from 'vitest';
import type { ReviewWord } from '../../../../server/src/protocol/review';
import { fieldProject } from '../../../support/field-project';
import { rerank } from '../../../support/run-cli';
import { scratchFolder } from '../../../support/scratch';

test('words are reviewed and exported, and rejections lower the scores of candidates like them', async () => {
  const cwd = scratchFolder(fieldProject(8));
  const run = async (...args: string[]) => JSON.parse((await rerank([...args, '--json'], { cwd })).stdout);
  const review = (...args: string[]) => run('review', 'out/es', ...args);
  const train = () => run('train', '-l', 'es', '-s', 'out', '-c', 'rerank.config');
  await run('init', '.', '-l', 'es');
  await train();

  const { words, counts } = await review('list', '-k', '5000');
  expect(words).toHaveLength(counts.new);
  const { suggestions } = await review('accept-above', '90');
  expect(fs.existsSync(path.join(cwd, 'es.review.tsv'))).toBe(false);
  await review('accept', 'sumos', 'high', 'Chief Priests');
  expect((await review('accept-above', '90', '--yes')).added).toHaveLength(suggestions.length);
  expect((await review('undo-batch')).removed).toHaveLength(suggestions.length);
  await review('undo', 'sumos', 'high');
  await review('note', 'sumos', 'ask');
  expect(await review('show', 'Sumos')).toMatchObject({ accepted: ['Chief Priests'], note: 'ask' });
  expect(await run('export', 'out/es', '-o', 'new.csv')).toMatchObject({ entries: 1 });
  expect((await rerank(['review', 'out/es', 'accept', 'sumos'], { cwd })).code).toBe(2);
  expect((await rerank(['review', 'out/es', 'undo', 'nada'], { cwd })).code).toBe(1);

  const [kept, ...others] = (words as ReviewWord[]).filter(({ gloss }) => gloss?.text.endsWith('ed'));
  fs.appendFileSync(
    path.join(cwd, 'es.review.tsv'),
    others.map(({ word, gloss }) => `${word}\trejected\t${gloss!.text}\n`).join(''),
  );
  await train();
  const now: ReviewWord = await review('show', kept.word);
  expect(now.candidates.find(({ gloss }) => gloss === kept.gloss!.text)?.probability ?? 0).toBeLessThan(
    kept.gloss!.probability! - 0.1,
  );
});
