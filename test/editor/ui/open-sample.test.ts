import fs from 'node:fs';
import path from 'node:path';
import { expect, test } from '../harness/fixtures';
import { Workbench } from '../harness/workbench';

test('Open sample opens a copy that trains, and overwrites nothing', async ({ editor, scratch, context }) => {
  const chosen = path.join(scratch, 'my work');
  const mine = path.join(chosen, 'rerank-indonesian/rerank.config');
  fs.mkdirSync(path.dirname(mine), { recursive: true });
  fs.writeFileSync(mine, 'mine');
  await editor.open();
  await editor.runCommand('Rerank: Open sample');
  const [page] = await Promise.all([
    context.waitForEvent('page'),
    editor.chooseFolder(chosen, 'rerank-indonesian', 'Copy Here'),
  ]);

  const copy = new Workbench(page, page.url());
  await copy.openFile('rerank.config');
  await copy.runCommand('Rerank: Train language');
  await expect(copy.activeTab).toHaveText('Results: id');
  expect(fs.existsSync(path.join(chosen, 'rerank-indonesian-2/results/id/run.json'))).toBe(true);
  expect(fs.readFileSync(mine, 'utf8')).toBe('mine');
});
