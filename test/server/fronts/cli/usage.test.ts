import { spawn } from 'node:child_process';
import { once } from 'node:events';
import fs from 'node:fs';
import path from 'node:path';
import { text } from 'node:stream/consumers';
import { expect, test } from 'vitest';
import { version } from '../../../../package.json';
import { cliScript, rerank } from '../../../support/run-cli';
import { scratchFolder } from '../../../support/scratch';

const train = ['train', '-l', 'es', '-s', 'runs', '-c', 'rerank.config'];

test('--version prints the version of the package', async () => {
  expect(await rerank(['--version'])).toEqual({ code: 0, stdout: `${version}\n`, stderr: '' });
});

test.each(['train', 'lookup', 'check', 'count', 'lsp'])('%s --help gives examples', async (command) => {
  const { code, stdout } = await rerank([command, '--help']);
  expect(stdout).toContain(`Examples:\n  rerank ${command} `);
  expect(code).toBe(0);
});

test.each([
  [[], 'Usage'],
  [['trian'], 'Did you mean train?'],
  [['train', '-l', 'es'], '--subdirectory'],
  [['-l', 'es'], '--subdirectory'],
  [['--bogus'], "unknown option '--bogus'"],
  [[...train, '--l1', '-1'], '--l1'],
  [[...train, '--l2', 'much'], '--l2'],
  [[...train, '--threads', '0'], '--threads'],
  [[...train, '-l', '../x'], 'plain name'],
  [[...train, '-s', ''], 'Expected a path'],
  [['lookup', 'runs/es', '-k', '1.5'], '--top'],
  [['check'], 'files'],
  [['count', 'a.txt'], '--output'],
  [['lsp'], '--stdio'],
])('%j is bad usage', async (args, hint) => {
  expect(await rerank(args, { cwd: scratchFolder() })).toEqual({
    code: 2,
    stdout: '',
    stderr: expect.stringContaining(hint),
  });
});

test('count does not overwrite its corpus', async () => {
  const cwd = scratchFolder({ 'texts/a.txt': 'some words' });
  expect((await rerank(['count', 'texts/a.txt', '-o', './texts/a.txt'], { cwd })).code).toBe(1);
  expect((await rerank(['count', 'texts', '-o', 'texts/a.txt'], { cwd })).code).toBe(1);
  expect(fs.readFileSync(path.join(cwd, 'texts/a.txt'), 'utf8')).toBe('some words');
});

test('a reader that has gone is no failure', async () => {
  const cwd = scratchFolder({ 'a.rerank': 'dictfile=a.tsv\nreadData=false', 'a.tsv': 'gato\tcat' });
  const child = spawn(process.execPath, [cliScript, 'check', 'a.rerank'], { cwd });
  child.stdout.destroy();
  const [stderr, [code]] = await Promise.all([text(child.stderr), once(child, 'close')]);
  expect({ code, stderr }).toEqual({ code: 0, stderr: '' });
});
