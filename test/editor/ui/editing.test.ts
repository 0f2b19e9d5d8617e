import { expect, test } from '../harness/fixtures';

test('a mistake is underlined and explained, and keys are completed', async ({ editor, workspace, page }) => {
  workspace.append('rerank.config', 'trainAmuont=0.5');
  await editor.open();
  await editor.openFile('rerank.config');
  await expect(editor.underlinedErrors).toHaveCount(1);

  await editor.typeAtEnd('usesuffixc');
  await page.keyboard.press('Control+Space');
  await expect(editor.suggestions).toContainText('usesuffixcands');
  await page.keyboard.press('Enter');
  await expect(editor.text).toContainText('usesuffixcands=');

  await editor.runCommand('Focus on Problems View');
  await expect(editor.bottomPanel).toContainText(/trainAmuont.*trainAmount/);
});
