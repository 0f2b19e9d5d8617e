import fs from 'node:fs';
import { type MadeUpWord, originalOutput, replaceLexicon } from '../../support/made-up-rankings';
import { dictionaryText, toyLanguage } from '../../support/toy-language';
import { expectAccessible } from '../harness/accessibility';
import { lookUp, train } from '../harness/command-line';
import { expect, test } from '../harness/fixtures';
import { ResultsPage } from '../harness/results-page';
import { ReviewPage } from '../harness/review-page';
import type { Workbench } from '../harness/workbench';

async function openResults(editor: Workbench, folder: string): Promise<void> {
  await editor.runCommand('Rerank: Open results');
  await editor.quickPick(folder).click();
  await new ResultsPage(editor.page).showView('Words');
}

test('a researcher reads the reasons, exports the table, accepts a word and retrains', async ({
  editor,
  results,
  review,
  workspace,
  page,
}) => {
  workspace.useToyLanguage();
  // The format that a Windows spreadsheet saves, but with no final newline.
  const rows = dictionaryText(toyLanguage().pairs.slice(0, 75)).trimEnd();
  const dictionary = `\ufeff${rows.replaceAll('\t', ';').replaceAll('\n', '\r\n')}`;
  workspace.write('id/dict.tsv', dictionary);
  train(workspace);
  await editor.open();
  await editor.explorerItem('id').click();
  await openResults(editor, 'results/id');
  await results.filter('Not in dictionary 15');
  await results.sortBy('Alphabet');
  const words = await results.words.locator('.word').allInnerTexts();
  expect(words).toEqual(words.toSorted());
  const [candidates, [nextBest]] = words.slice(0, 2).map((word) => lookUp(workspace, word, 10));
  const expectDictionary = (...lines: string[]) =>
    expect.poll(() => workspace.read('id/dict.tsv')).toBe([dictionary, ...lines].join('\r\n'));

  await test.step('a word has its candidates, their reasons, and lines from both corpora', async () => {
    await expect(results.candidates.locator('th > [dir]')).toHaveText(candidates);
    await results.list.press('ArrowRight');
    await expect(results.reasons.getByRole('heading')).toHaveText(`Why ${candidates[1]} is #2`);
    await expect(results.candidates.nth(1).getByRole('cell').last()).toHaveText(/^[<>]?\d+%$/);
    await expect(results.contributions.getByRole('row').last()).toHaveText(/^Score−?\d\.\d/);
    await expect(results.examples.locator('mark')).toHaveText(
      [words[0], candidates[1]].flatMap((word) => [word, word, word]),
    );
  });

  await test.step('the table is exported as shown', async () => {
    await results.button('Top 1').click();
    await results.button('Export as CSV').click();
    await expect(editor.quickInput).toHaveValue(/id-lexicon-new\.csv$/);
    await expect(async () => {
      if (await editor.quickInput.isVisible()) await editor.quickInput.press('Enter', { timeout: 3000 });
      expect(workspace.read('id-lexicon-new.csv')).toContain(words[14]);
    }).toPass();
    const lines = workspace.read('id-lexicon-new.csv').split('\r\n');
    expect(lines[0]).toMatch(/^\ufeffword,.*,candidate_1,score_1,probability_1,phrase_1$/);
    expect(lines.slice(1, 3).map((line) => line.split(',')[0])).toEqual(words.slice(0, 2));
  });

  await test.step('a dictionary with unsaved edits gets the row in its editor, and Retrain learns it', async () => {
    await editor.openFile('dict.tsv');
    await editor.typeAtEnd('\nmine;own');
    await page.getByRole('tab', { name: 'Results: id' }).click();
    await results.find(words[1]);
    await results.button('Review this word').click();
    await expect(review.word).toHaveText(words[1]);
    await results.button('Accept').click();
    await expect(review.bar).toContainText('accepted');
    await expectDictionary();
    await results.button('Retrain').click();
    await page.getByRole('button', { name: 'Save and Train' }).click();
    await expectDictionary('mine;own', `${words[1]};${nextBest}`);
    await results.showView('Words');
    await results.search.clear();
    await expect(results.button('Not in dictionary 14')).toBeVisible();
  });
});

