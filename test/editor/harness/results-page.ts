import { expect, type FrameLocator, type Locator, type Page } from '@playwright/test';

/** The results panel. Elements are located by their accessible roles and names. */
export class ResultsPage {
  readonly frame: FrameLocator;
  readonly search: Locator;
  readonly list: Locator;
  readonly words: Locator;
  readonly selectedWord: Locator;
  readonly ranking: Locator;
  readonly rankedWord: Locator;
  readonly candidates: Locator;
  readonly reasons: Locator;
  readonly contributions: Locator;
  readonly examples: Locator;
  /** The selected row's position, and the number of rows. */
  readonly position: Locator;

  constructor(page: Page) {
    this.frame = page.frameLocator('iframe.webview.ready').frameLocator('#active-frame');
    this.search = this.frame.locator('.paged-list').getByRole('searchbox');
    this.list = this.frame.getByRole('listbox');
    this.words = this.list.getByRole('option');
    this.selectedWord = this.list.getByRole('option', { selected: true }).locator('.word');
    this.ranking = this.region('Ranking');
    this.rankedWord = this.ranking.getByRole('heading', { level: 2 });
    this.candidates = this.ranking.getByRole('table', { name: /Candidates|Hypotheses/ }).locator('tbody tr');
    this.reasons = this.region('Reasons');
    this.contributions = this.reasons.getByRole('table', { name: 'Contributions' });
    this.examples = this.region('Examples');
    this.position = this.frame.locator('.paged-list').getByRole('status');
  }

  button(name: string | RegExp): Locator {
    return this.frame.getByRole('button', { name, exact: true });
  }

  region(name: string): Locator {
    return this.frame.getByRole('region', { name });
  }

  async showView(name: string): Promise<void> {
    await this.frame.getByRole('tablist', { name: 'View' }).getByRole('tab', { name }).click();
  }

  async chooseSet(name: string): Promise<void> {
    await this.frame.getByRole('tab', { name }).click();
    await expect(this.list).toHaveAttribute('aria-busy', 'false');
  }

  async filter(name: string): Promise<void> {
    await this.frame.getByRole('group', { name: 'Filter' }).getByRole('button', { name }).click();
    await this.waitUntilLoaded();
  }

  async sortBy(label: string): Promise<void> {
    await this.frame.getByRole('combobox', { name: 'Sort by' }).selectOption({ label });
    await this.waitUntilLoaded();
  }

  /** Waits until the list has a selected row, and all data for that word has loaded. */
  async waitUntilLoaded(): Promise<void> {
    await expect(this.list).toHaveAttribute('aria-busy', 'false');
    await expect(async () =>
      expect(await this.rankedWord.innerText()).toBe(await this.selectedWord.innerText()),
    ).toPass();
    await expect(this.frame.locator('[aria-busy="true"]')).toHaveCount(0);
  }

  async find(word: string): Promise<void> {
    await this.search.fill(word);
    await expect(this.rankedWord).toHaveText(word);
  }

  async chooseCandidate(word: string): Promise<void> {
    await this.ranking.getByRole('radio', { name: `Explain ${word}`, exact: true }).click();
    await expect(this.reasons.getByRole('heading')).toContainText(`Why ${word} `);
  }

  /** Returns a feature's contribution to the chosen candidate's score, using the filter box to find it. */
  async contributionOf(feature: string): Promise<number> {
    await expect(this.reasons).toHaveAttribute('aria-busy', 'false');
    await this.reasons.getByRole('searchbox').fill(feature);
    const header = this.frame.getByRole('rowheader', { name: feature, exact: true });
    const amount = this.contributions.getByRole('row').filter({ has: header }).getByRole('cell').last();
    return Number((await amount.innerText()).replace('−', '-'));
  }
}
