// usage: node scripts/build.mjs [--watch] [BUNDLE...]
// Writes the named bundles to dist/, or all of them, and the notices of each package whose bundles are among them.
import { existsSync } from 'node:fs';
import { copyFile, readdir } from 'node:fs/promises';
import path from 'node:path';
import { parseArgs } from 'node:util';
import * as esbuild from 'esbuild';
import { bundles, shipped } from './bundles.mjs';
import { compileKernels } from './compile-kernels.mjs';
import { writeNotices } from './write-notices.mjs';
import { writeTypings } from './write-typings.mjs';

const root = path.resolve(import.meta.dirname, '..');
// Less to parse at each start. Names are kept, for stack traces.
const minified = { minifySyntax: true, minifyWhitespace: true, lineLimit: 200 };
const common = { absWorkingDir: root, bundle: true, outdir: 'dist', sourcemap: true, logLevel: 'warning', ...minified };

/** Large and seldom needed, so each is a file of its own, and no start pays for parsing it. */
const separateFiles = { typescript: './typescript/typescript.js', 'iconv-lite': './code-pages.js' };
const keepSeparate = {
  name: 'keep-separate',
  setup: (build) =>
    build.onResolve({ filter: new RegExp(`^(${Object.keys(separateFiles).join('|')})$`) }, ({ path: name }) => ({
      path: separateFiles[name],
      external: true,
    })),
};

const platforms = {
  node: { platform: 'node', target: 'node20', external: ['vscode'], plugins: [keepSeparate] },
  browser: { platform: 'browser', target: 'es2022' },
};

const { values, positionals } = parseArgs({ options: { watch: { type: 'boolean' } }, allowPositionals: true });
const names = positionals.length > 0 ? positionals : Object.keys(bundles);
const builds = names.map((name) => {
  const [entry, platform] = bundles[name];
  return { ...common, ...platforms[platform], entryPoints: { [name]: entry } };
});

await Promise.all([compileKernels(), writeTypings(), copyCompiler()]);
if (values.watch) {
  for (const options of builds) await (await esbuild.context({ ...options, logLevel: 'info' })).watch();
} else {
  const results = await Promise.all(builds.map((options) => esbuild.build({ ...options, metafile: true })));
  for (const [kind, held] of Object.entries(shipped)) {
    const metafiles = held.map((name) => results[names.indexOf(name)]?.metafile);
    if (metafiles.every(Boolean)) writeNotices(`dist/third-party-notices.${kind}.txt`, metafiles);
  }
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
