import fs from 'node:fs';
import path from 'node:path';
import { expect, test } from 'vitest';
import { inlineWorkers } from '../../../../server/src/base/threads/task';
import { createGlobalContext } from '../../../../server/src/induction/authoring/services';
import { paperFeatures } from '../../../../server/src/induction/features/built-in/paper/paper-features';
import { trainLanguage } from '../../../../server/src/induction/training/train-language';
import { featureImportance } from '../../../../server/src/learning/evaluation/feature-importance';
import type { Model } from '../../../../server/src/learning/models/model';
import type { WordSet } from '../../../../server/src/protocol/run';
import { openRun } from '../../../../server/src/results/runs/stored-run';
import { linear } from '../../../support/learning';
import { scratchFolder, writeFiles } from '../../../support/scratch';
import { corporaConfig, dictionaryText, toyLanguage } from '../../../support/toy-language';
import { load, runFolder, train } from '../../../support/training';

const { pairs, files } = toyLanguage();
const config = `${corporaConfig}spec=spec.infact\n`;
const spec = (model: string) => ({ 'spec.infact': `features = {PaperFeatures()};\nmodel = ${model};` });
const workspace = (model = 'LinearModel()', entries: readonly (readonly string[])[] = pairs) =>
  scratchFolder({ ...files, 'dict.tsv': dictionaryText(entries), ...spec(model) });
const fileOf = (folder: string, name: string) => path.join(runFolder(folder), name);

async function wordsOf(folder: string, set: WordSet) {
  const run = await openRun(runFolder(folder));
  return { run, rows: (await run.words({ set, search: '', offset: 0, limit: 100 })).rows };
}

async function checkSums(folder: string, sets: WordSet[] = ['test', 'blind', 'lexicon']) {
  for (const set of sets) {
    const { run, rows } = await wordsOf(folder, set);
    expect(rows.length).toBeGreaterThanOrEqual(30);
    for (const { word } of rows) {
      const reasons = (await run.reasons(set, word))!;
      expect(reasons.slice(0, 10)).toMatchObject((await run.ranking(set, word, 10))!.candidates);
      for (const { score, base, features } of reasons) {
        expect(features.reduce((sum, { contribution }) => sum + contribution, base)).toBeCloseTo(score, 3);
      }
    }
  }
}

test.each(['LinearModel()', 'NeuralNetwork()', 'BoostedTrees()', 'PerceptronModel(name("p"))', 'DefaultModel()'])(
  'the base and the contributions add up to the score under %s',
  async (model) => {
    const folder = workspace(model);
    const { featureImportance } = await train(folder, config);
    await checkSums(folder);
    expect(featureImportance![0].importance).toBeGreaterThan(0);
  },
);

test('a model that cannot be read back has its contributions stored', async () => {
  const model: Model = {
    train: async (...given) => ({ ...(await linear().train(...given)), save: () => ({ type: 'Unknown' }) }),
  };
  const folder = workspace();
  const plan = await load(folder, config);
  const open = () => ({
    readers: async () => ({}),
    tokenizer: async () => undefined,
    recipe: async () => ({ features: paperFeatures, model }),
  });
  const host = { workers: inlineWorkers, onProgress() {}, onLog() {}, context: createGlobalContext() };
  await trainLanguage({ ...plan, recipe: { ...plan.recipe, open } }, host);
  expect((await (await openRun(runFolder(folder))).rankings('test'))?.reasons?.modelHash).toBeNull();
  await checkSums(folder);
});

test('a correct candidate is explained however badly it lost, and has the rank that the baseline gave it', async () => {
  const entries = pairs.map(([word, english], i) => [word, i % 4 === 0 ? pairs.at(i - 37)![1] : english]);
  const folder = workspace('LinearModel()', entries);
  await train(folder, config);
  const { run, rows } = await wordsOf(folder, 'test');
  const lost = rows.filter(({ rank }) => rank !== null && rank > 11);
  expect(lost).not.toEqual([]);
  for (const { word } of lost) {
    const { baselineRank, translations } = (await run.ranking('test', word, 1))!;
    const further = (await run.reasons('test', word))!.slice(10);
    expect(further).toMatchObject([{ word: translations[0], correct: true, baselineRank }]);
  }
});

test('a run from .data files explains its own rows, and the kept lexicon is explained as before', async () => {
  const folder = workspace();
  await train(folder, `${config}writeData=true`);
  const { run, rows } = await wordsOf(folder, 'test');
  const valuesOf = async (stored: typeof run) => {
    const { features } = (await stored.reasons('test', rows[0].word))!.find(({ correct }) => correct)!;
    return Object.fromEntries(
      features.filter(({ value }) => value).map(({ name, value }) => [name, value!.toFixed(3)]),
    );
  };
  const [values, lexicon] = [await valuesOf(run), await run.reasons('lexicon', pairs[0][0])];

  writeFiles(folder, spec('BoostedTrees()'));
  await train(folder, `${config}readData=false`);
  await checkSums(folder);
  const later = await openRun(runFolder(folder));
  expect(await valuesOf(later)).toEqual(values);
  expect(await later.reasons('lexicon', pairs[0][0])).toEqual(lexicon);

  const { featureImportance } = await train(folder, `${config}readData=false\ndoClassification=false`);
  expect(featureImportance).toBeUndefined();
  expect(await (await openRun(runFolder(folder))).reasons('test', rows[0].word)).toBeNull();
});

const flipLastByte = (bytes: Buffer) => bytes.map((byte, i) => (i === bytes.length - 1 ? byte ^ 1 : byte));

test.each([
  ['damaged-file', 'test.reasons', flipLastByte],
  ['damaged-file', 'test.reasons', (bytes: Buffer) => bytes.subarray(0, -4)],
  ['damaged-file', 'test.reasons', (_: Buffer, folder: string) => fs.readFileSync(fileOf(folder, 'lexicon.reasons'))],
  ['newer-format', 'test.reasons', (bytes: Buffer) => bytes.fill('2', bytes.indexOf('1'), bytes.indexOf('\n'))],
  ['wrong-format', 'test.reasons', () => Buffer.from('text')],
  ['other-model', 'train.model', (_: Buffer, folder: string) => fs.readFileSync(fileOf(folder, 'lexicon.model'))],
])('%s names %s, and the ranking is still given', async (code, name, spoil) => {
  const folder = workspace();
  await train(folder, config);
  const file = fileOf(folder, name);
  fs.writeFileSync(file, spoil(fs.readFileSync(file), folder));
  const { run, rows } = await wordsOf(folder, 'test');
  const { word } = rows.at(-1)!;
  await expect(run.reasons('test', word)).rejects.toMatchObject({ problems: [{ code, file }] });
  expect((await run.ranking('test', word, 3))!.candidates).toHaveLength(3);
});

test("a feature is important as far as it sets a word's candidates apart", () => {
  const candidate = (contributions: Record<string, number>) => ({
    place: 1,
    base: 0,
    features: Object.entries(contributions).map(([name, contribution]) => ({ name, value: 1, contribution })),
  });
  const words = [
    [candidate({ level: 9, telling: 4 }), candidate({ level: 9 })],
    [candidate({ level: -9, telling: 1 }), candidate({ level: -9, telling: -1 })],
  ];
  expect(featureImportance(words)).toEqual([
    { name: 'telling', importance: 1.5 },
    { name: 'level', importance: 0 },
  ]);
});
