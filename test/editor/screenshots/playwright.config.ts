import { defineConfig } from '@playwright/test';
import config from '../playwright.config';

export default defineConfig({
  ...config,
  outputDir: '../output/screenshots',
  projects: [
    { name: 'host', testDir: '../harness', testMatch: 'host.setup.ts' },
    { name: 'screenshots', testMatch: 'take-screenshots.ts', dependencies: ['host'] },
  ],
});
