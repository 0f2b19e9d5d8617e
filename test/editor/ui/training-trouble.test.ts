import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import { expect, test } from '../harness/fixtures';

test('a training can be cancelled, and one that fails links to its line', async ({ editor, workspace }) => {
  // Training blocks on a pipe that has no writer, so it cannot finish early on a fast machine.
  fs.rmSync(workspace.path('id/en.counts'));
  execFileSync('mkfifo', [workspace.path('id/en.counts')]);
  await editor.open();

  await test.step('Cancel leaves no run', async () => {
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

  await test.step("the user's text in an error does not become a link", async () => {
    const line = workspace.append('rerank.config', 'trainAmount=[x](command:undo)');
    await editor.runCommand('Rerank: Train language');
    const failure = editor.notification(`rerank.config:${line}:`);
    await expect(failure).toContainText('command:undo');
    await expect(failure.locator('.notification-list-item-message a')).toHaveCount(0);
    await failure.getByRole('button', { name: `Go to Line ${line}` }).click();
    await expect(editor.activeTab).toContainText('rerank.config');
    await expect(editor.statusBar).toContainText(`Ln ${line},`);
  });
});
