import type { Page } from '@playwright/test';
import type { RunSummary } from '../../../server/src/protocol/run';
import { corporaConfig, dictionaryText, toyLanguage } from '../../support/toy-language';
import { expectAccessible } from '../harness/accessibility';
import { AnalysisPage } from '../harness/analysis-page';
import { train } from '../harness/command-line';
import { expect, test } from '../harness/fixtures';

const markup = '<img src=x onerror=alert(1)>';
/** A dictionary's words have no spaces or brackets. */
const markupWord = '<img/src=x/onerror=alert>';

const weakSpec = `features = {SpellingSimilarity()};
model = Ensemble(models({PerceptronModel(name("${markup}")), PerceptronModel(name("שני"))}));
`;

test('a run is compared with the previous run', async ({ editor, results, workspace, page }) => {
  const panel = new AnalysisPage(results);
  const { pairs, files } = toyLanguage();
  for (const [name, text] of Object.entries(files)) workspace.write(`id/${name}`, text);
  workspace.write('id/dict.tsv', dictionaryText(pairs.map(([word, english]) => [word, `${english}, ${markupWord}`])));
  workspace.write('weak.infact', weakSpec);
  const config = corporaConfig.replace(/=(?=\w+\.)/g, () => '=$LANG$/');
  workspace.write('rerank.config', `${config}spec=weak.infact\n`);
  const before = train(workspace);
  await editor.open();
  await editor.runCommand('Rerank: Open results');
  await editor.quickPick('results/id').click();

  await test.step('the overview', async () => {
    await results.showView('Words');
    await panel.tab('Words').press('ArrowRight');
    await panel.chooseThird('Blind words');
    const figures = panel.figures('Results on the blind words', 'MRR');
    await expect(figures).toHaveText([before.blind.model!.mrr.toFixed(3), before.blind.baseline!.mrr.toFixed(3), /^−/]);
    const curve = panel.region('Top-k accuracy');
    await curve.getByRole('group').press('Home');
    await expect(curve.locator('.readout')).toContainText(
      `Top-1: Model ${(100 * before.blind.model!.top1).toFixed(1)}%`,
    );
    for (const plot of ['Coverage', 'Accuracy by word frequency', 'Feature importance']) {
      await expect(panel.region(plot).getByRole('img').first()).toBeAttached();
    }
    await expect(panel.frame.locator('svg').getByText(markup)).toBeVisible();
    await expect(panel.frame.locator('img')).toHaveCount(0);
    await expectAccessible(panel.frame);
  });

  await test.step('a plot is saved', async () => {
    await panel.frame.getByRole('button', { name: 'Save as SVG: Training curve' }).click();
    await expect(editor.quickInput).toHaveValue(/training-curve.*\.svg$/);
    const file = (await editor.quickInput.inputValue()).slice(workspace.folder.length);
    // The dialog ignores keys while it reads a folder.
    await expect(async () => {
      if (await editor.quickInput.isVisible()) await page.keyboard.press('Enter');
      expect(workspace.read(file)).toContain('</svg>');
    }).toPass();
    expect(workspace.read(file)).not.toMatch(/var\(|class=/);
    expect(await textsOfSvg(page, workspace.read(file))).toEqual(expect.arrayContaining([markup, 'Epoch']));
  });

  await test.step('training again', async () => {
    await panel.tab('Compare').click();
    await expect(panel.frame.getByRole('heading', { name: 'no other run' })).toBeVisible();
    workspace.write('rerank.config', config);
    await editor.runCommand('Rerank: Train language');
    await expect(panel.banner).toContainText(/Training again.*\d+%/);
    await expect(panel.verdict).toContainText('This run is better');
    await expect(panel.banner).toBeHidden();
  });

  await test.step('the comparison', async () => {
    const after: RunSummary = JSON.parse(workspace.read('results/id/run.json')).summary;
    const mrrs = [before, after].map(({ blind }) => blind.model!.mrr.toFixed(3));
    await expect(panel.figures('Change on the blind words', 'MRR')).toHaveText([...mrrs, /^\+/]);
    await expect(panel.otherRun.getByRole('option')).toHaveCount(1);
    await expect(panel.differences).toContainText('weak.infact → not set');
    await expect(panel.differences).toContainText(markup);
    const gained = panel.region('Words that gained');
    await expect(gained).toContainText(markupWord);
    await expect(panel.frame.locator('img')).toHaveCount(0);
    await expectAccessible(panel.frame);

    const second = await gained.getByRole('button').nth(1).innerText();
    await gained.getByRole('button').first().press('ArrowDown');
    await expect(gained.getByRole('button').nth(1)).toBeFocused();
    await page.keyboard.press('Enter');
    await expect(results.rankedWord).toHaveText(second);

    await panel.tab('Compare').click();
    await expect(panel.verdict).toBeVisible();
    await editor.reload();
    await expect(panel.verdict).toContainText('blind words');
  });
});

/** Returns the SVG's text elements. Uses a strict XML parser, as a drawing program would. */
async function textsOfSvg(page: Page, svg: string) {
  const blank = await page.context().newPage();
  const texts = await blank.evaluate((svg) => {
    const drawing = new DOMParser().parseFromString(svg, 'image/svg+xml');
    if (drawing.querySelector('parsererror')) throw new Error('The SVG is not well formed.');
    return Array.from(drawing.getElementsByTagNameNS('http://www.w3.org/2000/svg', 'text'), (text) => text.textContent);
  }, svg);
  await blank.close();
  return texts;
}
