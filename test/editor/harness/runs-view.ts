import { expect, type Locator, type Page } from '@playwright/test';

/** The Runs view in the side bar. */
export class RunsView {
  readonly view: Locator;
  readonly rows: Locator;
  /** The rows of language runs that have scores, newest first. */
  readonly scored: Locator;

  constructor(private readonly page: Page) {
    this.view = page.locator('.part.sidebar');
    this.rows = this.view.getByRole('treeitem');
    this.scored = this.row(/^Top-1/);
  }

  async open(): Promise<void> {
    await this.page.locator('.part.activitybar').getByRole('tab', { name: 'Rerank Lab' }).click();
  }

  row(text: string | RegExp): Locator {
    return this.rows.filter({ hasText: text });
  }

  /** Retries, because a redraw of the tree closes the tooltip. */
  async tooltipOf(row: Locator): Promise<string> {
    const tooltip = this.page.locator('.monaco-hover:visible');
    let text = '';
    await expect(async () => {
      await this.page.mouse.move(200, 600, { steps: 5 });
      await expect(tooltip).toHaveCount(0, { timeout: 5000 });
      await row.hover({ position: { x: 60, y: 10 } });
      text = await tooltip.innerText({ timeout: 5000 });
    }).toPass();
    return text;
  }

  /** Chooses from a row's context menu. Uses Enter, because the menu ignores clicks just after it opens. */
  async choose(row: Locator, command: string): Promise<void> {
    await row.click({ button: 'right', position: { x: 60, y: 10 } });
    await this.page.getByRole('menuitem', { name: command }).hover();
    await this.page.keyboard.press('Enter');
  }
}
