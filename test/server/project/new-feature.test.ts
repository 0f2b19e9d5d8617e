import fs from 'node:fs';
import path from 'node:path';
import { expect, test } from 'vitest';
import { TextDocument } from 'vscode-languageserver-textdocument';
import { Registry } from '../../../server/src/factory/registry';
import { builtInTypes } from '../../../server/src/induction/authoring/built-in-types';
import { typings } from '../../../server/src/induction/authoring/typings';
import { disk } from '../../../server/src/project/disk';
import { createFeature, validateFeatureName } from '../../../server/src/project/new-feature/new-feature';
import { fileNameOf } from '../../../server/src/project/new-feature/template';
import { inCheckout } from '../../support/checkout';
import { scratchFolder } from '../../support/scratch';

const corpora = 'wikisrc=src.txt\nwikitrg=en.txt\n';

function project(files: Record<string, string>, from = 'rerank.config') {
  const folder = scratchFolder({ 'rerank.config': `${corpora}spec=a.infact\n`, ...files });
  const registry = new Registry(builtInTypes);
  const request = { file: path.join(folder, from), name: 'New', registry, workingDirectory: folder, files: disk };
  const read = (name: string) => fs.readFileSync(path.join(folder, name), 'utf8');
  async function create() {
    const result = await createFeature(request);
    for (const { file, edits } of result.changes)
      fs.writeFileSync(file, TextDocument.applyEdits(TextDocument.create('', '', 0, disk.textOf(file)!), edits));
    return result;
  }
  return { folder, request, read, create };
}

/** What is added stands between « and ». */
async function check(files: Record<string, string>, from?: string) {
  const before = Object.entries(files).map(([name, text]) => [name, text.replace(/«[^»]*»/g, '')]);
  const { read, create } = project(Object.fromEntries(before), from);
  await create();
  for (const [name, text] of Object.entries(files)) expect(read(name)).toBe(text.replace(/[«»]/g, ''));
}

test.each([
  'features = {IdfRatio()«, New()»};',
  'features = { IdfRatio()«, New()», };',
  'Feature[] features = {«New()»};',
  'features = {IdfRatio()};\nfeatures = {Unknown(a("😀"))«, New()»};',
  'features = {IdfRatio()«, New()»};\n// features = {IdfRatio()};',
  'features = {\n  IdfRatio()«,\n  New()»\n};',
  'features = {\r\n\tIdfRatio(),«\r\n\tNew(),»\r\n};\r\n',
  'features = {\n  IdfRatio()«,» // Cheap.«\n  New()»\n  // More to come.\n};',
  'features = {\n  IdfRatio(), // Cheap.«\n  New(),»\n};',
  'features = {SelfLearning(features({IdfRatio()}))«, New()»};',
  'mine = {IdfRatio()«, New()»};\nfeatures = mine;\nmine = {IdfRatio()};',
  'features = {New(power(2.0))};',
  '«features = {DefaultFeatures(), New()};\n»',
  'model = LinearModel();\r\n// The end«\r\nfeatures = {DefaultFeatures(), New()};\r\n»',
])('the feature joins %j', (spec) => check({ 'a.infact': spec }));

test('an imported list is copied, unless the copy could mean something else', async () => {
  await check({
    'a.infact': 'import "b.infact";\n«features = {IdfRatio(), New()};\n»',
    'b.infact': 'features = {IdfRatio()};',
  });
  await check({
    'a.infact': 'import "b.infact";\none = CandidateRarity();',
    'b.infact': 'one = IdfRatio(); features = {one«, New()»};',
  });
});

test.each([
  [`${corpora}useprefix=false`, 'DefaultFeatures(prefix(0))'],
  ['parallelsrc=a.tmx', 'ParallelFeatures()'],
  [`${corpora}parallelsrc=a.tmx`, 'ParallelFeatures(), DefaultFeatures()'],
  ['parallelsrc=a.tmx\nvecsrc=a.vec\nvectrg=b.vec', 'ParallelFeatures(), VectorSimilarity(proposals(0))'],
  ['wikidir=wiki', 'PaperFeatures()'],
  ['wikidir=wiki\nvecsrc=a.vec\nvectrg=b.vec', 'PaperFeatures(), VectorSimilarity(proposals(0))'],
])('the defaults of %j are kept, from the config or the spec', async (config, defaults) => {
  const files = { 'rerank.config': `${config}\nspec=a.infact`, 'a.infact': `«features = {${defaults}, New()};\n»` };
  await check(files);
  await check(files, 'a.infact');
});

