import { train } from '../harness/command-line';
import { expect, test } from '../harness/fixtures';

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
