import fs from 'node:fs';
import path from 'node:path';
import { expect, test } from 'vitest';
import { readers } from '../../../support/authored-parts';
import { scratchFolder, writeFiles } from '../../../support/scratch';
import { eventually, startEditor, uriOf } from './editor';

const feature = `import type { Stemmer } from './stems';
/**
 * Compares *stems*.
 * @factory Feature
 */
export class StemLength {
  constructor(stemmer: Stemmer, /** @pipes range(0, 3) */ power = 1.0) {}
  score() { return 1; }
}`;
const stemmer = 'export interface Stemmer { stem(word: string): string }\n';
const provided = `${stemmer}/** @provider */ export const stemmer: Stemmer = { stem: (word) => word };`;

test('a type completes with its documentation, and its definition is in the file', async () => {
  const folder = scratchFolder({ 'lib/a.factory.ts': feature, 'lib/stems.ts': provided });
  const { open, ask, codes } = await startEditor([folder]);
  const uri = uriOf(folder, 'a.infact');
  await open(uri, 'features = {StemLength(power(4.0))};', 'infact');
  await eventually(() => expect(codes(uri)).toEqual(['bad-value']));

  const offers = JSON.stringify(await ask('completion', uri, 0, 15));
  expect(offers).toContain('"label":"StemLength"');
  expect(offers).toContain('Compares');
  expect(JSON.stringify(await ask('hover', uri, 0, 25))).toContain('range');
  expect(JSON.stringify(await ask('definition', uri, 0, 15))).toContain(uriOf(folder, 'lib/a.factory.ts'));
});

test("a provider's members complete, and a config follows the reader that its spec sets", async () => {
  const folder = scratchFolder({
    'a.factory.ts': `${readers}\n/** @provider */ export class Stems { constructor(/** Letters kept. */ size = 2) {} }`,
    'words.xml': '<lexicon version="1"></lexicon>',
    'text.txt': 'a b c',
    'a.infact': '',
  });
  const { open, ask, codes } = await startEditor([folder]);
  const [config, spec] = [uriOf(folder, 'rerank.config'), uriOf(folder, 'a.infact')];
  await open(config, 'dictfile=words.xml\nwikisrc=text.txt\nwikitrg=text.txt\nspec=a.infact\n');
  await eventually(() => expect(codes(config)).toContain('unusable-file'));
  await open(spec, 'providers = {Stems(size(0.5))};\ndictionary_reader = Equals();', 'infact');
  await eventually(() =>
    expect([codes(config).includes('unusable-file'), codes(spec)]).toEqual([false, ['wrong-type']]),
  );

  expect(JSON.stringify(await ask('completion', spec, 0, 15))).toContain('"label":"Stems"');
  expect(JSON.stringify(await ask('completion', spec, 0, 21))).toContain('"label":"size"');
  expect(JSON.stringify(await ask('hover', spec, 0, 21))).toContain('Letters kept');
  expect(JSON.stringify(await ask('definition', spec, 0, 15))).toContain(uriOf(folder, 'a.factory.ts'));
});

test('diagnostics are on the parameter, and follow unsaved text and the disk', async () => {
  const folder = scratchFolder({ 'a.factory.ts': feature, 'stems.ts': stemmer });
  const { open, codes, diagnostics, connection, watchedPatterns } = await startEditor([folder]);
  const [factory, stems, spec] = ['a.factory.ts', 'stems.ts', 'a.infact'].map((name) => uriOf(folder, name));
  const noteOnDisk = (uri: string, type: number) =>
    connection.sendNotification('workspace/didChangeWatchedFiles', { changes: [{ uri, type }] });

  await open(factory, feature, 'typescript');
  await eventually(() => expect(codes(factory)).toEqual(['missing-dependency']));
  expect(diagnostics.get(factory)![0].range).toEqual({
    start: { line: 6, character: 14 },
    end: { line: 6, character: 21 },
  });
  expect(watchedPatterns()).toContain('**/*');
  await open(spec, 'features = {StemLength()};', 'infact');
  await eventually(() => expect(codes(spec)).toEqual(['type-has-errors']));

  await open(stems, provided, 'typescript');
  await eventually(() => expect([codes(factory), codes(spec)]).toEqual([[], []]));
  await connection.sendNotification('textDocument/didClose', { textDocument: { uri: stems } });
  await eventually(() => expect(codes(factory)).toEqual(['missing-dependency']));
  writeFiles(folder, { 'stems.ts': provided });
  await noteOnDisk(stems, 2);
  await eventually(() => expect(codes(factory)).toEqual([]));

  fs.rmSync(path.join(folder, 'a.factory.ts'));
  await noteOnDisk(factory, 3);
  await eventually(() => expect(codes(spec)).toEqual(['unknown-type']));
});
