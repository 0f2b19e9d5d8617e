import fs from 'node:fs';
import path from 'node:path';
import { fieldProject } from '../../support/field-project';
import { speechProject } from '../../support/nbest-files';
import { train } from '../harness/command-line';
import { expect, test } from '../harness/fixtures';
import { ResultsPage } from '../harness/results-page';
import type { Workbench } from '../harness/workbench';
import { checkout } from '../harness/workspace';
import { loanwordFeature } from './loanword-feature';

const settings = { 'workbench.colorTheme': process.env.THEME ?? 'Default Dark Modern' };
test.use({ settings });

async function saveScreenshot({ page, hover }: Workbench, name: string): Promise<void> {
  await expect(new ResultsPage(page).frame.locator('[aria-busy="true"]')).toHaveCount(0);
  await page.mouse.move(0, 500);
  await expect(hover).toHaveCount(0);
  await page.screenshot({ path: path.join(checkout, 'docs/images', `${name}.png`), animations: 'disabled' });
}

test.describe(() => {
  test.use({ folderName: 'spanish' });

  test('the pictures of set-up and review', async ({ editor, results, review, workspace, page }) => {
    fs.rmSync(workspace.folder, { recursive: true });
    for (const [name, text] of Object.entries(fieldProject(24))) workspace.write(name, text);
    await page.setViewportSize({ width: 1400, height: 760 });
    await editor.open();
    await editor.runCommand('Rerank: Set up a language');
    await editor.quickPick('the open folder').click();
    await expect(editor.quickPick('Translation: BSB')).toBeVisible();
    // The last row names the temporary folder.
    const [widget, lastRow] = await Promise.all(
      [page.locator('.quick-input-widget'), editor.quickPick('Keep the set-up')].map((each) => each.boundingBox()),
    );
    await page.screenshot({
      path: path.join(checkout, 'docs/images/set-up.png'),
      clip: { ...widget!, height: lastRow!.y - widget!.y },
    });
    await editor.quickPick('with these files').click();
    await expect(editor.quickInput).toHaveValue('es');
    await page.keyboard.press('Enter');
    await review.focus();
    await editor.runCommand('View: Close Primary Side Bar');

    await results.words.getByText('diciendo', { exact: true }).click();
    await page.keyboard.press('Enter');
    await expect(review.word).not.toHaveText('diciendo');
    await saveScreenshot(editor, 'review');
  });
});

test('the pictures of the results', async ({ editor, results, runs, workspace }) => {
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
  await results.showView('Words');
  await results.search.fill('meng');
  await results.words.getByText('menghapus', { exact: true }).click();
  await expect(results.rankedWord).toHaveText('menghapus');
  await saveScreenshot(editor, 'panel');

  await runs.choose(runs.scored.first(), 'Compare with the run before');
  await expect(results.region('Verdict')).toBeVisible();
  await saveScreenshot(editor, 'runs');

  for (const [name, content] of Object.entries(speechProject(120))) fs.writeFileSync(workspace.path(name), content);
  await editor.runCommand('View: Close All Editors');
  await editor.runCommand('Rerank: Run spec');
  await editor.quickPick('speech.infact').click();
  await expect(results.rankedWord).toHaveText('utterance 1');
  await expect(runs.row('N-best runs')).toBeVisible();
  await saveScreenshot(editor, 'reranking');
});

test.describe(() => {
  test.use({ settings: { ...settings, 'editor.minimap.enabled': false } });

  test('the picture of Try', async ({ editor, results, workspace, page }) => {
    workspace.write('experiment.infact', workspace.read('paper.infact'));
    workspace.write('loanword.factory.ts', loanwordFeature);
    train(workspace);
    await page.setViewportSize({ width: 1400, height: 960 });
    await editor.open();
    await editor.openFile('loanword.factory.ts');
    await editor.runCommand('View: Close Primary Side Bar');
    // The first trial also reads the data, so its time is not the usual one.
    for (let trial = 0; trial < 2; trial++) {
      await editor.codeLens.getByText('Try', { exact: true }).click();
      await expect(results.region('Progress')).toBeVisible();
      await expect(results.region('Progress')).toBeHidden();
    }
    await expect(results.region('Verdict')).toContainText('Loanword');
    await saveScreenshot(editor, 'try');
  });
});
