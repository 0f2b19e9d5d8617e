// usage: node scripts/build.mjs [--watch] [BUNDLE...]
// Writes the named bundles, or all bundles, to dist/. Also writes a package's third-party notices if all its bundles
// were built.
import { existsSync } from 'node:fs';
import { copyFile, readdir } from 'node:fs/promises';
import path from 'node:path';
import { parseArgs } from 'node:util';
import * as esbuild from 'esbuild';
import { bundles, shipped } from './bundles.mjs';
import { compileKernels } from './compile-kernels.mjs';
import libraries from './format-libraries.cjs';
import { writeNotices } from './write-notices.mjs';
import { writeSampleFeatures } from './write-sample-features.mjs';
import { writeTypings } from './write-typings.mjs';

const root = path.resolve(import.meta.dirname, '..');
// Minifying speeds up startup. Identifiers are kept, so that stack traces stay readable.
const minified = { minifySyntax: true, minifyWhitespace: true, lineLimit: 200 };
const common = { absWorkingDir: root, bundle: true, outdir: 'dist', sourcemap: true, logLevel: 'warning', ...minified };

/** These packages are large and rarely needed. Keeping them out of the bundles speeds up startup. */
const separateFiles = { typescript: './typescript/typescript.js', 'iconv-lite': './code-pages.js' };
const keepSeparate = {
  name: 'keep-separate',
  setup: (build) =>
    build.onResolve({ filter: new RegExp(`^(${Object.keys(separateFiles).join('|')})$`) }, ({ path: name }) => ({
      path: separateFiles[name],
      external: true,
    })),
};

/** Replaces each library for a file format by a call into their common bundle, for the same reason. */
const formatLibraries = {
  name: 'format-libraries',
  setup(build) {
    const filter = new RegExp(`^(${Object.keys(libraries).join('|')})$`);
    build.onResolve({ filter }, ({ path: name, kind }) =>
      kind === 'dynamic-import' ? { path: name, namespace: 'format-library' } : undefined,
    );
    build.onResolve({ filter: /./, namespace: 'format-library' }, ({ path: name }) => ({ path: name, external: true }));
    build.onLoad({ filter, namespace: 'format-library' }, ({ path: name }) => ({
      contents: `module.exports = require('./format-libraries.js')['${name}']();`,
    }));
  },
};

/** Loads the half a megabyte of transliteration tables when the first word is transliterated. */
const lazyAnyAscii = {
  name: 'lazy-any-ascii',
  setup(build) {
    build.onResolve({ filter: /^any-ascii$/ }, ({ path: name }) => ({ path: name, namespace: 'lazy' }));
    build.onResolve({ filter: /./, namespace: 'lazy' }, ({ path: name }) => ({ path: name, external: true }));
    build.onLoad({ filter: /./, namespace: 'lazy' }, () => ({
      contents: `let loaded; export default (text) => (loaded ??= require('./any-ascii.js').default)(text);`,
    }));
  },
};

const platforms = {
  node: {
    platform: 'node',
    target: 'node20',
    external: ['vscode'],
    plugins: [keepSeparate, formatLibraries, lazyAnyAscii],
  },
  browser: { platform: 'browser', target: 'es2022' },
};

const { values, positionals } = parseArgs({ options: { watch: { type: 'boolean' } }, allowPositionals: true });
const names = positionals.length > 0 ? positionals : Object.keys(bundles);
const builds = names.map((name) => {
  const [entry, platform] = bundles[name];
  // Code that is run from a code cache cannot use `import()`.
  const supported = name === 'run-model' ? { 'dynamic-import': false } : {};
  return { ...common, ...platforms[platform], supported, entryPoints: { [name]: entry } };
});

await Promise.all([compileKernels(), writeTypings(), writeSampleFeatures(), copyCompiler()]);
if (values.watch) {
  for (const options of builds) await (await esbuild.context({ ...options, logLevel: 'info' })).watch();
} else {
  const results = await Promise.all(builds.map((options) => esbuild.build({ ...options, metafile: true })));
  for (const [kind, bundleNames] of Object.entries(shipped)) {
    const metafiles = bundleNames.map((name) => results[names.indexOf(name)]?.metafile);
    if (metafiles.every(Boolean)) writeNotices(`dist/third-party-notices.${kind}.txt`, metafiles);
  }
}

/** Also copies the standard library's declarations, which the compiler loads from its own folder. */
async function copyCompiler() {
  const [from, to] = [path.join(root, 'node_modules/typescript/lib'), path.join(root, 'dist/typescript')];
  const outfile = path.join(to, 'typescript.js');
  if (positionals.length > 0 && existsSync(outfile)) return;
  await esbuild.build({ entryPoints: [path.join(from, 'typescript.js')], outfile, minify: true, target: 'node20' });
  const libraries = (await readdir(from)).filter((name) => /^lib\.(es|decorators)(?!.*\.full\.)/.test(name));
  await Promise.all(libraries.map((name) => copyFile(path.join(from, name), path.join(to, name))));
}
