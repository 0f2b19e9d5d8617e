import { defineConfig } from '@playwright/test';

export default defineConfig({
  outputDir: 'output/results',
  projects: [
    { name: 'host', testMatch: 'harness/host.setup.ts' },
    { name: 'suite', testMatch: 'harness/suite-in-browser.ts', dependencies: ['host'] },
    { name: 'ui', testDir: 'ui', dependencies: ['host'] },
  ],
  workers: 1,
  // A busy workbench can drop a key press. A test that needs its second try is reported as flaky.
  retries: process.env.CI ? 1 : 0,
  reporter: 'list',
  forbidOnly: Boolean(process.env.CI),
  // The timeouts are long, because they only need to end a test that hangs.
  timeout: 300_000,
  expect: { timeout: 90_000 },
  use: {
    actionTimeout: 90_000,
    viewport: { width: 1400, height: 900 },
    screenshot: 'only-on-failure',
    launchOptions: {
      executablePath: process.env.CHROMIUM ?? '/usr/bin/chromium',
      args: ['--disable-gpu', '--disable-quic', '--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1'],
    },
  },
});
