import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import { train } from '../harness/command-line';
import { expect, test } from '../harness/fixtures';
import { saveScreenshot } from '../harness/screenshot';

test('the Runs view lists, opens, compares, reruns and deletes', async ({ editor, runs, results, workspace, page }) => {
  const percent = (share: number) => `${(share * 100).toFixed(1)}%`;
  workspace.useToyLanguage({ documents: 12 });
  await editor.open();
  await runs.open();
  await expect(runs.view).toContainText('There are no runs here yet');
  await saveScreenshot(page, 'welcome');

  await test.step('a run from the command line appears, and Rerun keeps it and its flags', async () => {
    const first = train(workspace, '--nn', '3');
    await expect(runs.scored).toHaveText([new RegExp(`^Top-1 ${percent(first.test.model!.top1)}`)]);
    workspace.append('rerank.config', 'trainAmount=0.1');
    await runs.choose(runs.scored, 'Rerun');
    await expect(editor.activeTab).toHaveText('Results: id');
    await expect(runs.scored).toHaveText([/%[+−]\d/, new RegExp(percent(first.test.model!.top1))]);
    await expect(runs.row('Training id')).toHaveCount(0);
    const { settings } = JSON.parse(workspace.read('results/id/run.json'));
    expect(settings).toMatchObject({ nn: 3, config: { trainAmount: 0.1 } });
  });

  await test.step('the earlier run opens, compares, and shows its config', async () => {
    await runs.scored.last().click();
    await expect(results.frame.locator('body')).toContainText('.rerank-history');
    await editor.runCommand('View: Close Editor');
    await runs.scored.first().click({ modifiers: ['Control'], position: { x: 60, y: 10 } });
    await runs.choose(runs.scored.first(), 'Compare selected runs');
    await expect(results.region('What differs')).toContainText(/trainAmount\s*1 → 0.1/);
    expect(await runs.tooltipOf(runs.scored.first())).toMatch(/MRR [\d.]+ \([+−]/);
    await saveScreenshot(page, 'compare');
    await editor.runCommand("Rerank: Show a run's config");
    await editor.quickPick('.rerank-history').click();
    await expect(editor.activeTab).toContainText('↔ now');
    await expect(page.locator('.editor.modified .view-lines').first()).toContainText('trainAmount=0.1');
    await expect(page.locator('.editor.original .view-lines').first()).toHaveText(/^dictfile((?!trainAmount).)*$/);
  });

  await test.step('a training shows in the view, the panel and the status bar, which cancels it', async () => {
    // Training blocks on a pipe that has no writer, so it cannot finish early on a fast machine.
    fs.rmSync(workspace.path('id/en.jsonl'));
    execFileSync('mkfifo', [workspace.path('id/en.jsonl')]);
    await page.getByRole('tab', { name: /^Results: id/ }).click();
    await expect(results.region('Verdict')).toBeVisible();
    await runs.row(/^id/).hover();
    await runs.row(/^id/).getByRole('button', { name: 'Rerun' }).click();
    await expect(runs.row('Training id').locator('.codicon-loading')).toBeVisible();
    await expect(results.frame.getByRole('progressbar')).toBeVisible();
    await saveScreenshot(page, 'training');
    await editor.statusBar.getByText(/Training id: \d+% · Reading the data/).click();
    await editor.quickPick('Cancel').click();
    await expect(runs.row('Training id')).toHaveCount(0);
    await expect(editor.statusBar).not.toContainText('Training');
    await expect(results.frame.getByRole('progressbar')).toHaveCount(0);
    await expect(runs.scored).toHaveCount(2);
  });

  await test.step("Delete asks, and keeps the user's files", async () => {
    workspace.write('results/id/notes.txt', 'mine');
    await runs.scored.first().click({ position: { x: 60, y: 10 } });
    await runs.choose(runs.scored.first(), 'Delete run');
    await expect(page.getByRole('dialog')).toContainText('Delete this run?');
    expect(workspace.has('results/id/run.json')).toBe(true);
    await page.getByRole('button', { name: 'Delete Permanently' }).click();
    await expect(runs.scored).toHaveCount(1);
    await expect.poll(() => fs.readdirSync(workspace.path('results/id'))).toEqual(['notes.txt']);
    await expect(page.getByRole('tab', { name: /^Results: id(?! \(earlier)/ })).toHaveCount(0);
  });

  await test.step('a run is named, and compared with one in another folder', async () => {
    fs.cpSync(workspace.path('results/.rerank-history'), workspace.path('tuned/.rerank-history'), { recursive: true });
    await expect(runs.scored).toHaveCount(2);
    await runs.choose(runs.scored.last(), 'Name run');
    await expect(page.locator('.quick-input-title')).toHaveText('Name run');
    await editor.quickInput.fill('For the <b>paper');
    await page.keyboard.press('Enter');
    await expect(runs.row(/^For the <b>paper.*Top-1/)).toHaveCount(1);
    await runs.scored.click();
    await results.frame.getByRole('tab', { name: 'Compare' }).click();
    await expect(results.frame.getByRole('option', { name: /^For the <b>paper · .*tuned\/id/ })).toHaveCount(1);
    await expect(results.region('Verdict')).toContainText('No difference');
    await saveScreenshot(page, 'named');
  });

  await test.step('a damaged run is listed, and a name is shown as plain text', async () => {
    const name = '$(bug) <img src=x> **b**';
    workspace.write(`results/${name}/run.json`, '{"format": "rerank-lab run", "vers');
    await expect(runs.row('Unreadable')).toHaveCount(1);
    await expect(runs.row('(bug) <img src=x> **b**')).toHaveCount(1);
    const tooltip = await runs.tooltipOf(runs.row('Unreadable'));
    expect(tooltip).toContain(name);
    expect(tooltip).toContain('cut short or damaged');
    await saveScreenshot(page, 'damaged');
  });
});
