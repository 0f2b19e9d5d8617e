import fs from 'node:fs';
import path from 'node:path';
import { speechProject } from '../../support/nbest-files';
import { train } from '../harness/command-line';
import { expect, test } from '../harness/fixtures';
import { checkout } from '../harness/workspace';

test.use({ settings: { 'workbench.colorTheme': process.env.THEME ?? 'Default Dark Modern' } });

test('the pictures of the README and the manual', async ({ editor, results, runs, workspace, page }) => {
  async function saveScreenshot(name: string): Promise<void> {
    await expect(results.frame.locator('[aria-busy="true"]')).toHaveCount(0);
    await page.mouse.move(0, 500);
    await expect(editor.hover).toHaveCount(0);
    await page.screenshot({ path: path.join(checkout, 'docs/images', `${name}.png`), animations: 'disabled' });
  }

  const [config, spec] = [workspace.read('rerank.config'), workspace.read('experiment.infact')];
  workspace.write('experiment.infact', workspace.read('paper.infact'));
  train(workspace);
  workspace.write('experiment.infact', spec);
  workspace.append('rerank.config', 'trainAmount=0.1');
  train(workspace);
  workspace.write('rerank.config', config);
  train(workspace);

  await editor.open();
  await runs.open();
  await runs.scored.first().click({ position: { x: 60, y: 10 } });
  await results.search.fill('meng');
  await results.words.getByText('menghapus', { exact: true }).click();
  await expect(results.rankedWord).toHaveText('menghapus');
  await saveScreenshot('panel');

  await runs.choose(runs.scored.first(), 'Compare with the run before');
  await expect(results.region('Verdict')).toBeVisible();
  await saveScreenshot('runs');

  for (const [name, content] of Object.entries(speechProject(120))) fs.writeFileSync(workspace.path(name), content);
  await editor.runCommand('View: Close All Editors');
  await editor.runCommand('Rerank: Run spec');
  await editor.quickPick('speech.infact').click();
  await expect(results.rankedWord).toHaveText('utterance 1');
  await expect(runs.row('N-best runs')).toBeVisible();
  await saveScreenshot('reranking');
});
