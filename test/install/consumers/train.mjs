// Runs in the project, after the command has trained the sample into results/.
import assert from 'node:assert/strict';
import fs from 'node:fs';
import { createRequire } from 'node:module';
import path from 'node:path';

const listeners = () => process.eventNames().map((name) => [name, process.listenerCount(name)]);
const before = listeners();
const library = await import('rerank-lab');
const { InputError, lookup, openLexicon, train } = library;
const required = createRequire(import.meta.url)('rerank-lab');
assert.deepEqual(
  Object.keys(required).sort().join(' '),
  'InputError abstractType check concordance concreteType construct evaluate listOf lookup member openLexicon primitive train',
);
for (const name of Object.keys(required)) assert.equal(library[name], required[name]);

const words = ['Halaman', 'no such word'];
const ofCommand = await lookup('results/id', words, { top: 3 });
assert.ok(ofCommand[0].candidates.some(({ word, inDictionary }) => word === 'page' && inDictionary));
assert.deepEqual([ofCommand[0].candidates.length, ofCommand[1].candidates.length], [3, 0]);

const options = { workingDirectory: 'sample', config: 'rerank.config', language: 'id', output: '../results' };
const [fractions, log] = [[], []];
const run = await train({
  ...options,
  onProgress: ({ fraction }) => fractions.push(fraction),
  onLog: (line) => log.push(line),
});
assert.equal(run.folder, path.resolve('results/id'));
assert.ok(run.test.model.top10 > 0.5 && fractions.at(-1) > fractions[0] && log.length > 0);
const lexicon = await openLexicon(run.folder);
assert.ok(lexicon.words.includes('halaman'));
assert.deepEqual(lexicon.lookup('halaman', { top: 3 }), ofCommand[0].candidates);

const record = fs.readFileSync('results/id/run.json', 'utf8');
const reason = new Error('Enough.');
const isReason = (error) => error === reason;
const controller = new AbortController();
const plain = { ...options, spec: 'paper.infact' };
await assert.rejects(
  train({ ...plain, signal: controller.signal, onProgress: () => controller.abort(reason) }),
  isReason,
);
await assert.rejects(train({ ...plain, onProgress: () => assert.fail(reason) }), isReason);
assert.equal(fs.readFileSync('results/id/run.json', 'utf8'), record);

const hasCode = (code) => (error) => error instanceof InputError && error.problems[0].code === code;
fs.writeFileSync('sample/bad.infact', 'model = LinearModel(l1("much"));');
await assert.rejects(train({ ...options, spec: 'bad.infact' }), hasCode('wrong-type'));
await assert.rejects(train({ ...options, config: 'missing.config' }), hasCode('cannot-read'));
await assert.rejects(lookup('results', words), hasCode('no-run'));
await assert.rejects(train({ ...options, threads: 0 }), /TypeError: threads must be/);
await assert.rejects(lookup(run.folder, 'halaman'), /TypeError: words must be/);

assert.deepEqual(listeners(), before);
console.log('done');
