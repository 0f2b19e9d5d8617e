import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { gzipSync } from 'node:zlib';
import { expect, test } from 'vitest';
import { encode, speechProject } from '../../../support/nbest-files';
import { cliScript } from '../../../support/run-cli';
import { scratchFolder } from '../../../support/scratch';
import { corporaConfig, toyLanguage } from '../../../support/toy-language';

type Files = Record<string, string | Uint8Array>;

const MB = 1 << 20;
const [heapInMb, residentInMb] = [256, 600];
/** Buffers lie outside the heap, so the cap alone would miss them. */
const reportPeak = `process.on('exit', () => require('node:fs').appendFileSync('peak', ' ' + process.resourceUsage().maxRSS));`;

/** What the command prints as it refuses the files, within the memory cap. */
function refusalOf(command: string, files: Files, input = '') {
  const cwd = scratchFolder({ ...files, 'peak.cjs': reportPeak });
  const args = [`--max-old-space-size=${heapInMb}`, '--require=./peak.cjs', cliScript, ...command.split(' ')];
  const { status, stdout, stderr } = spawnSync(process.execPath, args, {
    cwd,
    input,
    encoding: 'utf8',
    maxBuffer: 4 * MB,
  });
  expect(status, stderr).toBe(1);
  const peaks = fs.readFileSync(path.join(cwd, 'peak'), 'utf8').split(' ').map(Number);
  expect(Math.max(...peaks) / 1024).toBeLessThan(residentInMb);
  return stdout + stderr;
}

const times = <Item>(count: number, make: (n: number) => Item) => Array.from({ length: count }, (_, n) => make(n));
const chain = (count: number, models: (last: string) => string) =>
  `m0 = LinearModel();\n${times(count, (n) => `m${n + 1} = Ensemble(models({${models(`m${n}`)}}));\n`).join('')}`;
const doubling = `${chain(60, (last) => `${last}, ${last}`)}model = m60;`;

/** Gzip members of a megabyte each. Those with noise grow too little to be refused for that. */
const packed = (megabytes: number, fill: string) =>
  Buffer.concat(Array(megabytes).fill(gzipSync(Buffer.alloc(MB, fill))));
const noise = times(20_000, (n) => ((n * n * 7919) % 1_000_003).toString(36)).join('');
const endlessLine = packed(600, `A${noise.slice(0, 30_000)}`);

test('InFact files and configs past a limit are refused at their place', () => {
  const files = {
    ...Object.fromEntries(times(150, (n) => [`deep/${n}.infact`, `import "${n + 1}.infact";`])),
    'deep.infact': 'import "deep/0.infact";',
    'lib/empty.infact': '',
    'often.infact': 'import "lib/empty.infact";\n'.repeat(11_000),
    'lib/large.infact': `// ${'x'.repeat(5 * MB)}`,
    'total.infact': 'import "lib/large.infact";\n'.repeat(1000),
    'huge.infact': packed(600, `${' '.repeat(1023)}\n`),
    'nested.infact': `a = ${'Ensemble(models('.repeat(50_000)}`,
    'chained.infact': chain(5000, (last) => last),
    'long.rerank': '\n'.repeat(5 * MB),
  };
  const printed = refusalOf(
    `check ${Object.keys(files)
      .filter((name) => !name.includes('/'))
      .join(' ')}`,
    files,
  );
  expect(printed).toMatch(/99\.infact:1:8: error: Imports go more than 100 files deep/);
  expect(printed).toMatch(/often\.infact:10001:8: error: .* more than 10000 times/);
  expect(printed).toMatch(/total\.infact:3:8: error: .* more than 12 MB/);
  expect(printed).toMatch(/huge\.infact:12289: error: .* larger than 12 MB/);
  expect(printed).toMatch(/nested\.infact:1:\d+: error: .* 200 levels/);
  expect(printed).toMatch(/chained\.infact:103:\d+: error: .* 200 levels/);
  expect(printed).toMatch(/long\.rerank:\d+: error: .* larger than 1 MB/);
});

