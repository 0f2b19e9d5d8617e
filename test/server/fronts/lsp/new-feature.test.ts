import fs from 'node:fs';
import path from 'node:path';
import { expect, test } from 'vitest';
import { scratchFolder } from '../../../support/scratch';
import { startEditor, uriOf } from './editor';

async function startProject() {
  const folder = scratchFolder({
    'rerank.config': 'spec=a.infact\n',
    'a.infact': 'features = {PaperFeatures()};',
    'lib/old.factory.ts': '/** @factory Feature */\nexport class Taken { score() { return 1; } }',
  });
  const editor = await startEditor([folder]);
  const request = (method: string, name: string) =>
    editor.connection.sendRequest(`rerank/${method}`, { file: path.join(folder, 'rerank.config'), name });
  return { ...editor, folder, request };
}

test("the name of one of the workspace's types is refused, even with no file open", async () => {
  const { request } = await startProject();
  expect(await request('faultOfFeatureName', 'Free')).toBeNull();
  expect(await request('faultOfFeatureName', 'Taken')).toContain('already a type');
  await expect(request('newFeature', 'Taken')).rejects.toThrow('already a type');
});

test('the edit is for the unsaved text of the spec, and is left to the editor', async () => {
  const { folder, open, request } = await startProject();
  await open(uriOf(folder, 'a.infact'), '\n\nfeatures = {IdfRatio()};', 'infact');
  const at = { line: 2, character: 22 };
  expect(await request('newFeature', 'StemLength')).toMatchObject({
    cursor: { file: path.join(folder, 'stem-length.factory.ts') },
    changes: [
      { file: path.join(folder, 'a.infact'), edits: [{ range: { start: at, end: at }, newText: ', StemLength()' }] },
    ],
  });
  expect(fs.readdirSync(folder)).toEqual(expect.arrayContaining(['rerank.d.ts', 'stem-length.factory.ts']));
  expect(fs.readFileSync(path.join(folder, 'a.infact'), 'utf8')).toBe('features = {PaperFeatures()};');
});
