import { test, type Page } from '@playwright/test';

/** Saves a screenshot in the current test's output folder. */
export async function saveScreenshot(page: Page, name: string): Promise<void> {
  await page.screenshot({ path: test.info().outputPath(`${name}.png`) });
}
