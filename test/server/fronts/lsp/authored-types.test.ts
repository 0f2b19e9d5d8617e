import fs from 'node:fs';
import path from 'node:path';
import { expect, test } from 'vitest';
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
