import { expect, type Locator, type Page } from '@playwright/test';

/** Operates the VS Code window as a user would. All selectors for the window are here, not in the tests. */
export class Workbench {
  constructor(
    readonly page: Page,
    private readonly address: string,
  ) {}

  async open(): Promise<void> {
    await this.page.goto(this.address);
    await this.page.locator('.explorer-folders-view').waitFor();
  }

  async reload(): Promise<void> {
    await Promise.all([this.page.waitForEvent('load'), this.runCommand('Developer: Reload Window')]);
  }

  /** Runs a command from the palette. Retries until the command's extension has loaded. */
  async runCommand(title: string): Promise<void> {
    await expect(async () => {
      await this.page.keyboard.press('F1');
      await this.quickInput.fill(`>${title}`, { timeout: 3000 });
      try {
        await this.quickPick(title).waitFor({ timeout: 3000 });
      } catch (error) {
        // The palette reads the commands only as it opens.
        await this.page.keyboard.press('Escape');
        throw error;
      }
    }).toPass();
    await this.quickPick(title).click();
  }

  async openFile(name: string): Promise<void> {
    await this.explorerItem(name).dblclick();
    await expect(this.activeTab).toContainText(name);
    await this.text.click();
  }

  async typeAtEnd(text: string): Promise<void> {
    await this.page.keyboard.press('Control+End');
    await this.page.keyboard.type(text);
  }

  /** Lines and columns count from 1. */
  async goTo(line: number, column: number): Promise<void> {
    // An editor that is still opening ignores the keys.
    await expect(async () => {
      if (await this.quickInput.isHidden()) await this.page.keyboard.press('Control+G');
      await this.quickInput.fill(`:${line}:${column}`, { timeout: 3000 });
      await this.page.keyboard.press('Enter');
      await expect(this.quickInput).toBeHidden({ timeout: 3000 });
      await expect(this.statusBar).toContainText(`Ln ${line}, Col `, { timeout: 3000 });
    }).toPass();
  }

  /** Points the mouse at `text` until the hover shows `expected`. An open hover does not update itself. */
  async hoverOver(text: string, expected: RegExp): Promise<void> {
    await expect(async () => {
      await this.statusBar.hover();
      await expect(this.hover).toBeHidden({ timeout: 3000 });
      await this.text.getByText(text).hover({ timeout: 3000 });
      await expect(this.hover).toContainText(expected, { timeout: 3000 });
    }).toPass();
  }

  /** Chooses `folder` in the folder dialog. The dialog has finished reading the folder once it lists `subfolder`. */
  async chooseFolder(folder: string, subfolder: string, button: string): Promise<void> {
    await expect(this.quickInput).toHaveValue(/^\//);
    // The dialog ignores typing and clicks while it reads a folder.
    await expect(async () => {
      if (await this.quickInput.isHidden()) return;
      await this.quickInput.fill(folder, { timeout: 3000 });
      await this.page.keyboard.type('/');
      await this.quickPick(subfolder).waitFor({ timeout: 3000 });
      await this.page.locator('.quick-input-widget').getByRole('button', { name: button }).click({ timeout: 3000 });
      await this.quickInput.waitFor({ state: 'hidden', timeout: 3000 });
    }).toPass();
  }

  get quickInput(): Locator {
    return this.page.locator('.quick-input-box input');
  }

  get activeTab(): Locator {
    return this.page.locator('.editor-group-container.active .tab.active');
  }

  get text(): Locator {
    return this.page.locator('.editor-instance .view-lines');
  }

  get underlinedErrors(): Locator {
    return this.page.locator('.editor-instance .squiggly-error');
  }

  get suggestions(): Locator {
    return this.page.locator('.suggest-widget');
  }

  get hover(): Locator {
    return this.page.locator('.monaco-hover:visible');
  }

  get parameterHints(): Locator {
    return this.page.locator('.parameter-hints-widget');
  }

  get renameInput(): Locator {
    return this.page.locator('.rename-box input');
  }

  get quickFixes(): Locator {
    return this.page.locator('.action-widget:not(.action-list-submenu-panel)');
  }

  get codeLens(): Locator {
    return this.page.locator('.codelens-decoration a');
  }

  get bottomPanel(): Locator {
    return this.page.locator('.part.panel');
  }

  get statusBar(): Locator {
    return this.page.locator('.part.statusbar');
  }

  get runningExtensions(): Locator {
    return this.page.locator('.runtime-extensions-editor');
  }

  menuItem(name: string): Locator {
    return this.page.getByRole('menuitem', { name });
  }

  explorerItem(name: string): Locator {
    return this.page.locator('.explorer-folders-view').getByText(name, { exact: true });
  }

  quickPick(text: string): Locator {
    return this.page.locator('.quick-input-list .monaco-list-row', { hasText: text }).first();
  }

  notification(text: string | RegExp): Locator {
    return this.page.locator('.notification-toast', { hasText: text });
  }
}
