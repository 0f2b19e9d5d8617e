import path from 'node:path';
import { expect, test } from 'vitest';
import type { Analysis, ChangedWordPage, Comparison } from '../../../../server/src/protocol/analysis';
import { rerank } from '../../../support/run-cli';
import { scratchFolder } from '../../../support/scratch';
import { corporaConfig, toyLanguage } from '../../../support/toy-language';
import { startEditor } from './editor';

test('the server and rerank compare agree on what a change did, and page its words', async () => {
  const cwd = scratchFolder({
    ...toyLanguage().files,
    'blind.infact': 'Feature[] features = {SpellingSimilarity()};\nmodel = LinearModel();',
    'before.config': `${corporaConfig}spec=blind.infact`,
    'after.config': corporaConfig,
  });
  for (const run of ['before', 'after']) await rerank(['train', '-l', 'xx', '-s', run, '-c', `${run}.config`], { cwd });
  const runs = { before: path.join(cwd, 'before/xx'), runFolder: path.join(cwd, 'after/xx') };
  const { connection } = await startEditor([cwd]);

  const comparison = await connection.sendRequest<Comparison>('rerank/comparison', runs);
  const [{ change, gained, after }] = comparison.results;
  expect(change.mrr.low).toBeGreaterThan(0.3);
  expect(change.mrr.p).toBeLessThan(0.001);
  const analysis = await connection.sendRequest<Analysis>('rerank/analysis', { ...runs, third: 'test' });
  expect(analysis.scores.model!.mrr.value).toBeCloseTo(after.mrr);
  expect(analysis.byFrequency.reduce((sum, { words }) => sum + words, 0)).toBe(comparison.results[0].words);

  const printed = JSON.parse((await rerank(['compare', 'before/xx', 'after/xx', '--json'], { cwd })).stdout);
  expect(printed).toMatchObject(comparison);
  const query = { ...runs, scope: 'test', direction: 'gained', offset: 3, limit: 4 };
  const page = await connection.sendRequest<ChangedWordPage>('rerank/changedWords', query);
  expect(page).toEqual({ total: gained, rows: printed.results[0].changedWords.gained.slice(3, 7) });

  const { stdout } = await rerank(['compare', 'after/xx', 'before/xx'], { cwd });
  expect(stdout).toContain('spec: (not set) -> blind.infact');
  expect(stdout).toMatch(/^MRR .* Significantly worse \(p < 0\.001\)$/m);
  expect(stdout).toContain(`Words that lost: ${gained}\n`);

  const missing = { ...runs, before: path.join(cwd, 'gone') };
  await expect(connection.sendRequest('rerank/comparison', missing)).rejects.toThrow('There is no run here');
  expect(await rerank(['compare', 'gone', 'after/xx'], { cwd })).toMatchObject({ code: 1, stdout: '' });
});
