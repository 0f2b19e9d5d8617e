import fs from 'node:fs';
import { train } from '../harness/command-line';
import { expect, test } from '../harness/fixtures';
import type { Workbench } from '../harness/workbench';

async function openResults(editor: Workbench): Promise<void> {
  await editor.open();
  await editor.runCommand('Rerank: Open results');
  await editor.quickPick('results/id').click();
}

test("a stored run shows the command line's figures, and works by keyboard", async ({
  editor,
  results,
  workspace,
  page,
}) => {
  const { blind } = train(workspace);
  await openResults(editor);
  const cells = results.region('Blind accuracy').getByRole('row', { name: 'MRR' }).getByRole('cell');
  await expect(cells.nth(1)).toHaveText(blind.model!.mrr.toFixed(3));
  await expect(cells.nth(2)).toHaveText(blind.baseline!.mrr.toFixed(3));

  await expect(results.words).toHaveCount(100);
  const words = await results.words.locator('.word').allInnerTexts();
  await results.list.press('Home');
  await expect(results.rankedWord).toHaveText(words[0]);
  await page.keyboard.press('ArrowDown');
  await expect(results.rankedWord).toHaveText(words[1]);

  await results.frame.getByRole('button', { name: 'Next page' }).click();
  await expect(results.words.first()).not.toContainText(words[0]);
  await expect(results.words.first()).toHaveAttribute('aria-selected', 'true');
  await results.list.press('ArrowUp');
  await expect(results.rankedWord).toHaveText(words[99]);

  await page.keyboard.press('/');
  await page.keyboard.type(words[50]);
  await expect(results.rankedWord).toHaveText(words[50]);

  const [first, second] = await results.candidates.locator('th > [dir]').allInnerTexts();
  await results.chooseCandidate(first);
  await page.keyboard.press('ArrowDown');
  await expect(results.reasons.getByRole('heading')).toHaveText(`Why ${second} is #2`);
  const score = await results.candidates.nth(1).getByRole('cell').nth(1).innerText();
  await expect(results.contributions.getByRole('row').last()).toHaveText(`Score${score}`);
  expect(Math.abs(await results.contributionOf('edit-similarity'))).toBeGreaterThan(0);

  await results.search.fill('no such word');
  await expect(results.frame.getByRole('status')).toHaveText('No word matches');
});

test('after a reload the panel is on the same word, or says that its run is gone', async ({
  editor,
  results,
  workspace,
}) => {
  train(workspace);
  await openResults(editor);
  await results.chooseSet('Blind');
  const word = await results.words.nth(42).locator('.word').innerText();
  await results.words.nth(42).click();
  await results.frame.getByRole('button', { name: 'Top 25' }).click();
  await expect(results.candidates).toHaveCount(25);

  await editor.reload();
  await expect(results.rankedWord).toHaveText(word);
  await expect(results.selectedWord).toHaveText(word);
  await expect(results.candidates).toHaveCount(25);

  fs.rmSync(workspace.path('results'), { recursive: true });
  await editor.reload();
  await expect(results.frame.getByRole('alert')).toContainText('results/id');
});

test('markup in a word is shown as text', async ({ editor, results, workspace }) => {
  const markup = '<img/src=x/onerror=alert(1)>';
  workspace.append('id/dictionary.tsv', `halaman\t${markup}`);
  train(workspace);
  await openResults(editor);
  await results.find('halaman');
  await expect(results.ranking).toContainText(markup);
  await expect(results.frame.locator('img')).toHaveCount(0);
});
