import fs from 'node:fs';
import path from 'node:path';
import { expect, test } from '../harness/fixtures';
import { ResultsPage } from '../harness/results-page';
import { ReviewPage } from '../harness/review-page';
import { RunsView } from '../harness/runs-view';
import { saveScreenshot } from '../harness/screenshot';
import { Workbench } from '../harness/workbench';

test('the first sample trains from parallel text, with a dictionary or none', async ({ editor, scratch, context }) => {
  const chosen = path.join(scratch, 'my work');
  fs.mkdirSync(path.join(chosen, 'other'), { recursive: true });
  await editor.open();
  await editor.runCommand('Rerank: Open sample');
  await expect(editor.page.getByRole('option').first()).toContainText('Spanish');
  await editor.page.keyboard.press('Enter');
  const [page] = await Promise.all([context.waitForEvent('page'), editor.chooseFolder(chosen, 'other', 'Copy Here')]);
  await editor.page.close();
  const [copy, results, runs] = [new Workbench(page, page.url()), new ResultsPage(page), new RunsView(page)];
  const concordance = results.region('Concordance');
  const openTab = (name: string) => results.frame.getByRole('tab', { name }).click();

  await test.step('a word has probabilities, phrases and a concordance', async () => {
    await copy.openFile('rerank.config');
    await copy.runCommand('Rerank: Train language');
    await expect(results.region('Test accuracy')).toContainText(/Top-1\s*[\d.]+%/);
    await openTab('Words');
    await results.sortBy('Confidence');
    await results.find('publicanos');
    await expect(results.candidates.locator('.phrase').first()).toContainText('tax collectors');
    await results.find('sacerdotes');
    await expect(results.candidates.first()).toHaveText(/priests.*9\d%$/);

    const line = concordance.getByRole('listitem').first();
    await expect(line).toContainText(/^LUK \d+:\d+/);
    await expect(line.locator('mark')).toHaveText(['sacerdotes', /priest/]);
    await saveScreenshot(page, 'words');
    await concordance.getByRole('button', { name: 'Next page' }).click();
    await expect(concordance.getByRole('status')).toHaveText(/^6–10 of/);
    await openTab('Overview');
    await expect(results.frame.getByText('Calibration error')).toBeVisible();
    await expect(results.region('Results on the test words')).toBeVisible();
    await saveScreenshot(page, 'overview');
  });

  await test.step('with no dictionary, the panel says why it has no accuracy ', async () => {
    const config = path.join(chosen, 'rerank-spanish/rerank.config');
    fs.writeFileSync(config, fs.readFileSync(config, 'utf8').replace(/^dictionary=.*/m, ''));
    await runs.open();
    await copy.runCommand('Rerank: Train language');
    await expect(runs.row('Accuracy not measured')).toBeVisible();
    await expect(results.frame.locator('.notes')).toContainText(/1 note.*there is no dictionary/);
    await expect(results.frame.locator('.warnings')).toHaveCount(0);
    await expect(results.region('Test accuracy')).toHaveCount(0);
    await saveScreenshot(page, 'no-dictionary-overview');
    await openTab('Compare');
    await expect(results.region('Verdict')).toContainText('Only one of the runs has held-out words');
    await saveScreenshot(page, 'no-dictionary-compare');
    await openTab('Review');
    await new ReviewPage(results).focus();
    await page.keyboard.press('Enter');
    await expect(results.button('Reviewed 1')).toBeVisible();
  });
});
