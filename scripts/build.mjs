// Bundles each entry point into dist/. `--watch` rebuilds on every change.
import { chmodSync } from 'node:fs';
import path from 'node:path';
import * as esbuild from 'esbuild';

const root = path.resolve(import.meta.dirname, '..');
const common = { absWorkingDir: root, bundle: true, outdir: 'dist', sourcemap: true, logLevel: 'warning' };

const builds = [
  {
    ...common,
    entryPoints: {
      cli: 'server/src/cli/main.ts',
      worker: 'server/src/core/parallel/worker-main.ts',
    },
    platform: 'node',
    target: 'node20',
    external: ['vscode'],
  },
];

if (process.argv.includes('--watch')) {
  for (const options of builds) await (await esbuild.context({ ...options, logLevel: 'info' })).watch();
} else {
  await Promise.all(builds.map((options) => esbuild.build(options)));
  chmodSync(path.join(root, 'dist/cli.js'), 0o755);
}
