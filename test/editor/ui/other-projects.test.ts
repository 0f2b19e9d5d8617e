import fs from 'node:fs';
import { expect, test } from '../harness/fixtures';

test('in a NestJS project the extension sleeps and keeps out of the menu', async ({
  editor,
  runs,
  workspace,
  page,
}) => {
  fs.rmSync(workspace.folder, { recursive: true });
  workspace.write('user.factory.ts', 'export class UserFactory {}\n');
  workspace.write('notes.txt', 'some words\n');
  async function expectTranslateItems(count: number): Promise<void> {
    await editor.openFile('notes.txt');
    await expect(async () => {
      await page.keyboard.press('Escape');
      await page.keyboard.press('Control+A');
      await page.keyboard.press('Shift+F10');
      await editor.menuItem('Command Palette').waitFor({ timeout: 3000 });
      expect(await editor.menuItem('Translate text').count()).toBe(count);
    }).toPass();
    await page.keyboard.press('Escape');
  }
  await editor.open();
  await expectTranslateItems(0);

  await test.step('a language can still be set up', async () => {
    await editor.explorerItem('notes.txt').click({ button: 'right' });
    await expect(editor.menuItem('Set up a language')).toBeVisible();
    await page.keyboard.press('Escape');
  });

  await test.step('it starts only when its view is opened', async () => {
    await editor.runCommand('Developer: Show Running Extensions');
    // This one starts last, after those that the workspace's files wake.
    await expect(editor.runningExtensions).toContainText('Merge Conflict');
    await expect(editor.runningExtensions).not.toContainText('Rerank Lab');
    await runs.open();
    await expect(runs.view.getByRole('button', { name: 'Set Up a Language', exact: true })).toBeVisible();
    await expect(editor.runningExtensions).toContainText('Rerank Lab');
    await editor.runCommand('View: Show Explorer');
    await expectTranslateItems(0);
  });

  await test.step('a config makes it a project of ours', async () => {
    workspace.write('rerank.config', 'minfreq=3\n');
    await editor.openFile('rerank.config');
    await expectTranslateItems(1);
  });
});
