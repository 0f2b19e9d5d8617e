import { liftOf, twoLanguageLift } from '../../support/dictionaries';
import { train } from '../harness/command-line';
import { expect, test } from '../harness/fixtures';
import { saveScreenshot } from '../harness/screenshot';

test.use({ trust: 'restricted' });

test('in Restricted Mode, a config is checked and completed, but not trained', async ({ editor, workspace, page }) => {
  workspace.useToyLanguage();
  train(workspace);
  workspace.append('rerank.config', 'trainAmuont=0.5\ntrainAmount=lots');
  await editor.open();
  await editor.openFile('rerank.config');
  await expect(editor.underlinedErrors).toHaveCount(2);

  await editor.runCommand('Rerank: Train language');
  await expect(editor.notification('needs a trusted workspace')).toBeVisible();
  await editor.runCommand('Notifications: Clear All Notifications');
  await expect(editor.notification('needs a trusted workspace')).toBeHidden();
  await editor.runCommand('Rerank: Try feature');
  await expect(editor.notification('Try and Debug run')).toContainText('need a trusted workspace');
  await editor.runCommand('Rerank: Rerun');
  await editor.quickPick('results/id').click();
  await expect(editor.notification('needs a trusted workspace')).toBeVisible();

  await editor.text.click();
  await editor.typeAtEnd('usesuffixc');
  await page.keyboard.press('Control+Space');
  await expect(editor.suggestions).toContainText('usesuffixcands');
  await page.keyboard.press('Enter');
  await expect(editor.text).toContainText('usesuffixcands=');

  await editor.runCommand('Focus on Problems View');
  await expect(editor.bottomPanel).toContainText(/trainAmuont.*trainAmount/);
});

test('a hover on a path shows what is read, and an unusable file is underlined', async ({
  editor,
  workspace,
  page,
}) => {
  workspace.useToyLanguage();
  workspace.write('rerank.config', workspace.read('rerank.config').replace('dict.tsv', 'words.lift'));
  workspace.write('id/words.lift', liftOf({ maji: { en: 'water', fr: 'eau' }, kula: { en: 'to eat' } }));
  await editor.open();
  await editor.openFile('rerank.config');
  await editor.hoverOver('words.lift', /read as LIFT: 2 entries.*kula.=.eat/s);
  await saveScreenshot(page, 'hover');

  workspace.write('id/words.lift', twoLanguageLift);
  await expect(editor.underlinedErrors).toHaveCount(1);
  await editor.hoverOver('words.lift', /Set glossLanguage to one of/);
  await saveScreenshot(page, 'underline');
  await editor.goTo(1, 20);
  await page.keyboard.press('Control+.');
  await expect(editor.quickFixes).toContainText('Set glossLanguage to fr');
  await page.keyboard.press('Enter');
  await expect(editor.underlinedErrors).toHaveCount(0);
});
