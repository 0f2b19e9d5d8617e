import { expect, test } from 'vitest';
import { inlineWorkers } from '../../../../server/src/base/threads/task';
import { createGlobalContext } from '../../../../server/src/induction/authoring/services';
import { prepareExperimentData } from '../../../../server/src/induction/experiments/experiment-data';
import { explainColumn } from '../../../../server/src/induction/features/built-in/built-in-features';
import { allRows, prepareRows } from '../../../../server/src/induction/features/feature-rows';
import { dictionaryMatrix } from '../../../../server/src/induction/features/labels';
import { startLanguage } from '../../../../server/src/induction/training/open-language';
import { Dictionary } from '../../../../server/src/inputs/dictionary/dictionary';
import shipped from '../../../../server/src/learning/models/pretrained/parallel-model.json';
import { openRun } from '../../../../server/src/results/runs/stored-run';
import { scratchFolder } from '../../../support/scratch';
import { bitextFiles, parallelConfig, toyBitext, withDictionary } from '../../../support/toy-bitext';
import { load, runFolder, train } from '../../../support/training';

const toy = toyBitext();
const small = toyBitext({ segments: 60 });

async function trained(files: Record<string, string>, config = withDictionary) {
  const folder = scratchFolder(files);
  const summary = await train(folder, config);
  const run = await openRun(runFolder(folder));
  const best = async (word: string) => (await run.ranking('lexicon', word, 1))?.candidates[0];
  const shareRight = async (pairs: string[][]) =>
    (await Promise.all(pairs.map(([word]) => best(word)))).filter((found, i) => found?.word === pairs[i][1]).length /
    pairs.length;
  return { summary, codes: summary.warnings.map(({ code }) => code), run, best, shareRight };
}

async function prepared(files: Record<string, string>) {
  const host = { workers: inlineWorkers, onProgress() {}, onLog() {}, context: createGlobalContext() };
  const start = await startLanguage(await load(scratchFolder(files), withDictionary), host);
  return prepareExperimentData(start, () => {});
}

test('a run measures held-out words, calibrates on them, and ranks words that are seen once', async () => {
  const once = new Set(toy.seenOnce);
  const known = toy.pairs.filter((pair) => !once.has(pair));
  const { summary, codes, run, shareRight } = await trained(bitextFiles(toy.segments, known));
  expect(codes).toEqual([]);
  expect(summary.blind.model?.top1).toBeGreaterThan(0.85);
  expect(summary.calibration?.words).toBe(summary.test.words + summary.blind.words);
  expect(summary.calibration?.error).toBeLessThan(0.15);
  expect(toy.seenOnce.length).toBeGreaterThan(30);
  expect(await shareRight(toy.seenOnce)).toBeGreaterThan(0.7);
  const probabilities = (await run.ranking('lexicon', known[0][0], 10))!.candidates.map((each) => each.probability!);
  expect(probabilities).toEqual(probabilities.toSorted((a, b) => b - a));
  expect(probabilities[0]).toBeGreaterThan(0.5);
});

test('with no dictionary, words and phrases are still found, and a hint says why there is no accuracy', async () => {
  const { summary, best, shareRight } = await trained(toy.files, parallelConfig);
  expect(summary).toMatchObject({ test: { words: 0, model: null }, calibration: { words: 0, error: null } });
  expect(summary.warnings).toMatchObject([{ code: 'no-accuracy', message: expect.stringContaining('no dictionary') }]);
  expect(await shareRight(toy.pairs)).toBeGreaterThan(0.8);
  const [word, gloss] = toy.compounds[0];
  expect(await best(word)).toMatchObject({ phrase: gloss, word: expect.toBeOneOf(gloss.split(' ')) });
  expect((await best(word))?.probability).toBeGreaterThan(0);
});

test.each([
  [2, ['no-accuracy']],
  [6, []],
])('a dictionary of %i words is enough to rank every word', async (size, expected) => {
  const { codes, shareRight } = await trained(bitextFiles(small.segments, small.pairs.slice(0, size)));
  expect(codes).toEqual(expected);
  expect(await shareRight(small.pairs)).toBeGreaterThan(0.5);
});

test('the two sides can be swapped', async () => {
  const segments = toy.segments.map(({ text, translation }) => ({ text: translation, translation: text }));
  const { summary, codes } = await trained(
    bitextFiles(
      segments,
      toy.pairs.map(([word, gloss]) => [gloss, word]),
    ),
  );
  expect(codes).toEqual([]);
  expect(summary.blind.model?.top1).toBeGreaterThan(0.8);
});

test('glosses of several words teach and count', async () => {
  const segments = small.segments.map(({ text, translation }) => ({ text, translation: `il ${translation} il` }));
  const [plain, longer] = await Promise.all(
    ['', 'il '].map((particle) =>
      trained(
        bitextFiles(
          segments,
          small.pairs.map(([word, gloss]) => [word, particle + gloss]),
        ),
      ),
    ),
  );
  expect(longer.codes).toEqual([]);
  expect(longer.summary.test.words).toBe(plain.summary.test.words);
  expect(longer.summary.test.model?.top1).toBeGreaterThan(0.6);
  expect(await longer.best(small.pairs[0][0])).toMatchObject({ word: small.pairs[0][1], correct: true });
});

test('held-out translations reach neither the aligner nor the features', async () => {
  const before = await prepared(small.files);
  const { words } = before.evidence.foreign.vocabulary;
  // Each held-out word gains a wrong translation from one of its own segments.
  const added = [...before.split.test, ...before.split.blind].map((id): [string, string] => {
    const { translation } = small.segments.find(({ text }) => text.split(' ').includes(words[id]))!;
    return [words[id], translation.split(' ').at(-1)!];
  });
  const after = await prepared(bitextFiles(small.segments, [...small.pairs, ...added]));
  expect(after.rows.test[0].loss).not.toEqual(before.rows.test[0].loss);
  const columnsOf = ({ rows }: typeof before) =>
    [rows.training, ...rows.test, ...rows.blind].map((each) => each.features);
  expect(columnsOf(after)).toEqual(columnsOf(before));
});

test("a word's features do not depend on its own entry", async () => {
  const { evidence, recipe, features } = await prepared(small.files);
  const [word] = small.seenOnce[0];
  const { translation } = small.segments.find(({ text }) => text.split(' ').includes(word))!;
  const glosses = [...new Set(translation.split(' '))].filter(({ length }) => length > 3);
  async function rowsWith(gloss: string) {
    const seed = new Dictionary([...small.pairs.filter(([other]) => other !== word), [word, gloss]]);
    const maker = await prepareRows(recipe.features, { ...features, seed }, dictionaryMatrix(seed, evidence));
    const columns: Record<string, number[]> = {};
    for await (const rows of allRows(maker, Int32Array.of(evidence.foreign.vocabulary.idOf(word))))
      maker.names.forEach((name, i) => (columns[name] = [...rows.features.columns[i]]));
    return columns;
  }
  expect(await rowsWith(glosses[0])).toEqual(await rowsWith(glosses[1]));
});

test('every column has a meaning, and the shipped model needs no other column', async () => {
  const { names } = (await prepared(small.files)).rows.training.features;
  expect(names.filter((name) => !explainColumn(name).meaning)).toEqual([]);
  expect(shipped.network.names.length).toBeGreaterThan(0);
  expect(shipped.network.names.filter((name) => !names.includes(name))).toEqual([]);
});
