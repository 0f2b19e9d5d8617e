// usage: node scripts/train-parallel-model.mjs CORPORA_FOLDER [--rows FILE] [--dry-run]
// Trains the model that ships for parallel text, and reports each language with that language left out. Build first.
// docs/parallel-text.md describes the data. `--rows` keeps the feature rows in a file, for another run to reuse.
import { spawnSync } from 'node:child_process';
import path from 'node:path';
import * as esbuild from 'esbuild';

const root = path.resolve(import.meta.dirname, '..');
const outfile = path.join(root, 'node_modules/.cache/parallel-model/train.mjs');
const entryPoints = [path.join(root, 'scripts/parallel-model/train.ts')];
await esbuild.build({ entryPoints, outfile, bundle: true, packages: 'external', platform: 'node', format: 'esm' });
const args = ['--max-old-space-size=8000', outfile, ...process.argv.slice(2)];
process.exitCode = spawnSync(process.execPath, args, { cwd: root, stdio: 'inherit' }).status ?? 1;
