// usage: [EDITOR_HOST=desktop|min|latest] node scripts/test-editor.mjs [PLAYWRIGHT ARGUMENT...]
// Runs the extension suite and the UI tests against the packaged extension.
import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { downloadAndUnzipVSCode, runTests } from '@vscode/test-electron';
import * as esbuild from 'esbuild';

const root = path.resolve(import.meta.dirname, '..');
const suite = path.join(root, 'test/editor/output/suite');
const host = process.env.EDITOR_HOST || undefined;
if (![undefined, 'desktop', 'min', 'latest'].includes(host)) {
  console.error(`EDITOR_HOST must be desktop, min or latest, but is "${host}".`);
  process.exit(2);
}

await buildSuite();
const desktop = host === 'min' || host === 'latest' ? undefined : await downloadDesktop();
if (desktop) await runSuiteOnDesktop(desktop);
if (desktop && process.platform !== 'linux') console.log('The UI tests were skipped: their host needs Linux.');
else process.exitCode = runInBrowser(desktop ? ['--project=ui'] : []);

async function buildSuite() {
  fs.rmSync(suite, { recursive: true, force: true });
  await esbuild.build({
    absWorkingDir: root,
    entryPoints: ['test/editor/suite/index.ts', 'test/editor/suite/*.test.ts'],
    outdir: suite,
    bundle: true,
    platform: 'node',
    packages: 'external',
    sourcemap: 'inline',
  });
}

async function downloadDesktop() {
  try {
    return await downloadAndUnzipVSCode();
  } catch (error) {
    if (host === 'desktop') throw error;
    console.log(`VS Code cannot be downloaded (${error.message}), so the suite runs in code-server.`);
    return undefined;
  }
}

async function runSuiteOnDesktop(vscodeExecutablePath) {
  const scratch = fs.mkdtempSync(path.join(os.tmpdir(), 'rerank-'));
  const workspace = path.join(scratch, 'indonesian');
  fs.cpSync(path.join(root, 'samples/indonesian'), workspace, { recursive: true });
  fs.rmSync(path.join(workspace, 'results'), { recursive: true, force: true });
  try {
    await runTests({
      vscodeExecutablePath,
      extensionDevelopmentPath: root,
      extensionTestsPath: path.join(suite, 'index.js'),
      launchArgs: [workspace, '--disable-extensions', `--user-data-dir=${path.join(scratch, 'data')}`],
    });
  } finally {
    fs.rmSync(scratch, { recursive: true, force: true, maxRetries: 5 });
  }
}

function runInBrowser(projects) {
  const playwright = path.join(root, 'node_modules/@playwright/test/cli.js');
  const command = [playwright, 'test', '--config=test/editor', ...projects, ...process.argv.slice(2)];
  return spawnSync(process.execPath, command, { cwd: root, stdio: 'inherit' }).status ?? 1;
}
