import fs from 'node:fs';
import path from 'node:path';
import { zipSync } from 'fflate';
import { expect, test } from 'vitest';
import { checkConfigFile, languagesOfConfigFile, resolveConfigFile } from '../../../server/src/project/config-file';
import { isConfigFile } from '../../../server/src/project/recognise-config';
import { planSetUp } from '../../../server/src/project/set-up/plan-set-up';
import { writeConfigInFolder } from '../../../server/src/project/set-up/write-config';
import { findSpecUse } from '../../../server/src/project/spec-use';
import type { SetUpRequest } from '../../../server/src/protocol/set-up';
import { fieldProject, luke, sampleLift, samplePairs, verses } from '../../support/field-project';
import { refusal } from '../../support/input-files';
import { scratchFolder, writeFiles } from '../../support/scratch';

type Files = Parameters<typeof writeFiles>[1];

const [spanish, english] = [verses('es', 1), verses('en', 1)];
const table = samplePairs.map((pair) => pair.join('\t')).join('\n');
/** A language that is neither English nor like Spanish. */
const disguise = (text: string) => text.replace(/[a-y]/gi, (letter) => String.fromCharCode(letter.charCodeAt(0) + 1));
const tmx = (from: number) =>
  `<tmx><body>${spanish
    .slice(from, from + 20)
    .map(
      (text, i) =>
        `<tu><tuv lang="es"><seg>${text}</seg></tuv><tuv lang="en"><seg>${english[from + i]}</seg></tuv></tu>`,
    )
    .join('')}</body></tmx>`;

async function setUp(files: Files, { roles = {}, ...more }: Omit<SetUpRequest, 'paths'> = {}) {
  const folder = scratchFolder(files);
  const absolute = Object.fromEntries(Object.entries(roles).map(([name, role]) => [path.join(folder, name), role]));
  const plan = await planSetUp({ paths: [folder], roles: absolute, ...more });
  const keys = Object.entries(plan.keys).map(([key, file]) => `${key}=${path.relative(folder, file) || '.'}`);
  const errors = plan.problems.filter(({ severity }) => severity === 'error').map(({ code }) => code);
  return { folder, plan, found: [...keys, ...errors].join(' ') };
}

test.each<[string, Files, string]>([
  ['LIFT and two Paratext projects', fieldProject(1), 'dictionary=my words.lift text=RVA translation=BSB'],
  ['two books in one folder', { 'a.sfm': luke('en', 1), 'b.sfm': luke('es', 1) }, 'text=b.sfm translation=a.sfm'],
  [
    'lines and a table',
    { 'a.txt': english.join('\n'), 'b.txt': spanish.join('\n'), 'c.txt': table },
    'dictionary=c.txt text=b.txt translation=a.txt',
  ],
  [
    'a translation that only the glosses identify',
    {
      'a.txt': disguise(english.join('\n')),
      'b.txt': spanish.join('\n'),
      'c.csv': samplePairs.map(([word, gloss]) => `${word},${disguise(gloss)}`).join('\n'),
    },
    'dictionary=c.csv text=b.txt translation=a.txt',
  ],
  [
    'two columns of sentences',
    { 'a.tsv': spanish.map((text, i) => `LUK 1:${i + 1}\t${text}\t${english[i]}`).join('\n'), 'b.tsv': table },
    'dictionary=b.tsv text=a.tsv',
  ],
  ['an archive', { 'a.zip': zipSync({ 'a.tmx': Buffer.from(tmx(0)), README: Buffer.from('Hi') }) }, 'text=a.zip'],
  [
    'folders of stories',
    Object.fromEntries(
      [0, 20, 40].flatMap((from) => [
        [`one/${from}.txt`, english.slice(from, from + 20).join('\n')],
        [`two/${from}.txt`, spanish.slice(from, from + 20).join('\n')],
      ]),
    ),
    'text=two translation=one',
  ],
  [
    'comparable text',
    { 'a.txt': verses('en', 3).slice(100).join('\n'), 'b.txt': spanish.join('\n'), 'c.tsv': table },
    'dictionary=c.tsv wikisrc=b.txt wikitrg=a.txt',
  ],
  [
    'unrelated texts with equally many lines',
    { 'a.txt': verses('en', 3).slice(90, 170).join('\n'), 'b.txt': spanish.join('\n') },
    'wikisrc=b.txt wikitrg=a.txt no-dictionary',
  ],
  [
    'a translation that lacks a line',
    { 'a.txt': english.toSpliced(70, 1).join('\n'), 'b.txt': spanish.join('\n'), 'c.tsv': table },
    'dictionary=c.tsv text=b.txt translation=a.txt unequal-lines',
  ],
  ['a text alone', { 'a.txt': spanish.join('\n'), 'c.tsv': table }, 'dictionary=c.tsv text=a.txt no-translation'],
  ['English alone', { 'a.txt': english.join('\n') }, 'translation=a.txt no-text'],
  ['nothing readable', { 'a.pdf': '%PDF-1.4' }, 'no-text'],
])('set-up from %s', async (_, files, expected) => {
  expect((await setUp(files)).found).toBe(expected);
});

