import path from 'node:path';
import { expect, test } from 'vitest';
import type { RunEntry, RunOrigin } from '../../../../server/src/protocol/run-list';
import { scratchFolder } from '../../../support/scratch';
import { corporaConfig, toyLanguage } from '../../../support/toy-language';
import { startEditor } from './editor';

test('a run is listed, made again as it was, and offered for comparison and deletion', async () => {
  const config = `${corporaConfig}underlangdir=small\n`;
  const folder = scratchFolder({ ...toyLanguage({ words: 30, documents: 20 }).files, 'rerank.config': config });
  const { connection } = await startEditor([folder]);
  const ask = <Result>(name: string, params: object) => connection.sendRequest<Result>(`rerank/${name}`, params);
  const configFile = path.join(folder, 'rerank.config');
  const params = { configFile, language: 'xx', subdirectory: path.join(folder, 'out'), nn: 2 };
  const runFolder = path.join(folder, 'out/xx/small');

  expect(await ask('runFolder', params)).toBe(runFolder);
  await ask('train', { trainingId: 'first', ...params });
  const origin = await ask<RunOrigin & { kind: 'language' }>('runOrigin', { runFolder });
  expect(origin).toMatchObject({ params, texts: [{ file: configFile, text: config }] });
  expect(await ask('train', { trainingId: 'again', ...origin.params })).toMatchObject({ status: 'done', runFolder });

  const [latest, earlier] = await ask<RunEntry[]>('runs', { folders: [folder] });
  expect(latest).toMatchObject({ runFolder, place: 'xx/small', scores: earlier.scores });
  expect(await ask('otherRuns', { runFolder })).toEqual([earlier]);
  expect(await ask('run', earlier)).toMatchObject({ kind: 'language', summary: { test: { model: earlier.scores } } });
  expect(await ask('deletablePaths', earlier)).toEqual([earlier.runFolder]);
  await expect(ask('runOrigin', { runFolder: folder })).rejects.toThrow('There is no run here.');
});
