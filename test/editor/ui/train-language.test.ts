import path from 'node:path';
import { lookUp } from '../harness/command-line';
import { expect, test } from '../harness/fixtures';
import { checkout } from '../harness/workspace';

test.use({ settings: { 'workbench.colorTheme': process.env.THEME ?? 'Default Dark Modern' } });

test("the palette leads to a word's ranking, with no question asked", async ({ editor, results, workspace, page }) => {
  await editor.open();
  await editor.openFile('rerank.config');
  await editor.runCommand('Rerank: Train language');

  await expect(results.region('Test accuracy')).toContainText(/Top-1\s*[\d.]+%\s*[\d.]+%/);
  await expect(editor.activeTab).toHaveText('Results: id');
  await expect(results.ranking).toContainText('Not in your dictionary');

  await results.search.fill('meng');
  await results.words.getByText('menghapus', { exact: true }).click();
  await results.frame.getByRole('button', { name: 'Top 25' }).click();
  await expect(results.candidates.locator('th > [dir]')).toHaveText(lookUp(workspace, 'menghapus', 25));
  if (process.env.SCREENSHOT) await page.screenshot({ path: path.resolve(checkout, process.env.SCREENSHOT) });

  await results.search.clear();
  await results.chooseSet('Test');
  const hit = results.words.filter({ hasText: '✓' }).last();
  await hit.click();
  await expect(results.rankedWord).toHaveText(await hit.locator('.word').innerText());
  await expect(results.candidates.first()).toContainText(`${await hit.locator('.best').innerText()} ✓ correct`);
});

test('unsaved changes are offered for saving, and retraining refreshes the panel', async ({
  editor,
  results,
  workspace,
  page,
}) => {
  await editor.open();
  await editor.runCommand('Rerank: Train language');
  await results.chooseSet('Blind');
  const before = await results.region('Test accuracy').innerText();
  const word = await results.selectedWord.innerText();

  await editor.openFile('rerank.config');
  await editor.typeAtEnd('\ntrainAmount=0.2\n');
  await editor.runCommand('Rerank: Train language');
  await page.getByRole('button', { name: 'Save and Train' }).click();

  await expect(editor.activeTab).toHaveText('Results: id');
  await expect(results.region('Test accuracy')).not.toHaveText(before, { useInnerText: true });
  await expect(results.rankedWord).toHaveText(word);
  expect(workspace.read('rerank.config')).toContain('trainAmount=0.2');
});

test('it asks which config, and a name where it finds no language', async ({ editor, workspace, page }) => {
  workspace.write('plain.rerank', workspace.read('rerank.config').replaceAll('$LANG$', 'id'));
  await editor.open();
  await editor.runCommand('Rerank: Train language');
  await editor.quickPick('plain.rerank').click();
  await page.getByPlaceholder('A name such as es').fill('bahasa');
  await page.keyboard.press('Enter');
  await expect(editor.activeTab).toHaveText('Results: bahasa');

  await editor.openFile('plain.rerank');
  await page.getByRole('button', { name: 'Train language' }).click();
  await expect(editor.quickInput).toHaveValue('bahasa');
});