test('a config without a spec gets one, under a name that is free', async () => {
  const { read, create } = project({ 'rerank.config': 'wikisrc=a\r\nwikitrg=b', 'experiment.infact': '' });
  await create();
  expect(read('rerank.config')).toBe('wikisrc=a\r\nwikitrg=b\r\nspec=experiment-2.infact\r\n');
  expect(read('experiment-2.infact')).toBe('features = {DefaultFeatures(), New()};\n');
});

test("the files go beside the language's spec, and the cursor into score", async () => {
  const { read, create } = project({ 'rerank.config': 'wikisrc=$LANG$/a\nspec=$LANG$/a.infact', 'es/a': '' });
  const { cursor } = await create();
  expect(read('es/new.factory.ts').split('\n')[cursor.line - 2]).toContain('score(');
  expect([read('es/rerank.d.ts'), read('es/a.infact')]).toEqual([typings, expect.stringContaining('New()')]);
});

test.each(['', typings.slice(0, 10)])('typings that were cut short to %j are repaired', async (text) => {
  const { create, read } = project({ 'rerank.d.ts': text });
  expect([(await create()).warnings, read('rerank.d.ts')]).toEqual([[], typings]);
});

test("old typings are renewed, and the user's own are kept", async () => {
  const old = project({ 'rerank.d.ts': typings.slice(0, 100) });
  expect([(await old.create()).warnings, old.read('rerank.d.ts')]).toEqual([[], typings]);
  const own = project({ 'rerank.d.ts': '// Mine.' });
  expect([(await own.create()).warnings, own.read('rerank.d.ts')]).toMatchObject([
    [{ code: 'foreign-typings' }],
    '// Mine.',
  ]);
});

test.each([
  [{ 'a.infact': '\nfeatures = {IdfRatio()' }, /a\.infact:2:/],
  [{ 'a.infact': 'features = IdfRatio();' }, /a\.infact:1:1: .*a list/],
  [{ 'a.infact': 'LinearModel()' }, /lone spec/],
  [
    { 'rerank.config': 'wikisrc=$LANG$/a\nspec=$LANG$/a.infact', 'es/a': '', 'fr/a': '' },
    /config:2: .*exactly one file/,
  ],
])('%j is refused, and nothing is written', async (files, message) => {
  const { folder, create } = project(files);
  const before = fs.readdirSync(folder, { recursive: true });
  await expect(create()).rejects.toThrow(message);
  expect(fs.readdirSync(folder, { recursive: true })).toEqual(before);
});

test('a name must be a free identifier, with a free file', () => {
  const { request } = project({ 'a.infact': 'Size = 1;', 'stem-length.factory.ts': '' });
  const isFree = (name: string) => validateFeatureName({ ...request, name }) === undefined;
  const bad = ['', 'A b', '../A', '2A', 'class', 'NULL', 'IdfRatio', 'Model', 'Logger', 'Math', 'Size', 'StemLength'];
  expect([...bad, 'Länge', 'Stem2', '長さ'].filter(isFree)).toEqual(['Länge', 'Stem2', '長さ']);
});

test('file names are in kebab case', () => {
  expect(['IDFRatio', 'Top10Hits', 'Stem_Length'].map(fileNameOf)).toEqual(
    ['idf-ratio', 'top10-hits', 'stem-length'].map((name) => `${name}.factory.ts`),
  );
});

test('an InFact file that ends in .config is taken as the spec, not as a config', async () => {
  const { create, read } = project({ 'mine.config': 'features = {PaperFeatures()};\n' }, 'mine.config');
  await create();
  expect(read('mine.config')).toBe('features = {PaperFeatures(), New()};\n');
});

test("a template is the sample's file under the new name, with the cursor in its table", async () => {
  const { request, read } = project({ 'a.infact': '' });
  const { cursor } = await createFeature({ ...request, template: 'sound-correspondence' });
  const sample = fs.readFileSync(inCheckout('samples/indonesian/sound-correspondence.factory.ts'), 'utf8');
  const text = read('new.factory.ts');
  expect(text).toBe(sample.replaceAll('\r\n', '\n').replace('SoundCorrespondence', 'New'));
  expect(text.split('\n')[cursor.line - 1].slice(cursor.column - 1)).toMatch(/^\['k', /);
  expect(validateFeatureName({ ...request, name: 'Set', template: 'affix-table' })).toContain('already a type');
  await expect(createFeature({ ...request, name: 'B', template: 'other' as never })).rejects.toThrow('no template');
});
