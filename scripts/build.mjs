// usage: node scripts/build.mjs [--watch] [BUNDLE...]
// Writes the named bundles to dist/, or all of them.
import path from 'node:path';
import { parseArgs } from 'node:util';
import * as esbuild from 'esbuild';
import { compileKernels } from './compile-kernels.mjs';

const root = path.resolve(import.meta.dirname, '..');
// Less to parse at each start. Names are kept, for stack traces.
const minified = { minifySyntax: true, minifyWhitespace: true, lineLimit: 200 };
const common = { absWorkingDir: root, bundle: true, outdir: 'dist', sourcemap: true, logLevel: 'warning', ...minified };

const node = { platform: 'node', target: 'node20', external: ['vscode'] };
const browser = { platform: 'browser', target: 'es2022' };

const bundles = {
  cli: ['server/src/cli/main.ts', node],
  server: ['server/src/lsp/main.ts', node],
  trainer: ['server/src/trainer/main.ts', node],
  worker: ['server/src/core/worker-main.ts', node],
  extension: ['client/src/extension.ts', node],
  webview: ['client/webview/main.tsx', browser],
};

const { values, positionals } = parseArgs({ options: { watch: { type: 'boolean' } }, allowPositionals: true });
const builds = (positionals.length > 0 ? positionals : Object.keys(bundles)).map((name) => {
  const [entry, platform] = bundles[name];
  return { ...common, ...platform, entryPoints: { [name]: entry } };
});

await compileKernels();
if (values.watch) {
  for (const options of builds) await (await esbuild.context({ ...options, logLevel: 'info' })).watch();
} else {
  await Promise.all(builds.map((options) => esbuild.build(options)));
}
