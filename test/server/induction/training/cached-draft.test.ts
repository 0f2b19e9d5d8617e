import path from 'node:path';
import { expect, test } from 'vitest';
import { TaskCache } from '../../../../server/src/base/cache/task-cache';
import { inlineWorkers, type Workers } from '../../../../server/src/base/threads/task';
import { createGlobalContext } from '../../../../server/src/induction/authoring/services';
import { runPlan } from '../../../../server/src/jobs/kinds/run-training';
import { scratchFolder, writeFiles } from '../../../support/scratch';
import { corporaConfig, dictionaryText, toyLanguage } from '../../../support/toy-language';
import { load, outputLines } from '../../../support/training';

const { pairs, files } = toyLanguage({ words: 200 });

test.each([
  ['nothing', {}, ''],
  ['the dictionary', { 'dict.tsv': dictionaryText(pairs.map(([word], i) => [word, pairs[i % 180][1]])) }, ''],
  [
    'the order of the words in the text',
    { 'src.jsonl': files['src.jsonl'].replace(/(\w{7}) (\w{7}) (\w{7})/g, '$3 $1 $2') },
    '',
  ],
  ['the seed', {}, 'seed=5\n'],
])('after a change of %s, the cache gives the lexicon of a fresh run', async (_, changed, setting) => {
  const folder = scratchFolder(files);
  const cache = new TaskCache(inlineWorkers, path.join(folder, 'cache'), '');
  async function lexiconWith(workers: Workers, config: string) {
    const host = { workers, onProgress() {}, onLog() {}, context: createGlobalContext() };
    await runPlan(await load(folder, config, { l2: 0.01 }), host);
    await cache.flush();
    return outputLines(folder, 'lexicon.tsv');
  }
  await lexiconWith(cache, corporaConfig);
  writeFiles(folder, changed);
  expect(await lexiconWith(cache, corporaConfig + setting)).toEqual(
    await lexiconWith(inlineWorkers, corporaConfig + setting),
  );
});
