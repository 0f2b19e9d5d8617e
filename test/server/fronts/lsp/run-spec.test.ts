import fs from 'node:fs';
import path from 'node:path';
import { expect, test } from 'vitest';
import { CancellationToken, CancellationTokenSource } from 'vscode-languageserver/node';
import type { ListPage, RerankedList, RerankingSummary } from '../../../../server/src/protocol/reranking';
import { speechLists, speechProject } from '../../../support/nbest-files';
import { scratchFolder } from '../../../support/scratch';
import { eventually, startEditor, uriOf } from './editor';

async function startProject(moreSpec = '') {
  const files = speechProject();
  const spec = files['speech.infact'] + moreSpec;
  const folder = scratchFolder({ ...files, 'speech.infact': spec });
  const editor = await startEditor([folder]);
  const log: string[] = [];
  editor.connection.onNotification('rerank/trainLog', ({ line }) => void log.push(line));
  const runFolder = path.join(folder, 'run');
  const request = <Result>(method: string, params = {}, token = CancellationToken.None) =>
    editor.connection.sendRequest<Result>(`rerank/${method}`, { runFolder, ...params }, token);
  const run = (token?: CancellationToken) =>
    request('runSpec', { trainingId: 't', configFile: path.join(folder, 'speech.infact') }, token);
  return { ...editor, folder, spec, log, request, run };
}

test('a master config runs, and its lists can be paged, filtered and searched', async () => {
  const { log, request, run } = await startProject();
  await expect(request('run')).rejects.toThrow('There is no run here');
  expect(await run()).toMatchObject({ status: 'done' });
  expect(log.join('\n')).toMatch(/Epoch 0: training errors \d+/);
  const { lists } = (await request<{ summary: RerankingSummary }>('run')).summary;
  expect(lists.all).toBe(30);

  const query = { filter: 'all', search: '', offset: 0, limit: 100 };
  const better = await request<ListPage>('lists', { ...query, filter: 'better' });
  expect(better.rows.filter(({ loss, baselineLoss }) => loss < baselineLoss)).toHaveLength(lists.better);
  expect(lists.better).toBeGreaterThan(10);
  expect(await request('lists', { ...query, search: 'NEW HOUSE', offset: 1, limit: 2 })).toMatchObject({
    total: 5,
    rows: [{ index: 6 }, { index: 12 }],
  });

  const { candidates } = speechLists(30, 7)[7];
  const { hypotheses, best, total } = await request<RerankedList>('list', { index: 7, offset: 0, limit: 100 });
  expect([hypotheses[0].text, total]).toEqual([best, candidates.length]);
  expect(hypotheses).toEqual(hypotheses.toSorted((a, b) => b.score - a.score));
  for (const { text, loss, originalRank } of hypotheses)
    expect(candidates[originalRank - 1]).toMatchObject({ text, loss });
  expect(await request('list', { index: 7, offset: 1, limit: 2 })).toMatchObject({
    hypotheses: hypotheses.slice(1, 3),
  });
  expect(await request('list', { index: 30, offset: 0, limit: 1 })).toBeNull();
});

test("a master config's variables complete, and a run fails on what the editor underlines", async () => {
  const { folder, spec, open, ask, diagnostics, run } = await startProject('max_epochs = "3";\n');
  const uri = uriOf(folder, 'speech.infact');
  await open(uri, spec, 'infact');
  await eventually(() => expect(diagnostics.get(uri)).toHaveLength(1));
  const [{ code, message }] = diagnostics.get(uri)!;
  expect(await run()).toMatchObject({ status: 'failed', problems: [{ code, message, line: 7 }] });
  expect(await ask('completion', uri, 7, 0)).toContainEqual(expect.objectContaining({ label: 'hyp_output_file' }));
});

test('Cancel leaves nothing behind', async () => {
  const { folder, log, run } = await startProject(
    'min_epochs = 2000000000; streaming = true; hyp_output_file = "best.txt";',
  );
  const before = fs.readdirSync(folder);
  const cancellation = new CancellationTokenSource();
  const outcome = run(cancellation.token);
  await eventually(() => expect(log).not.toEqual([]));
  expect(fs.readdirSync(folder)).not.toEqual(before);
  cancellation.cancel();
  expect(await outcome).toEqual({ status: 'cancelled' });
  expect(fs.readdirSync(folder)).toEqual(before);
});
