import fs from 'node:fs';
import path from 'node:path';
import { expect, test, vi } from 'vitest';
import { runWithCodeCache } from '../../../server/src/base/code-cache';
import { scratchFolder } from '../../support/scratch';

const program = (word: string): string => `require('node:fs').writeFileSync(__dirname + '/out', '${word}');`;

/** Runs `main.js`, and then its exit hooks. Returns what it wrote, and whether it had to be compiled. */
function run(folder: string, status = 0): [output: string, isCompiled: boolean] {
  const once = vi.spyOn(process, 'once').mockReturnValue(process);
  runWithCodeCache(path.join(folder, 'main.js'));
  const hooks = once.mock.calls.map(([, hook]) => hook as (status: number) => void);
  once.mockRestore();
  for (const hook of hooks) hook(status);
  return [fs.readFileSync(path.join(folder, 'out'), 'utf8'), hooks.length > 0];
}

test('the bytecode of a successful run is used until the source changes, even to one of the same length', () => {
  const folder = scratchFolder({ 'main.js': program('old') });
  expect([run(folder, 1), run(folder), run(folder)]).toEqual([
    ['old', true],
    ['old', true],
    ['old', false],
  ]);
  fs.writeFileSync(path.join(folder, 'main.js'), program('new'));
  expect([run(folder), run(folder)]).toEqual([
    ['new', true],
    ['new', false],
  ]);
});

test.each([0, 100])('a cache that is cut to %i bytes is replaced', (length) => {
  const folder = scratchFolder({ 'main.js': program('ran') });
  run(folder);
  fs.truncateSync(path.join(folder, 'main.js.cache'), length);
  expect([run(folder), run(folder)]).toEqual([
    ['ran', true],
    ['ran', false],
  ]);
});

test('the program runs where no cache can be written', () => {
  expect(run(scratchFolder({ 'main.js': program('ran'), 'main.js.cache/file': '' }))).toEqual(['ran', true]);
});
