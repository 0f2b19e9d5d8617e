// usage: node scripts/make-sample.mjs FOLDER
// Rebuilds the sample's data from a folder that contains src.jsonl.gz, en.jsonl.gz and dict.tsv. Build first.
import { execFileSync } from 'node:child_process';
import { readFileSync, writeFileSync } from 'node:fs';
import path from 'node:path';

const [source] = process.argv.slice(2);
const root = path.resolve(import.meta.dirname, '..');
const target = (name) => path.join(root, 'samples/indonesian/id', name);

for (const [corpus, counts] of [
  ['src.jsonl.gz', 'id.counts'],
  ['en.jsonl.gz', 'en.counts'],
]) {
  const args = [path.join(root, 'dist/cli.js'), 'count', path.join(source, corpus), '-o', target(counts)];
  execFileSync(process.execPath, args, { stdio: 'inherit' });
}

writeFileSync(target('dictionary.tsv'), readFileSync(path.join(source, 'dict.tsv')));
