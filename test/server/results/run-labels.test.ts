import fs from 'node:fs';
import path from 'node:path';
import { expect, test } from 'vitest';
import { compareRuns } from '../../../server/src/results/compare/compare-runs';
import { formatComparison } from '../../../server/src/results/compare/comparison-text';
import { labelRun } from '../../../server/src/results/runs/history/label-run';
import { listOtherRuns, listRuns } from '../../../server/src/results/runs/history/list-runs';
import { copyToHistory } from '../../../server/src/results/runs/history/run-history';
import { openRun } from '../../../server/src/results/runs/stored-run';
import { scratchFolder } from '../../support/scratch';
import { corporaConfig, toyLanguage } from '../../support/toy-language';
import { runFolder, train } from '../../support/training';

const { files } = toyLanguage({ words: 30, documents: 20 });
const config = `${corporaConfig}useLog=false\n`;
const labelsIn = async (folder: string) => (await listRuns(folder)).map(({ label }) => label);

test('a named run stays in the history, and takes no place of another, until its name is removed', async () => {
  const folder = scratchFolder(files);
  await train(folder, config);
  await labelRun({ runFolder: runFolder(folder), label: ' For the paper ' });
  await train(folder, `${config}keepRuns=0\n`);
  expect(await labelsIn(folder)).toEqual([undefined, 'For the paper']);
  await train(folder, `${config}keepRuns=1\n`);
  expect(await labelsIn(folder)).toEqual([undefined, undefined, 'For the paper']);

  await labelRun({ runFolder: (await listRuns(folder))[2].runFolder, label: '' });
  await train(folder, `${config}keepRuns=1\n`);
  expect(await labelsIn(folder)).toEqual([undefined, undefined]);
});

test('naming changes nothing else in the record, and reaches the copy that an interrupted training left', async () => {
  const folder = scratchFolder(files);
  await train(folder, config);
  const { record } = await openRun(runFolder(folder));
  await copyToHistory(record!.settings, record!.finished);
  await labelRun({ runFolder: runFolder(folder), label: 'מילון "2"' });
  expect((await openRun(runFolder(folder))).record).toEqual({ ...record, label: 'מילון "2"' });
  await train(folder, `${config}keepRuns=0\n`);
  expect(await labelsIn(folder)).toEqual([undefined, 'מילון "2"']);
});

test('a bad name, a replaced run, a damaged run and a folder with no run are refused', async () => {
  const folder = scratchFolder(files);
  await train(folder, config);
  const params = { runFolder: runFolder(folder), label: 'a' };
  await expect(labelRun({ ...params, label: 'a\nb' })).rejects.toThrow('one line');
  await expect(labelRun({ ...params, label: 'a'.repeat(101) })).rejects.toThrow('at most 100');
  await expect(labelRun({ ...params, finished: '2020-01-01T00:00:00.000Z' })).rejects.toThrow('A newer run');
  await expect(labelRun({ ...params, runFolder: folder })).rejects.toThrow('There is no run here');
  expect(await labelsIn(folder)).toEqual([undefined]);
  fs.truncateSync(path.join(runFolder(folder), 'run.json'), 100);
  await expect(labelRun(params)).rejects.toThrow('damaged');
});

test('a run in another output folder is offered, and the comparison shows names and a small change', async () => {
  const folder = scratchFolder(files);
  await train(folder, config);
  const other = path.join(folder, 'tuned/xx');
  fs.cpSync(runFolder(folder), other, { recursive: true });
  fs.symlinkSync(path.join(folder, 'out'), path.join(folder, 'o'));
  await labelRun({ runFolder: other, label: 'Tuned' });
  expect(await listOtherRuns(runFolder(folder))).toEqual([]);
  expect(await listOtherRuns(runFolder(folder), [folder])).toMatchObject([
    { runFolder: other, label: 'Tuned', elsewhere: `${path.basename(folder)}/tuned` },
  ]);

  const { summary } = await compareRuns({ before: await openRun(other), after: await openRun(runFolder(folder)) });
  const [result] = summary.results;
  const change = { ...result.change, mrr: { value: 0.00024, low: -0.00003, high: 0.0012, p: 0.4 } };
  const text = formatComparison({
    ...summary,
    results: [{ ...result, change, changedWords: { gained: [], lost: [] } }],
  });
  expect(text).toMatch(/^Before: Tuned\nAfter: +\(no name\)\n/);
  expect(text).toMatch(/MRR .* \+0\.0002 +-0\.00003 to \+0\.001 /);
});
