// usage: node scripts/make-sample.mjs FOLDER
// Rebuilds the sample's data from a folder that holds src.jsonl.gz, en.jsonl.gz and dict.tsv. Build first.
import { execFileSync } from 'node:child_process';
import { readFileSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { gunzipSync } from 'node:zlib';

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

// Pairs whose Indonesian word is not in the text would change nothing.
const [, header] = gunzipSync(readFileSync(target('id.counts')))
  .toString()
  .split('\n', 2);
const counted = new Set(JSON.parse(header).words);
const pairs = readFileSync(path.join(source, 'dict.tsv'), 'utf8').split('\n');
writeFileSync(target('dictionary.tsv'), `${pairs.filter((pair) => counted.has(pair.split('\t')[0])).join('\n')}\n`);
