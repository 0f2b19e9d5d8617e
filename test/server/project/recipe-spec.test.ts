import fs from 'node:fs';
import path from 'node:path';
import { expect, test } from 'vitest';
import { evaluateSpec, problemsOf } from '../../../server/src/project/spec-file';
import { refusal } from '../../support/input-files';
import { scratchFolder } from '../../support/scratch';
import { corporaConfig, toyLanguage } from '../../support/toy-language';
import { listsConfig, numberedPairs, toyLists } from '../../support/toy-lists';
import { load, outputLines, runFolder, train } from '../../support/training';

const { files } = toyLanguage();
const withSpec = (spec: string) => scratchFolder({ ...files, 'x.infact': spec });
const config = `${corporaConfig}spec=x.infact\n`;
const savedModel = (folder: string) => JSON.parse(outputLines(folder, 'train.model').join('')).model;

test.each([
  'LinearModel(loss("listwise"), degree(2), l2(0.001))',
  'NeuralNetwork(units(4))',
  'BoostedTrees(rounds(30), min_leaf_weight(0.1))',
  'PerceptronModel(name("p"))',
  'MiraStyleModel(name("m"))',
  'Ensemble(models({LinearModel(), DefaultModel()}))',
])('%s learns to translate', async (model) => {
  const folder = withSpec(`features = {Signal(name("wiki-topic")), CandidateRarity()}; model = ${model};`);
  expect((await train(folder, config)).blind.model?.top1).toBeGreaterThan(0.8);
});

test('the features of a spec name the weights, also when the rows are read back', async () => {
  const folder = withSpec('features = {IdfRatio(), DocumentSimilarity(prefix(3))}; model = LinearModel(l2(0.1));');
  const first = await train(folder, `${config}writeData=true`);
  const { names } = savedModel(folder);
  expect(names.slice(0, 3)).toEqual(['idf-ratio', 'wiki-documents-prefix3', 'wiki-documents-prefix3-csls']);
  expect((await train(folder, `${config}readData=false`)).test.model).toEqual(first.test.model);
  expect(savedModel(folder).names).toEqual(names);
  expect(outputLines(folder, 'run.json').join()).toContain(JSON.stringify(path.join(folder, 'x.infact')));
});

test('the default recipe, spelled out, is the same as none', async () => {
  const folder = withSpec('features = {DefaultFeatures()}; model = DefaultModel();');
  await train(folder, corporaConfig);
  const expected = outputLines(folder, 'lexicon.tsv');
  fs.rmSync(runFolder(folder), { recursive: true });
  await train(folder, config);
  expect(outputLines(folder, 'lexicon.tsv')).toEqual(expected);
});

test.each([
  [{}, 'Ensemble'],
  [{ l1: 0.001 }, 'LinearModel'],
  [{ nn: 3 }, 'NeuralNetwork'],
])('with the flags %j the model is a %s', async (flags, type) => {
  const folder = withSpec('features = {PaperFeatures()};');
  await train(folder, config, flags);
  expect(savedModel(folder).type).toBe(type);
});

test("the default features run on Babel's lists, and say what they leave out", async () => {
  const folder = scratchFolder({
    ...toyLists(numberedPairs(12)),
    'x.infact': 'features = {PaperFeatures(), DefaultFeatures()};',
  });
  expect(await train(folder, `${listsConfig}spec=x.infact`)).toMatchObject({
    blind: { model: { top10: 1 } },
    warnings: [{ code: 'needs-corpora' }],
  });
});

test.each([
  ['\nmodel = LinearModel(l1(1));', 2],
  ['\n\nFeature[] features = {};', 3],
  ['model = Ensemble(\nmodels({}));', 2],
  ['\nfeatures = IdfRatio();', 2],
])('the spec %j is refused at its line', async (spec, line) => {
  const folder = withSpec(spec);
  expect(await refusal(load(folder, config))).toMatchObject({ file: path.join(folder, 'x.infact'), line });
});

test('a spec that sets nothing, or overrides a flag, gets a warning', async () => {
  expect((await load(withSpec('modle = LinearModel();'), config)).warnings).toMatchObject([
    { code: 'unused-variable' },
    { code: 'unused-spec' },
  ]);
  expect((await load(withSpec('model = LinearModel();'), config, { l2: 1 })).warnings).toMatchObject([
    { code: 'unused-flag', line: 1 },
  ]);
});

test.each([
  ['non-finite-score', 'model = NeuralNetwork(learning_rate(1.0e30));'],
  ['non-finite-score', 'model = PerceptronModel(name("p"), step_size(1.0e308));'],
  ['constant-features', 'features = {Signal(name("crawls-time"))}; model = BoostedTrees();'],
  ['constant-features', 'features = {VectorSimilarity()};'],
])('%s: %s stops the run, and blames the spec', async (code, spec) => {
  const folder = withSpec(`features = {PaperFeatures()}; ${spec}`);
  expect(await refusal(train(folder, config))).toMatchObject({ code, file: path.join(folder, 'x.infact') });
});

test.each([
  [
    'features = {IdfRatio()}; modle = LinearModel();',
    ['Nothing reads "modle", so it has no effect. Did you mean "model"?'],
  ],
  ['feature = {IdfRatio()};', ['Nothing reads "feature", so it has no effect. Did you mean "features"?']],
  ['penalty = 0.5; model = LinearModel();', ['Nothing reads "penalty", so it has no effect.']],
  ['penalty = 0.5; model = LinearModel(l2(penalty));', []],
  ['import "shared.infact"; model = strict;', []],
])('checking and training warn alike of the unread variables in %s', async (spec, messages) => {
  const shared = 'strict = LinearModel(l2(1.0)); loose = LinearModel();';
  const folder = scratchFolder({ ...files, 'x.infact': spec, 'shared.infact': shared });
  const check = async (file: string) => problemsOf(await evaluateSpec({ file }, { workingDirectory: folder }));
  const checked = await check('x.infact');
  expect(checked.map(({ message }) => message)).toEqual(messages);
  expect((await load(folder, config)).warnings.filter(({ code }) => code === 'unused-variable')).toEqual(checked);
  expect(await check('shared.infact')).toEqual([]);
});

test('training warns of a variable that only run-model reads', async () => {
  const { warnings } = await load(withSpec('model = LinearModel();\nmax_epochs = 5;'), config);
  expect(warnings).toMatchObject([{ code: 'unused-variable', line: 2 }]);
});
