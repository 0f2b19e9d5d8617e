import fs from 'node:fs';
import { expectAccessible } from '../harness/accessibility';
import { train } from '../harness/command-line';
import { DebuggerView } from '../harness/debugger-view';
import { expect, test } from '../harness/fixtures';
import { saveScreenshot } from '../harness/screenshot';

// The interface has no compiled form, so the lines differ from those that run.
const source = `interface Unused {
  first: string;
  second: string;
}

/** @factory Feature */
export class Likeness {
  constructor(log: Logger) {
    const pid = process.pid;
    log.info('built in ' + pid);
  }

  score(word: string, candidate: string): number {
    const gap = Math.abs(word.charCodeAt(0) - candidate.charCodeAt(0));
    return 1;
  }
}
`;

// A debugger finds a file by its URL, in which these characters are escaped.
test.use({ folderName: 'kamus é (1)' });
test.use({ settings: { 'editor.autoClosingComments': 'never' } });

test('a feature is tried, tried on save, debugged and added to a spec', async ({
  editor,
  workspace,
  results,
  page,
}) => {
  const debug = new DebuggerView(page);
  const [verdict, errors] = [results.region('Verdict'), results.region('Errors')];
  const lens = (title: string) => editor.codeLens.getByText(title, { exact: true });
  async function replaceLine(line: number, text: string): Promise<void> {
    await editor.text.click();
    await editor.goTo(line, 5);
    await page.keyboard.press('Shift+End');
    await page.keyboard.insertText(text);
  }
  async function debugFirstWord(): Promise<string> {
    await lens('Debug').first().click();
    await expect(page.getByPlaceholder('Choose the word')).toBeVisible();
    const word = await editor.quickPick('').locator('.label-name').first().innerText();
    await page.keyboard.press('Enter');
    return word;
  }
  workspace.useToyLanguage({ overlap: 0, documents: 12 });
  workspace.write('likeness.factory.ts', source);
  await editor.open();
  await editor.openFile('likeness.factory.ts');

  await test.step('with no run, Try offers to train, and then goes on', async () => {
    await lens('Try').click();
    await editor.notification('has no run yet').getByRole('button', { name: 'Train Language' }).click();
    await expect(page.getByRole('tab', { name: 'Try: Likeness' })).toBeVisible();
    await expect(verdict).toHaveText('Likeness has one value for every candidate.');
    await expect(results.region('Warnings')).toContainText('likeness.factory.ts:7 Likeness is 1 for every candidate');
    await expect(results.frame.getByRole('log')).toContainText('built in');
    await expect(editor.activeTab).toContainText('likeness.factory.ts');
  });

  await test.step('Try saves the file first', async () => {
    await replaceLine(15, 'return gap;');
    await editor.runCommand('Rerank: Try feature');
    await expect(verdict).toHaveText(/^Likeness (helps|makes).* run( worse)?\.$/);
    expect(workspace.read('likeness.factory.ts')).toContain('return gap;');
    await expect(results.region('Gain')).toContainText(/on \d+ test words/);
    await expect(results.region('Values of Likeness').getByRole('img')).toHaveCount(12);
    await expectAccessible(results.frame);
    await saveScreenshot(page, 'try');
  });

  await test.step('Try on save shows an error above the old result, and gets past an endless loop', async () => {
    await results.frame.getByLabel('Try on save').check();
    await replaceLine(15, 'throw new Error("<b>no</b>");');
    await page.keyboard.press('Control+S');
    await expect(errors).toContainText(/likeness.factory.ts:15 .*<b>no<\/b>/);
    await expect(verdict).toContainText('Old result');
    await saveScreenshot(page, 'error');
    await editor.goTo(1, 1);
    await errors.getByRole('button').click();
    await expect(editor.statusBar).toContainText('Ln 15, Col 11');

    await replaceLine(15, 'for (;;);');
    await page.keyboard.press('Control+S');
    await results.button('Cancel').click();
    await expect(results.region('Progress')).toBeHidden();
    await replaceLine(15, 'return gap;');
    await page.keyboard.press('Control+S');
    await expect(verdict).not.toContainText('Old result');
  });

  await test.step('with no breakpoint, Debug stops in score once, and then shows the values', async () => {
    const mostHurt = await results.region('Words hurt').getByRole('button').first().innerText();
    const word = await debugFirstWord();
    expect(word).toBe(mostHurt);
    await expect(debug.topFrame).toContainText(/score.*likeness.factory.ts.*14:/);
    await expect(debug.variable('word')).toContainText(word);
    await debug.press('Continue');
    await expect(results.region('Values for the word').getByRole('heading')).toHaveText(`Values for ${word}`);
    await expect(debug.toolbar).toBeHidden();
    await expectAccessible(results.frame);
    await saveScreenshot(page, 'values');
  });

  await test.step('breakpoints in the constructor and in score are hit, and stopping ends the process', async () => {
    await editor.text.click();
    for (const line of [10, 15]) {
      await editor.goTo(line, 1);
      await page.keyboard.press('F9');
    }
    await debugFirstWord();
    await expect(debug.topFrame).toContainText(/Likeness.*likeness.factory.ts.*10:/);
    const readPid = async () => Number(await debug.variable('pid').locator('.value').innerText());
    const first = await readPid();
    await debug.press('Continue');
    await expect(debug.topFrame).toContainText(/score.*15:/);
    await expect(debug.variable('gap')).toContainText(/\d/);
    await saveScreenshot(page, 'breakpoint');

    await debug.press('Restart');
    await expect(debug.topFrame).toContainText(/Likeness.*10:/);
    const second = await readPid();
    expect(second).not.toBe(first);
    await debug.press('Disconnect');
    await expect(results.region('Progress')).toBeHidden();
    await expect.poll(() => [first, second].filter((pid) => fs.existsSync(`/proc/${pid}`))).toEqual([]);
    await expect(results.region('Values for the word')).toBeHidden();
  });

  await test.step('a new feature gets its lenses unsaved, and is asked for its required member', async () => {
    await editor.text.click();
    await page.keyboard.press('Control+End');
    await page.keyboard.insertText(
      '/** @factory Feature */\nexport const Letter = (at: number) => ({ score: (_: string, to: string) => to.charCodeAt(at) });',
    );
    await lens('Try').nth(1).click();
    await expect(editor.quickInput).toHaveValue('Letter(at())');
    await page.keyboard.type('2.0');
    await page.keyboard.press('Enter');
    await expect(verdict).toContainText('Letter(at(2.0))');
  });

  await test.step('Add to spec makes the spec, and adds a feature once', async () => {
    await results.button('Add to spec').click();
    await expect(editor.notification('to a new spec').getByRole('button', { name: 'Train' })).toBeVisible();
    expect(workspace.read('experiment.infact')).toBe('features = {DefaultFeatures(), Letter(at(2.0))};\n');
    expect(workspace.read('rerank.config')).toContain('spec=experiment.infact');
    await results.button('Add to spec').click();
    await expect(editor.notification('is already in experiment.infact')).toBeVisible();

    await results.button('Set members').click();
    await editor.quickInput.fill('Letter(at(3.0))');
    await page.keyboard.press('Enter');
    await expect(verdict).toContainText('Letter(at(3.0))');
    await results.button('Add to spec').click();
    await expect.poll(() => workspace.read('experiment.infact')).toContain('Letter(at(2.0)), Letter(at(3.0))}');
  });

  await test.step('of several runs, one is chosen once, and can be changed', async () => {
    const heading = results.frame.locator('header').first();
    fs.cpSync(workspace.path('id'), workspace.path('ms'), { recursive: true });
    train(workspace, '-l', 'ms');
    await editor.runCommand('Rerank: Try feature');
    await editor.quickPick('Likeness').click();
    await editor.quickPick('results/ms').click();
    await expect(heading).toContainText(/^Likeness.*Run: ms/);
    await results.button('Change run').click();
    await editor.quickPick('results/id').click();
    await expect(heading).toContainText('Run: id');
    await editor.runCommand('Rerank: Try feature');
    await editor.quickPick('Letter').click();
    await expect(verdict).toContainText('Letter(at(3.0))');
    await expect(heading).toContainText('Run: id');
  });
});
