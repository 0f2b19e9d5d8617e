import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import { expect, test } from '../harness/fixtures';

test("a failure links to its line, and the user's text is no link", async ({ editor, workspace }) => {
  const line = workspace.append('rerank.config', 'trainAmount=[x](command:undo)');
  await editor.open();
  await editor.runCommand('Rerank: Train language');

  const failure = editor.notification(`rerank.config:${line}:`);
  await expect(failure).toContainText('command:undo');
  await expect(failure.locator('.notification-list-item-message a')).toHaveCount(0);
  await failure.getByRole('button', { name: `Go to Line ${line}` }).click();
  await expect(editor.activeTab).toContainText('rerank.config');
  await expect(editor.statusBar).toContainText(`Ln ${line},`);
});

test('Cancel stops the training, and leaves no run', async ({ editor, workspace }) => {
  // A pipe that nothing writes to keeps the training waiting, however fast the machine is.
  fs.rmSync(workspace.path('id/en.counts'));
  execFileSync('mkfifo', [workspace.path('id/en.counts')]);
  await editor.open();
  await editor.runCommand('Rerank: Train language');
  await editor
    .notification(/Training id: \w/)
    .getByRole('button', { name: 'Cancel' })
    .click();

  await editor.runCommand('Output: Show Output Channels');
  await editor.quickPick('Rerank Training').click();
  await expect(editor.bottomPanel).toContainText('[id] Cancelled.');
  expect(workspace.has('results/id')).toBe(false);
});

test.describe('in Restricted Mode', () => {
  test.use({ trust: 'restricted' });

  test('mistakes are underlined, but training is refused', async ({ editor, workspace }) => {
    workspace.append('rerank.config', 'trainAmount=lots');
    await editor.open();
    await editor.openFile('rerank.config');
    await expect(editor.underlinedErrors).toHaveCount(1);
    await editor.runCommand('Rerank: Train language');
    await expect(editor.notification('needs a trusted workspace')).toBeVisible();
  });
});
