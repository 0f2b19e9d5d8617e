// usage: node scripts/test-windows.mjs [--install-only] [FILTER...]
// Runs the tests that test/windows/test-files.mjs lists with Node for Windows: under Wine, or directly on Windows.
// A filter is a part of a test file's path.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { parseArgs } from 'node:util';
import * as esbuild from 'esbuild';
import pLimit from 'p-limit';
import { testFiles } from '../test/windows/test-files.mjs';
import { installWindowsNode, startWine } from './wine.mjs';

const root = path.resolve(import.meta.dirname, '..');
const isWindows = process.platform === 'win32';
/** Only there to end a hung test. */
const FILE_TIMEOUT_MILLISECONDS = 600_000;

const { values, positionals: filters } = parseArgs({
  options: { 'install-only': { type: 'boolean' } },
  allowPositionals: true,
});
const node = isWindows ? process.execPath : installWindowsNode();
if (values['install-only']) process.exit();

const files = testFiles.filter((file) => filters.length === 0 || filters.some((filter) => file.includes(filter)));
if (files.length === 0) throw new Error(`No test file matches ${filters.join(' ')}.`);
const scratch = fs.mkdtempSync(path.join(os.tmpdir(), 'rerank-windows-'));
let wine;
process.on('exit', () => {
  wine?.stop();
  fs.rmSync(scratch, { recursive: true, force: true });
});
for (const signal of ['SIGINT', 'SIGTERM']) process.on(signal, () => process.exit(1));

await Promise.all(files.map(bundle));
if (!isWindows) wine = startWine(path.join(scratch, 'wine'));
const passed = await pLimit(os.availableParallelism()).map(files, runTestFile);
console.log(`${passed.filter(Boolean).length} of ${files.length} test files passed with Node for Windows.`);
process.exitCode = passed.every(Boolean) ? 0 : 1;

/** Vitest's own bundler is a native addon that Wine 8 cannot load, so the tests are bundled beforehand. */
function bundle(testFile) {
  const keepLocations = {
    name: 'keep-locations',
    setup: (build) =>
      build.onLoad({ filter: /[\\/](test|server)[\\/].*\.ts$/ }, ({ path: file }) => ({
        loader: 'ts',
        contents: fs
          .readFileSync(file, 'utf8')
          .replace(/\bimport\.meta\.dirname\b|\b__dirname\b/g, () => JSON.stringify(windowsPath(path.dirname(file)))),
      })),
  };
  return esbuild.build({
    absWorkingDir: root,
    entryPoints: ['test/windows/run-test-file.ts'],
    alias: { 'bundled-test-file': `./${testFile}` },
    outfile: bundleOf(testFile),
    bundle: true,
    format: 'esm',
    platform: 'node',
    logLevel: 'error',
    // The bundled CommonJS libraries need these.
    banner: {
      js: `import { createRequire as makeRequire } from 'node:module';
        const require = makeRequire(import.meta.url), __filename = import.meta.filename, __dirname = import.meta.dirname;`,
    },
    plugins: [keepLocations],
  });
}

function bundleOf(testFile) {
  return path.join(scratch, testFile.replace(/\.ts$/, '.mjs'));
}

async function runTestFile(file) {
  const [command, ...args] = [...(wine ? ['wine'] : []), node, windowsPath(bundleOf(file))];
  const started = Date.now();
  // Under Wine, Node cannot write to a Unix pipe.
  const log = `${bundleOf(file)}.log`;
  const output = fs.openSync(log, 'w');
  const child = spawn(command, args, {
    cwd: root,
    env: wine?.env,
    stdio: ['ignore', output, output],
    timeout: FILE_TIMEOUT_MILLISECONDS,
  });
  const [status] = await once(child, 'exit');
  fs.closeSync(output);
  const seconds = Math.round((Date.now() - started) / 1000);
  console.log(`${status === 0 ? 'ok' : 'FAILED'} ${file} (${seconds} s): ${fs.readFileSync(log, 'utf8').trim()}`);
  return status === 0;
}

/** Wine has the Unix root as drive Z. */
function windowsPath(location) {
  return isWindows ? location : path.win32.join('Z:', location);
}