test('diagnostics are short and few, and warnings do not hide an error', () => {
  const printed = refusalOf('check a.infact b.infact c.rerank --json', {
    'a.infact': `${'a = 1e5;\n'.repeat(5000)}b = unset;`,
    'b.infact': ';'.repeat(MB),
    'c.rerank': `${'k'.repeat(100_000)}=1\n${'?\n'.repeat(5000)}`,
  });
  const { diagnostics } = JSON.parse(printed);
  const codesOf = (name: string) => diagnostics.filter(({ file }) => file.endsWith(name)).map(({ code }) => code);
  expect(codesOf('a.infact').slice(999)).toEqual(['misread-number', 'too-many-problems', 'unknown-variable']);
  expect(codesOf('b.infact').slice(999)).toEqual(['syntax', 'too-many-problems']);
  expect(codesOf('c.rerank').slice(999)).toEqual(['not-a-setting', 'too-many-problems']);
  expect(Math.max(...diagnostics.map(({ message }) => message.length))).toBe(1000);
});

test.each(['eval a.infact', 'run-model --config a.infact'])(
  '%s refuses a value that doubles on each line',
  (command) => {
    expect(refusalOf(command, { 'a.infact': doubling })).toMatch(/a\.infact:\d+:\d+: error: .* more than 16 MB/);
  },
);

test('standard input has the limit of a file', () => {
  expect(refusalOf('eval -', {}, ' '.repeat(13 * MB))).toMatch(/<stdin>: error: .* larger than 12 MB/);
});

const emptyCandidates = Buffer.alloc(20 * MB, Buffer.from([0x22, 0]));
const claimedWeights = encode([
  [7, 'PerceptronModelProtoReader()'],
  [10, 2e9],
]).toString('base64');

test.each<[string, Files, RegExp]>([
  ['a line without end', { 'train.gz': endlessLine }, /train\.gz:1: error: This line is larger than 128 MB/],
  ['gzip that grows too much', { 'train.gz': packed(600, 'A') }, /train\.gz:1: error: .* more than 200 times/],
  ['a claimed length', { 'train.gz': '99999999999x' }, /train\.gz: error: .* message 1 is larger than 128 MB/],
  ['digits without end', { 'train.gz': packed(60, '0') }, /train\.gz: error: Message 1 .* too many digits/],
  ['too many candidates', { 'train.gz': emptyCandidates.toString('base64') }, /train\.gz:1: .* 100000 candidates/],
])('n-best lists: %s', (_, files, message) => {
  expect(refusalOf('run-model --config speech.infact', { ...speechProject(), ...files })).toMatch(message);
});

test("a model file of ReFr's gets no room for the weights that it claims", () => {
  const printed = refusalOf('run-model -d dev.gz -m a.model', { ...speechProject(), 'a.model': `${claimedWeights}\n` });
  expect(printed).toMatch(/a\.model:1: error: .* 0 of its 2000000000 weights/);
});

test.each<[string, Files, RegExp]>([
  ['a claimed size of vectors', { 'a.vec': '9999999999 9999999999\n' }, /a\.vec:1: error: .* is 10000\./],
  ['a row without end', { 'a.vec': packed(60, '1 ') }, /a\.vec:1: error: This line is larger than 16 MB/],
  ['a document without end', { 'en.jsonl': endlessLine }, /en\.jsonl:1: error: This line is larger than 128 MB/],
  ['a dictionary of empty lines', { 'a.dict': packed(20, '\n') }, /a\.dict:1000001: error: .* 1000000 lines/],
  ['a dictionary of empty cells', { 'a.dict': packed(50, `${','.repeat(1023)}\n`) }, /a\.dict:9766: .* 10000000 cells/],
])('training: %s', (_, files, message) => {
  const config = `${corporaConfig}${'a.vec' in files ? 'vecsrc=a.vec\nvectrg=a.vec' : ''}${'a.dict' in files ? 'dictfile=a.dict' : ''}`;
  const project = { ...toyLanguage({ words: 10 }).files, 'a.rerank': config, ...files };
  expect(refusalOf('train -l xx -s out -c a.rerank', project)).toMatch(message);
});
