import fs from 'node:fs';
import path from 'node:path';
import { Readable } from 'node:stream';
import { expect, test } from 'vitest';
import { check, construct, evaluate } from '../../../server/src/fronts/library/interpreter';
import { primitive } from '../../../server/src/fronts/library/own-types';
import { scratchFolder } from '../../support/scratch';

test('a stream may split a character, and its name places its problems and imports', async () => {
  const workingDirectory = scratchFolder({ 'lib/a.infact': 'a = 1;' });
  const bytes = Buffer.from('import "a.infact"; s = "é"; b = a;');
  const stream = Readable.from([...bytes].map((byte) => Uint8Array.of(byte)));
  const wanted = { s: primitive.string, b: primitive.int };
  expect(await construct({ stream, name: 'lib/main' }, wanted, { workingDirectory })).toEqual({ s: 'é', b: 1 });
  expect(await check({ stream: Readable.from(['\n', 'a = b;']) }, { workingDirectory })).toMatchObject([
    { file: path.join(workingDirectory, '<stream>'), line: 2, code: 'unknown-variable' },
  ]);
});

test.each([undefined, []])(
  'a reader replaces the disk, and is asked once for each path, with types %j',
  async (types) => {
    const workingDirectory = scratchFolder({ 'lib/b': 'b = "disk";' });
    const texts: Record<string, string | Uint8Array> = {
      main: '\uFEFFimport "lib/a"; import "lib/a"; c = b;',
      'lib/a': 'import "b";',
      b: Buffer.from('\uFEFFb = 2;', 'utf16le'),
    };
    const asked: string[] = [];
    async function readFile(file: string) {
      asked.push(path.relative(workingDirectory, file).replaceAll('\\', '/'));
      return texts[asked.at(-1)!];
    }
    const { variables } = await evaluate({ file: 'main' }, { workingDirectory, readFile, types });
    expect(variables.c).toEqual({ type: 'int', value: 2 });
    expect(asked).toEqual(['main', 'lib/a', 'lib/b', 'b']);
  },
);

test('a missing file and a cycle are problems, and any other failure of the reader is passed on', async () => {
  const workingDirectory = scratchFolder({ a: 'import "a";' });
  const codes = async (input: { text: string } | { file: string }) =>
    (await check(input, { workingDirectory, readFile: (file) => fs.readFileSync(file) })).map(({ code }) => code);
  expect(await codes({ text: 'import "gone";' })).toEqual(['missing-import']);
  expect(await codes({ file: 'gone' })).toEqual(['cannot-read']);
  expect(await codes({ file: 'a' })).toEqual(['import-cycle']);
  await expect(check({ file: 'a' }, { readFile: () => Promise.reject(new Error('offline')) })).rejects.toThrow(
    'offline',
  );
  await expect(check({ file: 'a' }, { readFile: () => 3 as never })).rejects.toThrow(TypeError);
  await expect(check({ stream: 'a = 1;' as never })).rejects.toThrow(TypeError);
});

test('a data file that a member names is still looked for on disk', async () => {
  const workingDirectory = scratchFolder({ 'losses.txt': '1' });
  const text = 'FileBackedLossSetter(filename("losses.txt"))';
  expect(await check({ text }, { workingDirectory, readFile: () => undefined })).toEqual([]);
});
