// usage: node scripts/bench.mjs [NAME...]
// Runs the named files of test/bench/, or all of them, each in a separate process. Build first.
import { spawnSync } from 'node:child_process';
import { readdirSync } from 'node:fs';
import path from 'node:path';
import * as esbuild from 'esbuild';

const root = path.resolve(import.meta.dirname, '..');
const all = readdirSync(path.join(root, 'test/bench')).flatMap((file) => /^(.*)\.bench\.ts$/.exec(file)?.[1] ?? []);

for (const name of process.argv.length > 2 ? process.argv.slice(2) : all) {
  const outfile = path.join(root, `node_modules/.cache/bench/${name}.mjs`);
  const entryPoints = [path.join(root, `test/bench/${name}.bench.ts`)];
  await esbuild.build({ entryPoints, outfile, bundle: true, packages: 'external', platform: 'node', format: 'esm' });
  console.log(`\n# ${name}`);
  if (spawnSync(process.execPath, [outfile], { cwd: root, stdio: 'inherit' }).status !== 0) process.exitCode = 1;
}
