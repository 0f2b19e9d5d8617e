import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { expect, test, type Locator } from '@playwright/test';
import { manyLanguages } from '../../support/many-languages';
import { speechProject } from '../../support/nbest-files';
import { serve } from '../../support/serving';
import { toyLanguage } from '../../support/toy-language';
import { expectAccessible } from '../harness/accessibility';
import { checkout } from '../harness/workspace';

const cliScript = path.join(checkout, 'dist/cli.js');
const [[word]] = toyLanguage().pairs;
let server: Awaited<ReturnType<typeof serve>> | undefined;
test.afterEach(() => server?.stop());

test('rerank serve shows the results page in a browser, with no editor', async ({ page }, { outputDir }) => {
  const cwd = path.join(outputDir, 'project');
  const write = (name: string, content: string | Uint8Array) => {
    fs.mkdirSync(path.dirname(path.join(cwd, name)), { recursive: true });
    fs.writeFileSync(path.join(cwd, name), content);
  };
  const rerank = (line: string) =>
    JSON.parse(
      execFileSync(process.execPath, [cliScript, ...line.split(' '), '--json'], { cwd, stdio: 'pipe' }).toString(),
    );
  const languageFlags = '-l aa -s out -c rerank.config';
  for (const [name, content] of Object.entries({ ...manyLanguages(), ...speechProject() })) write(name, content);
  rerank(`train ${languageFlags}`);
  server = await serve(cliScript, path.join(cwd, 'out'), '--examples', cwd);
  const { link, url } = server;

  const region = (name: string) => page.getByRole('region', { name, exact: true });
  const tab = (name: string) => page.getByRole('tab', { name });
  const rankedWord = region('Ranking').getByRole('heading', { level: 2 });
  const refocus = () => page.evaluate(() => dispatchEvent(new Event('focus')));
  async function expectLoadedAndAccessible() {
    await expect(page.locator('[aria-busy="true"]')).toHaveCount(0);
    await expect(page.getByRole('alert')).toHaveCount(0);
    for (const colorScheme of ['dark', 'light'] as const) {
      await page.emulateMedia({ colorScheme });
      await expectAccessible(page);
    }
  }
  async function download(button: Locator) {
    const [file] = await Promise.all([page.waitForEvent('download'), button.click()]);
    return [file.suggestedFilename(), fs.readFileSync(await file.path(), 'utf8')];
  }

  await test.step('only the printed link lets a browser in', async () => {
    await page.goto(url);
    await expect(page.getByRole('heading')).toHaveText('401 Unauthorized');
    await expectAccessible(page);
    await page.goto(link);
    await expect(page).toHaveURL(`${url}/`);
    expect(await page.evaluate(() => document.cookie)).toBe('');
  });
  // Collect console errors, which include any content security policy violations.
  const consoleErrors: string[] = [];
  page.on('console', (message) => message.type() === 'error' && consoleErrors.push(message.text()));
  page.on('pageerror', ({ message }) => consoleErrors.push(message));

  await test.step("a word's ranking is the command line's, and offers no editing", async () => {
    await region('Languages').getByRole('link', { name: 'aa' }).click();
    await page.locator('.paged-list').getByRole('searchbox').fill(word);
    await expect(rankedWord).toHaveText(word);
    const rows = page.getByRole('table', { name: 'Candidates' }).locator('tbody tr');
    await expect(rows).toContainText(
      rerank(`lookup out/aa ${word}`).candidates.map((each: { word: string }) => each.word),
    );
    await expect(region('Examples').locator('mark').first()).toHaveText(word);
    await expect(page.getByRole('button', { name: /Accept|dict\.tsv|quick\.infact/ })).toHaveCount(0);
    await expectLoadedAndAccessible();
  });

  await test.step('tables, plots and the lexicon are downloads', async () => {
    const table = await download(page.getByRole('button', { name: 'Export as CSV' }));
    expect(table).toEqual(['aa-lexicon.csv', expect.stringContaining(`\r\n${word},`)]);
    await tab('Overview').click();
    const plot = await download(page.getByRole('button', { name: 'Save as SVG' }).first());
    expect(plot).toEqual([expect.stringMatching(/\.svg$/), expect.stringContaining('<svg')]);
    const lexicon = await download(page.getByRole('button', { name: 'Download lexicon.tsv' }));
    expect(lexicon).toEqual(['lexicon.tsv', expect.stringContaining(`${word}\t`)]);
    await expectLoadedAndAccessible();
  });

  await test.step('an open page follows a new training, and compares it with the last', async () => {
    await tab('Compare').click();
    await expect(page.getByText('no other run to compare')).toBeVisible();
    write('quick.infact', 'features = {CandidateRarity()}; model = LinearModel();');
    rerank(`train ${languageFlags}`);
    await refocus();
    await expect(region('Verdict')).toContainText('This run is worse');
    await expectLoadedAndAccessible();
  });

  await test.step('reload and Back restore the selection', async () => {
    await page.reload();
    await expect(region('Verdict')).toBeVisible();
    await page.goBack();
    await expect(tab('Overview')).toHaveAttribute('aria-selected', 'true');
    await page.goBack();
    await expect(rankedWord).toHaveText(word);
    await page.goBack();
    await expect(region('Earlier runs')).toBeVisible();
  });

  await test.step('experiments and n-best runs appear in the list, and open', async () => {
    rerank(`learning-curve ${languageFlags}`);
    rerank('run-model --config speech.infact --results out/reranking/speech');
    await refocus();
    await expect(region('N-best reranking')).toBeVisible();
    await expectLoadedAndAccessible();
    await region('Experiments').getByRole('link').click();
    expect(await download(page.getByRole('button', { name: 'Export TSV' }))).toEqual([
      'curve.tsv',
      expect.stringContaining('\t'),
    ]);
    await expectLoadedAndAccessible();
    await page.getByRole('link', { name: 'All runs' }).click();
    await region('N-best reranking').getByRole('link').click();
    await expect(page.getByRole('table', { name: 'Hypotheses' })).toBeVisible();
    await expectLoadedAndAccessible();
  });
  expect(consoleErrors).toEqual([]);

  await test.step('the page says when the server has stopped', async () => {
    await server?.stop();
    await tab('Better').click();
    await expect(page.getByRole('alert').first()).toContainText('does not answer');
  });
});
