import { expect, type FrameLocator, type Locator, type Page } from '@playwright/test';

/** The results panel, by the roles and names that a screen reader finds in it. */
export class ResultsPage {
  readonly frame: FrameLocator;
  readonly search: Locator;
  readonly list: Locator;
  readonly words: Locator;
  readonly selectedWord: Locator;
  readonly ranking: Locator;
  readonly rankedWord: Locator;
  readonly candidates: Locator;

  constructor(page: Page) {
    this.frame = page.frameLocator('iframe.webview.ready').frameLocator('#active-frame');
    this.search = this.frame.getByRole('searchbox');
    this.list = this.frame.getByRole('listbox');
    this.words = this.list.getByRole('option');
    this.selectedWord = this.list.getByRole('option', { selected: true }).locator('.word');
    this.ranking = this.region('Ranking');
    this.rankedWord = this.ranking.getByRole('heading');
    this.candidates = this.ranking.locator('tbody tr');
  }

  region(name: string): Locator {
    return this.frame.getByRole('region', { name });
  }

  async chooseSet(name: string): Promise<void> {
    await this.frame.getByRole('tab', { name }).click();
    await expect(this.list).toHaveAttribute('aria-busy', 'false');
  }

  async find(word: string): Promise<void> {
    await this.search.fill(word);
    await expect(this.rankedWord).toHaveText(word);
  }
}
