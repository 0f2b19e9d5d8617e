import fs from 'node:fs';
import path from 'node:path';
import { expect, test } from 'vitest';
import type { ExplainedCandidate } from '../../../../server/src/protocol/run';
import { rerank } from '../../../support/run-cli';
import { scratchFolder } from '../../../support/scratch';
import { corporaConfig, dictionaryText, toyLanguage } from '../../../support/toy-language';
import { startEditor } from './editor';

test('rerank/reasons gives what lookup --explain prints, and names a file that is gone', async () => {
  const { pairs, files } = toyLanguage();
  const [word, english] = pairs[0];
  const cwd = scratchFolder({ ...files, 'dict.tsv': dictionaryText(pairs), 'rerank.config': corporaConfig });
  await rerank(['train', '-l', 'xx', '-s', 'out', '-c', 'rerank.config'], { cwd });
  const runFolder = path.join(cwd, 'out/xx');
  const { connection } = await startEditor([cwd]);
  const ask = (word: string) =>
    connection.sendRequest<ExplainedCandidate[]>('rerank/reasons', { runFolder, set: 'lexicon', word });

  const [{ score, probability, base, features }] = await ask(word);
  expect(features.reduce((sum, { contribution }) => sum + contribution, base)).toBeCloseTo(score, 3);
  expect(await ask('no such word')).toBeNull();

  const lookUp = async (...flags: string[]) =>
    (await rerank(['lookup', runFolder, word, '-k', '1', '--explain', ...flags])).stdout;
  expect(JSON.parse(await lookUp('--json')).candidates).toEqual([
    { word: english, score, probability, base, features },
  ]);
  expect(await lookUp()).toContain(`${features[0].contribution.toFixed(4)}  ${features[0].name} = `);

  fs.rmSync(path.join(runFolder, 'lexicon.reasons'));
  await expect(ask(word)).rejects.toThrow('lexicon.reasons');
});
