import { expect, type FrameLocator, type Page } from '@playwright/test';
import axe from 'axe-core';

/** Scans the page's current state with all of axe's default rules. A failure lists each rule with its elements. */
export async function expectAccessible(frame: FrameLocator | Page): Promise<void> {
  const root = frame.locator(':root');
  // Evaluated rather than added as a script, which the page's content security policy would refuse.
  await root.evaluate((_, source) => void window.eval(source), axe.source);
  const { violations } = await root.evaluate(() => (window as unknown as { axe: typeof axe }).axe.run());
  const failures = violations.flatMap(({ id, nodes }) =>
    nodes.map(({ html, failureSummary }) => `${id}: ${html}\n${failureSummary}`),
  );
  expect(failures).toEqual([]);
}