test('a very long list is paged, shows any word as text, and returns after a reload', async ({
  editor,
  results,
  workspace,
}) => {
  const [markup, hebrew] = ['<img src=x onerror=alert(1)>', 'שלום'];
  workspace.useToyLanguage();
  train(workspace);
  // Enough rows to exceed the maximum list height, so that scrolling is scaled.
  const words = Array.from({ length: 250_000 }, (_, i): MadeUpWord => ({ word: `w${i}`, count: 300_000 - i }));
  words[0] = { ...words[0], word: markup, candidates: [[markup, 1]] };
  words[1] = { ...words[1], word: hebrew, candidates: [[markup, 1]] };
  await replaceLexicon(workspace.path('results/id'), words);
  workspace.append('id/src.jsonl', JSON.stringify({ id: markup, text: `a ${markup} b\n${hebrew} עולם` }));
  workspace.append('id/en.jsonl', JSON.stringify({ id: markup, text: `c ${markup} d` }));
  await editor.open();
  await openResults(editor, 'results/id');

  await test.step('markup and right-to-left words', async () => {
    await expect(results.selectedWord).toHaveText(markup);
    await expect(results.rankedWord).toHaveText(markup);
    await expect(results.candidates).toContainText([markup]);
    await expect(results.examples.getByRole('listitem')).toHaveText([`a ${markup} b`, `c ${markup} d`]);
    await expect(results.frame.locator('img')).toHaveCount(0);
    await results.list.press('ArrowDown');
    for (const text of [results.selectedWord, results.rankedWord, results.examples.getByRole('listitem').first()]) {
      await expect(text).toContainText(hebrew);
      await expect(text).toHaveCSS('direction', 'rtl');
    }
  });

  await test.step('every row can be reached, and few are drawn', async () => {
    await results.list.press('End');
    await expect(results.position).toContainText('250,000 of 250,000');
    await expect(results.selectedWord).toHaveText('w249999');
    await expect(results.selectedWord).toBeInViewport({ ratio: 1 });
    await results.list.evaluate((list) => (list.scrollTop = (list.scrollHeight - list.clientHeight) / 2));
    await results.words.getByText('w125000', { exact: true }).click();
    await expect(results.position).toContainText('125,001 of');
    expect(await results.words.count()).toBeLessThan(100);
  });

  await test.step('after a reload it is on the same word, or says that its run is gone', async () => {
    await results.button('Top 25').click();
    await expect(results.rankedWord).toHaveText('w125000');
    await editor.reload();
    await expect(results.rankedWord).toHaveText('w125000');
    await expect(results.selectedWord).toHaveText('w125000');
    await expect(results.selectedWord).toBeInViewport();
    await expect(results.button('Top 25')).toHaveAttribute('aria-pressed', 'true');

    fs.rmSync(workspace.path('results'), { recursive: true });
    await editor.reload();
    await expect(results.frame.getByRole('alert')).toContainText('results/id');
  });
});

test("the words pass an accessibility scan in each theme, and the original script's folder opens", async ({
  editor,
  results,
  workspace,
}) => {
  workspace.useToyLanguage();
  workspace.write('id/dict.tsv', dictionaryText(toyLanguage().pairs.slice(0, 75)));
  train(workspace);
  for (const [name, text] of Object.entries(originalOutput)) workspace.write(`old/es/${name}`, text);
  const chooseTheme = (name: string) =>
    workspace.write('.vscode/settings.json', JSON.stringify({ 'workbench.colorTheme': name }));
  chooseTheme('Default Dark Modern');
  await editor.open();
  await openResults(editor, 'results/id');
  await results.chooseSet('Test');
  await results.button('Top 1').click();
  await results.waitUntilLoaded();
  await results.candidates.filter({ hasNotText: '✓' }).first().click();

  const themes = { dark: 'Dark Modern', light: 'Light Modern', 'high-contrast': 'High Contrast' };
  for (const [kind, name] of Object.entries(themes)) {
    chooseTheme(`Default ${name}`);
    await expect(results.frame.locator('body')).toHaveAttribute('data-vscode-theme-kind', `vscode-${kind}`);
    await results.waitUntilLoaded();
    await expectAccessible(results.frame);
    await results.showView('Review');
    await new ReviewPage(results).focus();
    await expectAccessible(results.frame);
    await results.showView('Words');
  }

  await editor.runCommand('View: Close All Editors');
  await openResults(editor, 'old/es');
  await results.filter('Worse 1');
  await expect(results.rankedWord).toHaveText('niño');
  await expect(results.candidates).toContainText(['girl', 'boy ✓ correct']);
  await expect(results.examples).toContainText('No example lines');
  await expect(results.button('Review this word')).toHaveCount(0);
  await expectAccessible(results.frame);

  await test.step('a workspace without a config is offered the set-up', async () => {
    fs.rmSync(workspace.path('rerank.config'));
    await editor.runCommand('Rerank: Train language');
    await editor.notification('There is no config').getByRole('button', { name: 'Set Up a Language' }).click();
    await expect(editor.quickPick('Choose files')).toBeVisible();
  });
});
