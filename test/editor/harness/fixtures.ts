import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { test as base } from '@playwright/test';
import { startCodeServer } from './code-server';
import { chosenHost, installHost } from './install-host';
import { ResultsPage } from './results-page';
import { ReviewPage } from './review-page';
import { RunsView } from './runs-view';
import { Workbench } from './workbench';
import { checkout, Workspace } from './workspace';

export { expect } from '@playwright/test';

interface Fixtures {
  /** User settings; set them with `test.use`. */
  settings: Record<string, unknown>;
  trust: 'trusted' | 'restricted';
  /** The name of the workspace's folder. */
  folderName: string;
  /** An empty folder, deleted after the test. */
  scratch: string;
  workspace: Workspace;
  /** An editor with the packaged extension installed. Set up the workspace first, then call `open()`. */
  editor: Workbench;
  results: ResultsPage;
  review: ReviewPage;
  runs: RunsView;
}

export const test = base.extend<Fixtures>({
  settings: [{}, { option: true }],
  trust: ['trusted', { option: true }],
  folderName: ['indonesian', { option: true }],

  // eslint-disable-next-line no-empty-pattern -- Playwright reads a fixture's needs from this pattern.
  async scratch({}, use) {
    const folder = fs.mkdtempSync(path.join(os.tmpdir(), 'rerank-'));
    await use(folder);
    fs.rmSync(folder, { recursive: true, force: true, maxRetries: 5 });
  },

  async workspace({ scratch, folderName }, use) {
    await use(new Workspace(path.join(scratch, folderName)));
  },

  async editor({ page, scratch, workspace, settings, trust }, use) {
    const server = await startCodeServer({
      host: installHost(chosenHost()),
      home: path.join(scratch, 'home'),
      vsix: path.join(checkout, 'rerank-lab.vsix'),
      settings: { 'security.workspace.trust.startupPrompt': 'never', ...settings },
      arguments: trust === 'trusted' ? ['--disable-workspace-trust'] : [],
    });
    await use(new Workbench(page, `${server.origin}/?${new URLSearchParams({ folder: workspace.folder })}`));
    await server.stop();
  },

  async results({ page }, use) {
    await use(new ResultsPage(page));
  },

  async review({ results }, use) {
    await use(new ReviewPage(results));
  },

  async runs({ page }, use) {
    await use(new RunsView(page));
  },
});
