import fs from 'node:fs';
import path from 'node:path';
import { expect, test } from 'vitest';
import { TextDocument } from 'vscode-languageserver-textdocument';
import { Registry } from '../../../server/src/factory/registry';
import { builtInTypes } from '../../../server/src/induction/authoring/built-in-types';
import { disk } from '../../../server/src/project/disk';
import { addFeature } from '../../../server/src/project/new-feature/add-feature';
import { scratchFolder } from '../../support/scratch';

const corpora = 'wikisrc=src.txt\nwikitrg=en.txt\n';

async function add(feature: string, files: Record<string, string>, preferred = '') {
  const folder = scratchFolder({ 'rerank.config': `${corpora}spec=a.infact\n`, ...files });
  const [file, preferredSpec] = ['rerank.config', preferred].map((name) => path.join(folder, name));
  const search = { file, workingDirectory: folder, files: disk, registry: new Registry(builtInTypes) };
  const { spec, status, changes } = await addFeature({ ...search, feature, preferredSpec });
  for (const { file, edits } of changes)
    fs.writeFileSync(file, TextDocument.applyEdits(TextDocument.create('', '', 0, disk.textOf(file)!), edits));
  return { status, spec: disk.textOf(spec), config: disk.textOf(file) };
}

test.each([
  ['Ending', '{IdfRatio()}', '{IdfRatio(), Ending()}'],
  ['Ending(of("a"))', '{Ending(of("b"))}', '{Ending(of("b")), Ending(of("a"))}'],
  ['Ending(of("a b"))', '{Ending(of("ab"))}', '{Ending(of("ab")), Ending(of("a b"))}'],
])('%s joins %s', async (feature, before, after) => {
  const added = await add(feature, { 'a.infact': `features = ${before};` });
  expect(added).toMatchObject({ status: 'added', spec: `features = ${after};` });
});

test.each([
  ['Ending', 'features = {Ending(of("a"))};'],
  ['Ending(of("a"))', 'features = {Ending( // Why.\n  of( "a" ))};'],
])('%s is already in %j', async (feature, spec) => {
  expect(await add(feature, { 'a.infact': spec })).toMatchObject({ status: 'present', spec });
});

test('a config without a spec gets one', async () => {
  expect(await add('Ending(of("a"))', { 'rerank.config': corpora })).toEqual({
    status: 'created',
    spec: 'features = {DefaultFeatures(), Ending(of("a"))};\n',
    config: `${corpora}spec=experiment.infact\n`,
  });
});

test("of a spec for each language, the run's own is changed", async () => {
  const files = { 'rerank.config': 'wikisrc=$LANG$/a\nspec=$LANG$/a.infact', 'es/a': '', 'fr/a': '' };
  const specs = { 'es/a.infact': 'features = {};', 'fr/a.infact': 'features = {IdfRatio()};' };
  expect((await add('Ending', { ...files, ...specs }, 'fr/a.infact')).spec).toBe('features = {IdfRatio(), Ending()};');
});

test.each(['Ending(of(', 'Ending() // Why.', 'Ending(); model = LinearModel()'])('%s is refused', async (feature) => {
  await expect(add(feature, { 'a.infact': 'features = {};' })).rejects.toThrow('Expected one spec');
});
