import path from 'node:path';
import { format } from 'node:util';
import { startCodeServer } from './code-server';
import { expect, test } from './fixtures';
import { chosenHost, installHost } from './install-host';
import { checkout } from './workspace';

test('the extension suite passes', async ({ page, scratch, workspace }) => {
  const host = installHost(chosenHost());
  const server = await startCodeServer({
    host,
    home: path.join(scratch, 'home'),
    settings: {},
    arguments: ['--disable-workspace-trust', ...host.suiteArguments],
  });
  try {
    // The workbench reports a suite's output and exit code to these two functions, if the page defines them.
    let exitCode: number | undefined;
    await page.exposeFunction('codeAutomationLog', (_level: string, parts: unknown[]) => {
      // Mocha indents its report; the rest is the workbench's own log.
      const line = format(...parts);
      if (/^\s/.test(line) || process.env.VERBOSE) console.log(line);
    });
    await page.exposeFunction('codeAutomationExit', (code: number) => (exitCode = code));

    const remote = `vscode-remote://${new URL(server.origin).host}${checkout}`;
    const payload = JSON.stringify([
      ['extensionDevelopmentPath', remote],
      ['extensionTestsPath', `${remote}/test/editor/output/suite/index.js`],
    ]);
    await page.goto(`${server.origin}/?${new URLSearchParams({ folder: workspace.folder, payload })}`);
    await expect.poll(() => exitCode, { timeout: test.info().timeout }).toBeDefined();
    expect(exitCode).toBe(0);
  } finally {
    await server.stop();
  }
});
