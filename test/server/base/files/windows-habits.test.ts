import path from 'node:path';
import { Readable } from 'node:stream';
import { text } from 'node:stream/consumers';
import { describe, expect, test } from 'vitest';
import { decodeStream } from '../../../../server/src/base/files/decode-stream';
import { readText } from '../../../../server/src/base/files/text-input';
import { expandWildcards } from '../../../../server/src/base/files/wildcards';
import { adviseOnWindowsPath, portableName } from '../../../../server/src/base/files/windows-names';
import { parsePath } from '../../../../server/src/fronts/cli/arguments';
import { fileNameOf } from '../../../../server/src/project/new-feature/template';
import { evaluateSpec, problemsOf } from '../../../../server/src/project/spec-file';
import { reviewFileOf } from '../../../../server/src/results/review/review-file';
import { refusal } from '../../../support/input-files';
import { isWindows } from '../../../support/platform';
import { scratchFolder } from '../../../support/scratch';
import { corporaFiles, messages } from '../../languages/config/fixture';

test.each([
  ['con', 'con_'],
  ['NUL', 'NUL_'],
  ['aux.review.tsv', 'aux_.review.tsv'],
  ['prn .txt', 'prn_ .txt'],
  ['com1', 'com1_'],
  ['es.', 'es._'],
  ['!x|o?', '!x%7Co%3F'],
  ...['com', 'cont', 'con-x', 'con_', '.con', 'a.con', '..'].map((name) => [name, name]),
])('the portable name of %s is %s', (name, portable) => {
  expect(portableName(name)).toBe(portable);
});

test('files that are shared have portable names on every system', () => {
  expect(reviewFileOf({ configFile: 'rerank.config', language: 'con' })).toBe('con_.review.tsv');
  expect(fileNameOf('Aux')).toBe('aux_.factory.ts');
});

test.each([
  ['*.txt', ['B.TXT', 'a.txt']],
  ['?.txt', ['B.TXT', 'a.txt']],
  ['old [1]/*', ['old [1]/c(1).txt']],
  ['*/c(?).txt', ['old [1]/c(1).txt']],
  ['*/c(1).txt', ['old [1]/c(1).txt']],
  ['*.lift', []],
])('%s is expanded', (pattern, names) => {
  const folder = scratchFolder(
    Object.fromEntries(['a.txt', 'B.TXT', 'a_txt', '~$a.txt', '.a.txt', 'old [1]/c(1).txt'].map((name) => [name, ''])),
  );
  expect(expandWildcards(path.join(folder, pattern))).toEqual(names.map((name) => path.join(folder, name)));
});

describe('a pipe', () => {
  const words = 'niño\r\nคำ😀\r\n';
  const utf16 = (mark: string) => Buffer.from(mark + words, 'utf16le');

  test.each([
    ['UTF-8', [Buffer.from(words)]],
    ['UTF-8 with a mark, byte by byte', [...Buffer.from(`\ufeff${words}`)].map((byte) => Buffer.of(byte))],
    ['UTF-16 with a mark, byte by byte', [...utf16('\ufeff')].map((byte) => Buffer.of(byte))],
    ['UTF-16 without a mark', [utf16('')]],
    ['big-endian UTF-16', [utf16('\ufeff').swap16()]],
  ])('is read as %s', async (_, chunks) => {
    expect(await text(decodeStream(Readable.from(chunks)))).toBe(words);
  });

  test('gives a spec in UTF-16', async () => {
    const stream = Readable.from([Buffer.from('\ufeffa = "é";\r\n', 'utf16le')]);
    expect(problemsOf(await evaluateSpec({ stream, name: '<stdin>' }, { workingDirectory: scratchFolder() }))).toEqual(
      [],
    );
  });
});

describe.skipIf(isWindows)('a Windows path on another system', () => {
  test.each([
    ['C:\\Users\\Ana\\words.tsv', '/mnt/c/Users/Ana/words.tsv'],
    ['/home/ana/d:/words.tsv', '/mnt/d/words.tsv'],
    ['\\\\wsl$\\Debian\\home\\ana', 'as /home/ana'],
    ['C:UsersAnawords.tsv', '/mnt/c/'],
  ])('%s gets advice', (location, advice) => {
    expect(adviseOnWindowsPath(location)).toContain(advice);
  });

  test.each(['words.tsv', '/data/abc:/x', 'a:b'])('%s gets none', (location) => {
    expect(adviseOnWindowsPath(location)).toBeUndefined();
  });

  test('is explained in an argument, a config, a spec and a read', async () => {
    const advice = 'Under WSL, write it as /mnt/c/data/x';
    expect(() => parsePath('C:\\data\\x')).toThrow(advice);
    const config = 'dictfile=C:\\data\\x\nwikisrc=src.txt\nwikitrg=en.txt\n';
    expect(messages(config, corporaFiles)).toEqual([expect.stringContaining(advice)]);
    const spec = await evaluateSpec({ text: 'import "C:/data/x";', name: 'a' }, { workingDirectory: scratchFolder() });
    expect(problemsOf(spec)[0].message).toContain(advice);
    expect((await refusal(readText(path.resolve('C:\\data\\x')))).message).toContain(advice);
  });
});
