import fs from 'node:fs';
import { manyLanguages } from '../../support/many-languages';
import { toyLanguage } from '../../support/toy-language';
import { expectAccessible } from '../harness/accessibility';
import { expect, test } from '../harness/fixtures';

test('each experiment runs from the palette, and shows its table', async ({ editor, workspace, results, page }) => {
  const markup = '<img/src=x/onerror=alert>';
  for (const name of ['id', 'experiment.infact', 'paper.infact']) fs.rmSync(workspace.path(name), { recursive: true });
  for (const [name, text] of Object.entries(manyLanguages())) workspace.write(name, text);
  workspace.append('aa/dict.tsv', `שלום\t${markup}`);
  const answer = async (prompt: string, text?: string) => {
    const widget = page.locator('.quick-input-widget');
    await expect(widget.getByText(prompt).or(widget.getByPlaceholder(prompt)).first()).toBeVisible();
    if (text !== undefined) await editor.quickInput.fill(text);
    await page.keyboard.press('Enter');
  };
  const expectTable = async (table: string, rows: number) => {
    await expect(results.region(table).locator('tbody tr')).toHaveCount(rows);
    await expect(results.frame.locator('img')).toHaveCount(0);
    await expectAccessible(results.frame);
  };
  // Close each panel, because the locators expect only one results panel.
  const close = () => editor.runCommand('View: Close All Editors');
  await editor.open();

  await editor.runCommand('Rerank: Sweep settings');
  await answer('Choose the languages');
  await answer('L1 penalties', '0');
  await answer('L2 penalties', '0.001 1');
  await answer('Hidden units', '0');
  await expectTable('All settings, on the test words', 3);
  await expect(results.region('All settings').getByText('chosen', { exact: true })).toHaveCount(2);
  await close();

  await editor.runCommand('Rerank: Evaluate features');
  await answer('Choose a language');
  await expectTable('Features', 2);
  await expect(results.region('Features').getByRole('rowheader').first()).toHaveText('wiki-topic');
  await close();

  await editor.runCommand('Rerank: Apply models across languages');
  await answer('Choose the languages');
  await expectTable('Each model on each language', 2);
  await close();

  await editor.runCommand('Rerank: Learning curve');
  await answer('Choose a language');
  await expectTable('Points', 6);
  await close();

  await editor.runCommand('Rerank: Train language');
  await answer('Choose a language');
  await expect(editor.activeTab).toContainText('Results: aa');
  await close();
  const [long] = toyLanguage().pairs.find(([word]) => word.length >= 4)!;
  await editor.runCommand('Rerank: Translate text');
  await answer('Type or paste', `${long}q ${toyLanguage().pairs[0][0]}, שלום ${markup}`);
  await expectTable('Coverage', 2);
  await expect(results.region('Gloss').locator('.dictionary').last()).toHaveText(markup);
  await expect(results.region('Gloss').locator('.glossed').first()).toContainText(`~${long}`);
});