test('our own files are neither offered nor read as text', async () => {
  const own = { 'es.review.tsv': table, 'results/es/run.json': '{}', 'results/es/lexicon.tsv': table };
  const { folder, plan, found } = await setUp({ ...own, 'a.tmx': tmx(0), 'b.tmx': tmx(20), 'c.lift': sampleLift() });
  expect(found).toBe('dictionary=c.lift text=.');
  expect(plan.inputs).toHaveLength(2);
  const configFile = await writeConfigInFolder({ folder, language: 'es', keys: plan.keys });
  const { problems, inputs } = await checkConfigFile({ configFile, workingDirectory: folder });
  expect(problems).toEqual([]);
  expect(inputs.map(({ summary }) => summary?.totals.segments)).toEqual([undefined, 40]);
});

test('a guess at the sides is marked, and a correction of one side settles the other', async () => {
  const files = { 'a.txt': disguise(english.join('\n')), 'b.txt': spanish.join('\n') };
  expect((await setUp(files)).plan.inputs[0].remark).toContain('Nothing shows');
  const corrected = await setUp(files, { roles: { 'b.txt': 'text' } });
  expect(corrected.found).toBe('text=b.txt translation=a.txt');
  expect(corrected.plan.inputs[0].remark).toBeUndefined();
});

test('English glosses with a translation in another language are doubted, until a language is chosen', async () => {
  const files = { 'a.txt': disguise(english.join('\n')), 'b.txt': spanish.join('\n'), 'c.lift': sampleLift() };
  const codesWith = async (choices = {}) => (await setUp(files, { choices })).plan.problems.map(({ code }) => code);
  expect(await codesWith()).toContain('gloss-language');
  expect(await codesWith({ glossLanguage: 'fr' })).not.toContain('gloss-language');
});

test('a folder can be left out, or be named for the dictionary in it', async () => {
  const files = { 'a.tmx': tmx(0), 'old/a.lift': sampleLift(), 'new/b.tsv': table };
  expect((await setUp(files, { roles: { old: 'unused' } })).plan.keys.dictionary).toMatch(/b\.tsv$/);
  expect((await setUp(files, { roles: { new: 'dictionary' } })).plan.keys.dictionary).toMatch(/b\.tsv$/);
});

test('too little text and dictionary is advice, and does not stop training', async () => {
  const { plan } = await setUp({ 'a.tmx': tmx(0), 'b.tsv': 'dios\tgod\nrey\tking' });
  expect(plan.problems.map(({ severity, code }) => `${severity} ${code}`)).toEqual([
    'hint little-dictionary',
    'hint little-text',
  ]);
  expect(plan.suggestedLanguage).toBe('es');
});

test('the config is read back as it was meant, and replaces no other', async () => {
  const { folder, plan } = await setUp({ '~a #1 seed=2.tmx': tmx(0), 'rerank.config': 'mine' });
  const params = { folder, language: 'es', keys: plan.keys, choices: { glossLanguage: 'en' } };
  const configFile = await writeConfigInFolder(params);
  expect([configFile, await writeConfigInFolder(params)].map((file) => path.basename(file))).toEqual([
    'es.rerank.config',
    'es-2.rerank.config',
  ]);
  expect(fs.readFileSync(path.join(folder, 'rerank.config'), 'utf8')).toBe('mine');
  const location = { configFile, workingDirectory: folder };
  expect(await languagesOfConfigFile(location)).toEqual(['es']);
  const { config } = (await resolveConfigFile({ ...location, language: 'es', subdirectory: 'out' })).settings;
  expect(config).toMatchObject({ parallelsrc: plan.keys.text, glossLanguage: 'en' });
  expect(config).not.toHaveProperty('language');
  const keys = { text: path.join(folder, 'a\nseed=2') };
  expect(await refusal(writeConfigInFolder({ ...params, keys }))).toMatchObject({ code: 'bad-value' });
});

test('a config is recognised by its keys', async () => {
  const files = { 'hindi.config': 'dictfile=a\nwikisrc=b\nsed=1', 'web.config': '<a text="b"/>', 'a.cfg': 'seed=1' };
  const folder = scratchFolder(files);
  const names = [...Object.keys(files), 'gone'];
  expect(await Promise.all(names.map((name) => isConfigFile(path.join(folder, name))))).toEqual([
    true,
    false,
    false,
    false,
  ]);
});

test('a spec is for training unless it names lists to rerank', async () => {
  const folder = scratchFolder({
    'a.config': 'spec=named.infact',
    'named.infact': '',
    'other.infact': 'model = LinearModel();',
    'master.infact': 'model = LinearModel(); model_file = "m";',
  });
  const config = path.join(folder, 'a.config');
  const useOf = (name: string) => findSpecUse(path.join(folder, name), [config], folder);
  expect(await useOf('named.infact')).toEqual({ isForTraining: true, namedBy: [config] });
  expect(await useOf('other.infact')).toEqual({ isForTraining: true, namedBy: [] });
  expect(await useOf('master.infact')).toEqual({ isForTraining: false, namedBy: [] });
});
