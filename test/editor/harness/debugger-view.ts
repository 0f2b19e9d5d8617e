import type { Locator, Page } from '@playwright/test';

/** The parts of the window that VS Code shows while debugging. */
export class DebuggerView {
  readonly toolbar: Locator;
  readonly topFrame: Locator;

  constructor(private readonly page: Page) {
    this.toolbar = page.locator('.debug-toolbar');
    this.topFrame = page.locator('.debug-call-stack .stack-frame').first();
  }

  variable(name: string): Locator {
    return this.page.locator('.debug-variables').getByRole('treeitem', { name: new RegExp(`^${name}, value`) });
  }

  press(action: 'Continue' | 'Restart' | 'Disconnect'): Promise<void> {
    return this.toolbar
      .getByRole('button', { name: new RegExp(`^${action}`) })
      .first()
      .click();
  }
}
