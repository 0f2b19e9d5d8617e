// usage: node scripts/build.mjs [--watch] [BUNDLE...]
// Writes the named bundles to dist/, or all of them.
import { existsSync } from 'node:fs';
import { copyFile, readdir } from 'node:fs/promises';
import path from 'node:path';
import { parseArgs } from 'node:util';
import * as esbuild from 'esbuild';
import { compileKernels } from './compile-kernels.mjs';
import { writeTypings } from './write-typings.mjs';

const root = path.resolve(import.meta.dirname, '..');
// Less to parse at each start. Names are kept, for stack traces.
const minified = { minifySyntax: true, minifyWhitespace: true, lineLimit: 200 };
const common = { absWorkingDir: root, bundle: true, outdir: 'dist', sourcemap: true, logLevel: 'warning', ...minified };

/** The compiler is a file of its own, so that only a workspace with a `*.factory.ts` pays for loading it. */
const separateCompiler = {
  name: 'separate-compiler',
  setup: (build) =>
    build.onResolve({ filter: /^typescript$/ }, () => ({ path: './typescript/typescript.js', external: true })),
};

const node = { platform: 'node', target: 'node20', external: ['vscode'], plugins: [separateCompiler] };
const browser = { platform: 'browser', target: 'es2022' };

const bundles = {
  cli: ['server/src/cli/main.ts', node],
  server: ['server/src/lsp/main.ts', node],
  trainer: ['server/src/trainer/main.ts', node],
  watchdog: ['server/src/trainer/watchdog.ts', node],
  worker: ['server/src/core/worker-main.ts', node],
  extension: ['client/src/extension.ts', node],
  webview: ['client/webview/main.tsx', browser],
};

const { values, positionals } = parseArgs({ options: { watch: { type: 'boolean' } }, allowPositionals: true });
const builds = (positionals.length > 0 ? positionals : Object.keys(bundles)).map((name) => {
  const [entry, platform] = bundles[name];
  return { ...common, ...platform, entryPoints: { [name]: entry } };
});

await Promise.all([compileKernels(), writeTypings(), copyCompiler()]);
if (values.watch) {
  for (const options of builds) await (await esbuild.context({ ...options, logLevel: 'info' })).watch();
} else {
  await Promise.all(builds.map((options) => esbuild.build(options)));
}

/** With the declarations of JavaScript's own library, which it looks for beside itself. */
async function copyCompiler() {
  const [from, to] = [path.join(root, 'node_modules/typescript/lib'), path.join(root, 'dist/typescript')];
  const outfile = path.join(to, 'typescript.js');
  if (positionals.length > 0 && existsSync(outfile)) return;
  await esbuild.build({ entryPoints: [path.join(from, 'typescript.js')], outfile, minify: true, target: 'node20' });
  const libraries = (await readdir(from)).filter((name) => /^lib\.(es|decorators)(?!.*\.full\.)/.test(name));
  await Promise.all(libraries.map((name) => copyFile(path.join(from, name), path.join(to, name))));
}
