import fs from 'node:fs';
import path from 'node:path';
import { lookUp } from '../harness/command-line';
import { expect, test } from '../harness/fixtures';
import { ResultsPage } from '../harness/results-page';
import { Workbench } from '../harness/workbench';

test("from Open sample, the palette leads to a word's ranking", async ({ editor, scratch, context }) => {
  const chosen = path.join(scratch, 'my work');
  const mine = path.join(chosen, 'rerank-indonesian/rerank.config');
  const folder = path.join(chosen, 'rerank-indonesian-2');
  fs.mkdirSync(path.dirname(mine), { recursive: true });
  fs.writeFileSync(mine, 'mine');
  await editor.open();
  await editor.runCommand('Rerank: Open sample');
  await editor.page.getByRole('option', { name: 'Indonesian' }).click();
  const [page] = await Promise.all([
    context.waitForEvent('page'),
    editor.chooseFolder(chosen, 'rerank-indonesian', 'Copy Here'),
  ]);
  await editor.page.close();
  const [copy, results] = [new Workbench(page, page.url()), new ResultsPage(page)];

  await test.step('the copy overwrites nothing, and trains with no question asked', async () => {
    await copy.openFile('rerank.config');
    await copy.runCommand('Rerank: Train language');
    await expect(copy.activeTab).toHaveText('Results: id');
    expect(fs.existsSync(path.join(folder, 'results/id/run.json'))).toBe(true);
    expect(fs.readFileSync(mine, 'utf8')).toBe('mine');
  });

  await test.step('the panel ranks as the command line does', async () => {
    await expect(results.region('Test accuracy')).toContainText(/Top-1\s*[\d.]+%\s*[\d.]+%/);
    await results.showView('Words');
    await expect(results.ranking).toContainText('Not in your dictionary');
    await results.search.fill('meng');
    await results.words.getByText('menghapus', { exact: true }).click();
    await results.frame.getByRole('button', { name: 'Top 25' }).click();
    await expect(results.candidates.locator('th > [dir]')).toHaveText(lookUp({ folder }, 'menghapus', 25));

    await results.search.clear();
    await results.chooseSet('Test');
    const hit = results.words.filter({ hasText: '✓' }).nth(2);
    await hit.click();
    await expect(results.rankedWord).toHaveText(await hit.locator('.word').innerText());
    await expect(results.candidates.first()).toContainText(`${await hit.locator('.best').innerText()} ✓ correct`);
  });
});
