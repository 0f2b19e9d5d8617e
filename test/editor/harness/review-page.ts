import { expect, type Locator } from '@playwright/test';
import type { ResultsPage } from './results-page';

/** The Review and Text views of the results panel. */
export class ReviewPage {
  readonly pane: Locator;
  readonly word: Locator;
  readonly candidates: Locator;
  readonly field: Locator;
  readonly bar: Locator;

  constructor(private readonly results: ResultsPage) {
    this.pane = results.region('Word under review');
    this.word = this.pane.getByRole('heading', { level: 2 });
    this.candidates = this.pane.getByRole('group', { name: 'Candidates' }).locator('button bdi');
    this.field = this.pane.getByRole('textbox');
    this.bar = results.region('Progress');
  }

  /** Waits for a word and its evidence, and gives the list the focus. */
  async focus(): Promise<void> {
    await expect(this.word).toBeVisible();
    await expect(this.results.frame.locator('[aria-busy="true"]')).toHaveCount(0);
    await this.results.list.focus();
  }
}
