import fs from 'node:fs';
import path from 'node:path';
import { expect, test } from 'vitest';
import { explainColumn } from '../../../server/src/induction/features/built-in/built-in-features';
import { describeObstacle, describeScope } from '../../../server/src/protocol/comparison-wording';
import { createRunQueries } from '../../../server/src/results/queries/run-queries';
import { scratchFolder } from '../../support/scratch';
import { corporaConfig, dictionaryText, toyLanguage } from '../../support/toy-language';
import { runFolder, train } from '../../support/training';

const { pairs, files } = toyLanguage({ overlap: 0.2, documents: 20 });
const config = `${corporaConfig}spec=my.infact\n`;
const specWith = (features: string) => `Feature[] features = {\n${features}\n};\nmodel = LinearModel();\n`;
const queries = createRunQueries(explainColumn);

/** Each run is in a project folder of its own, as if the project had been moved in between. */
async function runOf(changedFiles = {}, moreConfig = '', flags: { language?: string; l2?: number } = {}) {
  const folder = scratchFolder({ ...files, 'my.infact': specWith('ContextSimilarity()'), ...changedFiles });
  await train(folder, config + moreConfig, flags);
  return path.join(folder, 'out', flags.language ?? 'xx');
}

const compare = (before: string, after: string) => queries['rerank/comparison']({ before, runFolder: after });

test('a comparison names the keys, flags, features and lines that differ, and nothing else', async () => {
  const before = await runOf();
  const after = await runOf({ 'my.infact': specWith('ContextSimilarity(),\nIdenticalWords()') }, 'trainAmount=0.5', {
    l2: 0.1,
  });
  const { setup, results } = await compare(before, after);
  expect(setup).toEqual({
    settings: [
      { name: 'trainAmount', before: '1', after: '0.5' },
      { name: '--l2', before: '0', after: '0.1' },
    ],
    features: { added: [expect.stringMatching(/ident/i)], removed: [] },
    inputs: [{ file: 'my.infact', change: 'changed' }],
    sources: [
      {
        file: 'my.infact',
        lines: [
          { change: 'removed', line: 2, text: 'ContextSimilarity()' },
          { change: 'added', line: 2, text: 'ContextSimilarity(),' },
          { change: 'added', line: 3, text: 'IdenticalWords()' },
        ],
      },
    ],
  });
  const summary = await queries['rerank/summary']({ runFolder: after });
  expect(results.map(({ scope }) => scope)).toEqual(['test', 'blind']);
  expect(results[1].after.mrr).toBeCloseTo(summary.blind.model!.mrr);
});

test('a grown dictionary is compared on the words held out in both, and says so', async () => {
  const before = await runOf({ 'dict.tsv': dictionaryText(pairs.slice(0, 60)) });
  const comparison = await compare(before, await runOf());
  const { results, runs, setup } = comparison;
  expect(setup!.inputs).toEqual([{ file: 'dict.tsv', change: 'changed' }]);
  expect(results).toMatchObject([{ scope: 'shared' }]);
  expect(results[0].words).toBeLessThan(runs.before.heldOut);
  expect(describeScope(results[0], comparison)).toContain(
    `the ${results[0].words} words that both held out, test and blind together, out of ${runs.before.heldOut} before and ${runs.after.heldOut} after`,
  );
});

test('runs that cannot be paired say why', async () => {
  const before = await runOf({ 'dict.tsv': dictionaryText(pairs.slice(0, 45)) });
  const reasonAgainst = async (after: string) => {
    const comparison = await compare(before, after);
    expect(comparison.results).toEqual([]);
    return describeObstacle(comparison);
  };
  expect(await reasonAgainst(await runOf({ 'dict.tsv': dictionaryText(pairs.slice(45)) }))).toContain('No word is');
  expect(await reasonAgainst(await runOf({}, '', { language: 'yy' }))).toContain('different languages, xx and yy');
  expect(await reasonAgainst(await runOf({}, 'doClassification=false'))).toContain('no ranking by a model');
});

test("a folder of the original script's is analysed and compared, though it has no record", async () => {
  const folder = scratchFolder(files);
  const { test: measured } = await train(folder, corporaConfig, { l2: 0.1 });
  const reports = ['test.rankcompare', 'test.reranked.scored'].map((name) => [
    `xx/${name}`,
    fs.readFileSync(path.join(runFolder(folder), name), 'utf8'),
  ]);
  const original = path.join(scratchFolder(Object.fromEntries(reports)), 'xx');

  const analyse = (third: 'test' | 'blind') => queries['rerank/analysis']({ runFolder: original, third });
  expect((await analyse('test')).scores.model!.mrr.value).toBeCloseTo(measured.model!.mrr);
  expect((await analyse('blind')).scores).toEqual({ model: null, baseline: null });
  expect(await compare(original, runFolder(folder))).toMatchObject({
    setup: null,
    results: [{ scope: 'test', words: measured.words, gained: 0, lost: 0, retranslated: 0 }],
  });
});

test('a run with no model, no counts or no baseline is analysed as far as it can be', async () => {
  const folder = scratchFolder(files);
  const analyse = () => queries['rerank/analysis']({ runFolder: runFolder(folder), third: 'blind' });

  const { blind } = await train(folder, `${corporaConfig}doClassification=false`);
  const withoutModel = await analyse();
  expect(withoutModel).toMatchObject({ scores: { model: null }, gain: null });
  expect(withoutModel.scores.baseline!.mrr.value).toBeCloseTo(blind.baseline!.mrr);

  const { trainingCurves } = await train(folder, `${corporaConfig}readData=false`, { l2: 0.1 });
  expect(trainingCurves).toMatchObject([{ model: 'LinearModel', measure: 'logistic loss with penalties' }]);
  expect(await analyse()).toMatchObject({ gain: { mrr: { p: expect.any(Number) } }, byFrequency: [] });

  fs.rmSync(path.join(runFolder(folder), 'blind.rankcompare'));
  await train(folder, `${corporaConfig}readData=false`, { l2: 0.1 });
  expect(await analyse()).toMatchObject({ scores: { baseline: null, model: expect.any(Object) }, gain: null });
});
