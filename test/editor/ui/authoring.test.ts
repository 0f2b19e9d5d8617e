import { expect, test } from '../harness/fixtures';
import { saveScreenshot } from '../harness/screenshot';

test.use({ settings: { 'files.autoSave': 'off' } });

test('a new feature completes, is checked, trains, and shows what it adds to a score', async ({
  editor,
  workspace,
  results,
  page,
}) => {
  const problems = editor.bottomPanel.getByRole('treeitem', { name: /^Error/ });
  workspace.write('experiment.infact', 'model = LinearModel();\nfeatures = {PaperFeatures()};\n');
  await editor.open();

  await test.step('New feature', async () => {
    await editor.runCommand('Rerank: New feature');
    await editor.quickPick('Blank').click();
    await page.getByPlaceholder('WordShape').fill('PaperFeatures');
    await expect(page.getByText('There is already a type called PaperFeatures.').first()).toBeVisible();
    await editor.quickInput.fill('Likeness');
    await page.keyboard.press('Enter');
    await expect(editor.activeTab).toContainText('likeness.factory.ts');
    const firstLineOfScore = workspace.read('likeness.factory.ts').split('score(')[0].split('\n').length + 1;
    await expect(editor.statusBar).toContainText(`Ln ${firstLineOfScore}, Col 5`);
    expect(workspace.read('experiment.infact')).toContain('{PaperFeatures(), Likeness()}');
    await saveScreenshot(page, 'new-feature');
  });

  await test.step('the edit can be undone, and the type completes with its docs', async () => {
    await editor.openFile('experiment.infact');
    await page.keyboard.press('Control+Z');
    await expect(editor.text).not.toContainText('Likeness');
    await editor.goTo(2, 28);
    await page.keyboard.type(', Liken');
    await expect(editor.suggestions).toContainText('Likeness');
    await page.keyboard.press('Control+Space');
    await expect(page.getByText('How alike two words are in length and in frequency.')).toBeVisible();
    await saveScreenshot(page, 'completion');
    await page.keyboard.press('Enter');
    await expect(editor.text).toContainText('Likeness()');
  });

  await test.step('Go to Definition', async () => {
    await editor.goTo(2, 32);
    await page.keyboard.press('F12');
    await expect(editor.activeTab).toContainText('likeness.factory.ts');
  });

  await test.step("VS Code's TypeScript finds a mistake that is added, and none in the template", async () => {
    await editor.runCommand('Focus on Problems View');
    await editor.goTo(2, 1);
    await page.keyboard.insertText('interface Lexicon { find(word: string): Oops }');
    await expect(problems).toHaveText([/Cannot find name 'Oops'/]);
    await editor.goTo(2, 41);
    await page.keyboard.press('Control+Delete');
    await page.keyboard.insertText('string');
    await expect(problems).toHaveCount(0);
  });

  await test.step('a parameter that nothing provides is an error, before it is saved', async () => {
    await editor.goTo(8, 15);
    await page.keyboard.insertText('lexicon: Lexicon,');
    await expect(problems.filter({ hasText: 'Ln 8, Col 15' })).toContainText('Lexicon');
    await saveScreenshot(page, 'diagnostic');
    await editor.goTo(8, 15);
    await page.keyboard.press('Shift+End');
    await page.keyboard.press('Delete');
    await expect(problems).toHaveCount(0);
  });

  await test.step('Train language', async () => {
    await editor.runCommand('Rerank: Train language');
    await expect(page.getByRole('dialog')).toContainText('likeness.factory.ts');
    await page.getByRole('button', { name: 'Save and Train' }).click();
    await expect(editor.activeTab).toHaveText('Results: id');
    await editor.runCommand('View: Toggle Panel Visibility');
    await results.showView('Words');
    await results.find('bagan');
    expect(Math.abs(await results.contributionOf('Likeness'))).toBeGreaterThan(0);
    await saveScreenshot(page, 'contribution');
  });

  await test.step('New feature, from a template', async () => {
    await editor.openFile('experiment.infact');
    await editor.runCommand('Rerank: New feature');
    await expect(editor.quickPick('Sound correspondence')).toBeVisible();
    await saveScreenshot(page, 'templates');
    await editor.quickPick('Affix table').click();
    await page.getByPlaceholder('WordShape').fill('Affixes');
    await page.keyboard.press('Enter');
    await expect(editor.activeTab).toContainText('affixes.factory.ts');
    const firstRow = workspace.read('affixes.factory.ts').split("['active'")[0].split('\n').length;
    await expect(editor.statusBar).toContainText(`Ln ${firstRow}, Col 3`);
    expect(workspace.read('experiment.infact')).toContain('Likeness(), Affixes()}');
  });
});
