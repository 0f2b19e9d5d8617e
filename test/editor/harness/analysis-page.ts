import { expect, type FrameLocator, type Locator } from '@playwright/test';
import type { ResultsPage } from './results-page';

/** The results panel's Overview and Compare tabs. */
export class AnalysisPage {
  readonly frame: FrameLocator;
  readonly banner: Locator;
  readonly verdict: Locator;
  readonly differences: Locator;
  readonly otherRun: Locator;

  constructor(results: ResultsPage) {
    this.frame = results.frame;
    this.banner = this.region('Training');
    this.verdict = this.region('Verdict');
    this.differences = this.region('What differs');
    this.otherRun = this.frame.getByRole('combobox', { name: 'Compare with' });
  }

  region(name: string): Locator {
    return this.frame.getByRole('region', { name, exact: true });
  }

  tab(name: 'Words' | 'Overview' | 'Compare'): Locator {
    return this.frame.getByRole('tablist', { name: 'View' }).getByRole('tab', { name });
  }

  async chooseThird(name: 'Test words' | 'Blind words'): Promise<void> {
    await this.frame.getByRole('radio', { name }).click();
    await expect(this.frame.locator('[aria-busy="true"]')).toHaveCount(0);
  }

  /** The values in a metric's row, without their intervals. */
  figures(table: string, metric: string): Locator {
    const header = this.frame.getByRole('rowheader', { name: metric, exact: true });
    return this.region(table).getByRole('row').filter({ has: header }).locator('.amount');
  }
}
