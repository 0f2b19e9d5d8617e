import fs from 'node:fs';
import path from 'node:path';
import { expect, test } from '../harness/fixtures';
import { expectAccessible } from '../harness/accessibility';
import { lookUp, train } from '../harness/command-line';
import { saveScreenshot } from '../harness/screenshot';
import { checkout } from '../harness/workspace';

test.use({ viewport: { width: 1366, height: 650 } });

test('a linguist reviews words at typing speed, undoes, reads the text, and retrains', async ({
  editor,
  results,
  review,
  workspace,
  page,
}) => {
  fs.rmSync(workspace.folder, { recursive: true });
  fs.cpSync(path.join(checkout, 'samples/spanish/es'), workspace.path('id'), { recursive: true });
  workspace.write(
    'rerank.config',
    'text=id/luke.usfm\ntranslation=id/luke-english.usfm\ndictionary=id/dictionary.tsv\n',
  );
  const dictionary = workspace.read('id/dictionary.tsv');
  train(workspace);
  const decisions = () =>
    workspace.has('id.review.tsv') ? workspace.read('id.review.tsv').split('\n').slice(1, -1) : [];
  const expectDecisions = (...lines: string[]) => expect.poll(() => decisions().toSorted()).toEqual(lines.toSorted());
  const openResults = async () => {
    await editor.runCommand('Rerank: Open results');
    await editor.quickPick('results/id').click();
    await review.focus();
  };
  const press = async (...keys: string[]) => {
    for (const key of keys) await page.keyboard.press(key);
  };
  await editor.open();
  await openResults();
  const words = await results.words.locator('.word').allInnerTexts();
  const best = await results.words.locator('.best').allInnerTexts();
  const offered = await review.candidates.allInnerTexts();

  await test.step('the examples are in sight, with both words marked, and no score is shown', async () => {
    await expect(review.word).toHaveText(words[0]);
    const example = results.region('Concordance').getByRole('listitem').first();
    await expect(example).toBeInViewport({ ratio: 1 });
    await expect(example.locator('mark').first()).toHaveText(new RegExp(words[0], 'i'));
    await expect(review.bar).toBeInViewport({ ratio: 1 });
    await expect(results.region('Why')).toContainText('For ');
    expect(await review.pane.innerText()).not.toMatch(/\d\.\d{3}/);
    await saveScreenshot(page, 'review');
    await expectAccessible(results.frame);
  });

  const typed = [
    `${words[0]}\taccepted\t${best[0]}\tadded-row`,
    `${words[0]}\taccepted\t${offered[1]}\tadded-row`,
    `${words[1]}\taccepted\tRed Cross / 3sg!\tadded-row`,
    `${words[2]}\trejected\t${best[2]}`,
    `${words[2]}\tnote\task again`,
    `${words[2]}\tlater`,
    `${words[3]}\tname`,
    `${words[4]}\ttypo`,
  ];
  await test.step('no key is dropped when the page is not waited for', async () => {
    await press('Space', 'ArrowRight', 'Enter');
    await page.keyboard.type('Red Cross / 3sg!x');
    await press('Backspace', 'Enter', 'Delete');
    await page.keyboard.type('#ask again\n?@!');
    await expectDecisions(...typed);
    await expect(review.word).toHaveText(words[5]);
    expect(workspace.read('id/dictionary.tsv')).toContain(`${words[1]}\tRed Cross / 3sg!\n`);
    await saveScreenshot(page, 'decided');
  });

  await test.step('a refused decision does not advance, and gives the typed gloss back', async () => {
    const text = workspace.read('id.review.tsv');
    workspace.write('id.review.tsv', `${text}<<<<<<< HEAD\n`);
    await expect(review.bar.getByRole('alert')).toContainText('merge left a conflict');
    await page.keyboard.type('mine\n');
    await expect(review.field).toHaveValue('mine');
    await expect(review.word).toHaveText(words[5]);
    workspace.write('id.review.tsv', text);
    await press('Escape');
  });

  await test.step('every decision can be undone, and a row that the user typed stays', async () => {
    fs.appendFileSync(workspace.path('id/dictionary.tsv'), 'mío\tmine\n');
    await press(...typed.map(() => 'Backspace'), 'Backspace', 'Control+z');
    await expectDecisions();
    await expect(review.word).toHaveText(words[0]);
    expect(workspace.read('id/dictionary.tsv')).toBe(`${dictionary}mío\tmine\n`);
  });

  await test.step('Accept all shows its list first, and is undone in one step', async () => {
    await results.button('Accept all above 95%…').click();
    const dialog = results.frame.getByRole('dialog');
    await dialog.getByRole('checkbox').first().uncheck();
    const count = (await dialog.getByRole('checkbox').count()) - 1;
    await saveScreenshot(page, 'batch');
    expect(decisions()).toEqual([]);
    await dialog.getByRole('button', { name: /^Accept/ }).click();
    await expect.poll(() => decisions().length).toBe(count);
    await results.button('Undo').click();
    await expectDecisions();
  });

  await test.step('the review goes on where it was left, and retraining drops a rejected pair', async () => {
    await results.words.nth(2).click();
    await press('Delete');
    await expectDecisions(`${words[2]}\trejected\t${best[2]}`);
    await editor.runCommand('View: Close All Editors');
    await openResults();
    await expect(review.word).toHaveText(words[2]);
    await results.button('Retrain').click();
    await expect(review.candidates.first()).not.toHaveText(best[2]);
    expect(lookUp(workspace, words[2], 100)).not.toContain(best[2]);
  });

  await test.step('a text is read with glosses, and reviewed from there', async () => {
    await results.showView('Text');
    await results.frame.getByRole('textbox', { name: 'Go to a reference' }).fill('luk 3:2');
    await press('Enter');
    await expect(results.list.getByRole('group').first()).toHaveAccessibleName(/^LUK 3:2 /);
    const word = results.words.filter({ hasText: 'sacerdotes' }).first();
    await expect(word).toContainText('(suggested)');
    await word.click();
    await press('Enter');
    await expect(word).toContainText('(reviewed)');
    await review.focus();
    await saveScreenshot(page, 'text');
    await expectAccessible(results.frame);

    await results.button('Paste a text…').click();
    await results.frame.getByRole('textbox', { name: 'A text to read' }).fill('שלום <b>sacerdotes</b>');
    await results.button('Read').click();
    await expect(results.list.locator('div[dir]')).toHaveCSS('direction', 'rtl');
    await expect(results.list).toContainText('<b');
  });

  await test.step('a narrow column does not scroll sideways', async () => {
    await results.showView('Review');
    await editor.runCommand('View: Close Primary Side Bar');
    await page.setViewportSize({ width: 448, height: 900 });
    await review.focus();
    await saveScreenshot(page, 'narrow');
    await expect(review.field).toBeInViewport();
    expect(await results.frame.locator(':root').evaluate((root) => root.scrollWidth - root.clientWidth)).toBe(0);
  });
});
