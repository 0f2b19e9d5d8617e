import { spawnSync } from 'node:child_process';
import { describe, expect, test } from 'vitest';
import { inCheckout } from '../../../support/checkout';
import { projectWith } from '../../../support/authored-runs';
import { cliScript } from '../../../support/run-cli';
import { scratchFolder } from '../../../support/scratch';
import { toyBitext, withDictionary } from '../../../support/toy-bitext';
import { corporaConfig, toyLanguage } from '../../../support/toy-language';
import { outputLines } from '../../../support/training';

const train = [cliScript, 'train', '-l', 'xx', '-s', 'out', '-c', 'rerank.config', '--threads', '8'];
const comparable = { ...toyLanguage().files, 'rerank.config': corporaConfig };
const parallel = { ...toyBitext({ segments: 60 }).files, 'rerank.config': withDictionary };
// The editor starts its trainer with the same function as the library.
const trainByLibrary = [
  '-e',
  `require(${JSON.stringify(inCheckout('dist/library.js'))})
    .train({ config: 'rerank.config', language: 'xx', output: 'out', threads: 8 })
    .catch((error) => { console.error('error: ' + error.message); process.exitCode = 1; });`,
];

function runNode(args: string[], cwd: string, gigabytes?: number) {
  const limit = gigabytes === undefined ? '' : `ulimit -c 0; ulimit -v ${gigabytes * 2 ** 20};`;
  return spawnSync('sh', ['-c', `${limit} exec "$@"`, 'sh', process.execPath, ...args], { cwd, encoding: 'utf8' });
}

describe.runIf(process.platform === 'linux')('under ulimit -v', () => {
  test.each([
    ['comparable', comparable],
    ['parallel', parallel],
  ])('%s text trains in 16 GB and in 3 GB, to the same lexicon', (_, files) => {
    const [free, ...limited] = ([[train], [train, 16], [trainByLibrary, 16], [train, 3]] as const).map(
      ([args, limit]) => {
        const cwd = scratchFolder(files);
        const { status, stderr } = runNode(args, cwd, limit);
        expect(status, stderr).toBe(0);
        return outputLines(cwd, 'lexicon.tsv');
      },
    );
    expect(limited).toEqual([free, free, free]);
  });

  test('a computation that does not fit is reported with the limit, and without a stack trace', () => {
    const cwd = scratchFolder({ ...comparable, 'hog.cjs': hog });
    const { status, stderr } = runNode(['--require=./hog.cjs', ...train], cwd, 2);
    expect([status, stderr.trim().split('\n').at(-1)]).toEqual([1, expect.stringMatching(TOO_LITTLE)]);
    expect(stderr).not.toMatch(/^\s+at /m);
  });

  test.each([
    ['a command', () => ['--require=./abort.cjs', ...train]],
    ['the library', () => trainByLibrary],
  ])('when V8 aborts, %s names the limit', (_, args) => {
    const abort = "if (process.argv[1]?.endsWith('commands.js')) process.abort();";
    const cwd = scratchFolder({ ...projectWith('score(): number { return process.abort(); }'), 'abort.cjs': abort });
    const { status, stderr } = runNode(args(), cwd, 2);
    expect([status, stderr.trim().split('\n').at(-1)]).toEqual([1, expect.stringMatching(TOO_LITTLE)]);
  });
});

const TOO_LITTLE = /^error: There is not enough memory. The address space is limited to 2.0 GB \(ulimit -v\)/;

/** Makes each WebAssembly memory 2 GB, as a large corpus would. */
const hog = `WebAssembly.Memory = class extends WebAssembly.Memory {
  constructor() { super({ initial: 32768, maximum: 32768 }); }
};`;
