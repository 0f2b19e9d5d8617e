import fs from 'node:fs';
import path from 'node:path';
import { gunzipSync } from 'node:zlib';
import { expect, test } from 'vitest';
import { readCountsFile } from '../../../server/src/inputs/counts/counts-file';
import { readModelFile } from '../../../server/src/learning/model-file';
import { formatExperiment } from '../../../server/src/results/export/format-experiment';
import { listRuns } from '../../../server/src/results/runs/history/list-runs';
import { readExperiment } from '../../../server/src/results/runs/records/experiment-record';
import { openReranking } from '../../../server/src/results/runs/stored-reranking';
import { openRun } from '../../../server/src/results/runs/stored-run';
import { refusal } from '../../support/input-files';
import { copyOfVersion1, version1 } from '../../support/stored-fixtures';

const stored = (name: string) => path.join(version1, name);

test('every run of version 1 is listed, and none as damaged', async () => {
  expect((await listRuns(version1)).map(({ place, damage }) => damage ?? place)).toEqual([
    ...['translate', 'sweep', 'cross', 'curve'].map((name) => `experiments/${name}`),
    'reranking/speech',
    'xx',
  ]);
});

test("a language's run opens with its rankings, and its reasons add up to its scores", async () => {
  const run = await openRun(stored('xx'));
  expect(run.summary).toMatchObject({ test: { words: 4, model: { mrr: 1 } }, lexicon: { words: 12 } });
  expect(run.record?.settings).toMatchObject({ l2: 0.1, config: { minfreq: 3, useLog: false } });
  expect((await run.ranking('lexicon', 'fokgvya', 2))?.candidates).toMatchObject([
    { word: 'oixfgaj', score: expect.closeTo(0.3560289, 6), correct: true },
    { word: 'djqlolh', score: expect.closeTo(-0.4211747, 6), correct: false },
  ]);
  expect(await run.ranking('test', 'dpddxez', 1)).toMatchObject({ best: 'ekuiqzf', rank: 1, baselineRank: 1 });

  const explained = [];
  for (const set of ['test', 'blind', 'lexicon'] as const)
    for (const word of (await run.rankings(set))!.words) explained.push(...(await run.reasons(set, word))!);
  expect(explained).toHaveLength(200);
  for (const { score, base, features } of explained)
    expect(features.reduce((sum, { contribution }) => sum + contribution, base)).toBeCloseTo(score, 4);
});

test.each([
  ['linear', [0.7555, -2.599]],
  ['cubic', [1.25056, -2.60458]],
  ['network', [2.41556, -5.58992]],
  ['trees', [0.07391, -1.77178]],
  ['perceptron', [1.47495, -0.63934]],
  ['ensemble', [0.06873, -1.9967]],
])('the %s model scores as it did when it was saved', async (name, scores) => {
  const features = { names: ['x0', 'x1'], columns: [Float32Array.of(0.75, -0.5), Float32Array.of(0.5, 0.25)] };
  const model = await readModelFile(stored(`models/${name}.model`));
  expect([...model.score({ start: Uint32Array.of(0, 2), loss: new Float32Array(2), features })]).toEqual(
    scores.map((score) => expect.closeTo(score, 4)),
  );
});

test('counts open with their words, dates and matrices', async () => {
  const { words, tokenCount, documentDays, byDocument, neighbours } = await readCountsFile(stored('src.counts'));
  const sum = (values: Float32Array) => values.reduce((total, value) => total + value);
  const row = words.indexOf('mrrmwnz');
  expect([words.length, tokenCount, documentDays[1]]).toEqual([12, 864, Date.UTC(2020, 0, 4) / 86_400_000]);
  expect(sum(byDocument.value.subarray(byDocument.start[row], byDocument.start[row + 1]))).toBe(81);
  // 144 lines of six words, each with nine pairs, which count for both words.
  expect(sum(neighbours.value)).toBe(144 * 9 * 2);
});

test.each([
  ['curve', /^1 +4 +75\.0% +100\.0% +0\.875/m],
  ['cross', /model of xx +75\.0% \/ 100\.0%/],
  ['sweep', /l2 0\.1 +\* 1\.000/],
  ['translate', /mrrmwnz \[qiqkfyu\], nothing \[\?\]/],
])('the %s experiment opens with its figures', async (name, line) => {
  expect(formatExperiment((await readExperiment(stored(`experiments/${name}`))).result)).toMatch(line);
});

test('an n-best run opens with its lists', async () => {
  const run = await openReranking(stored('reranking/speech'));
  expect(run.summary).toMatchObject({ bestEpoch: 1, epochs: [{ trainingErrors: 7 }, { trainingErrors: 2 }] });
  expect(await run.list(0, 1, 1)).toMatchObject({
    key: 'utterance 1',
    hypotheses: [{ text: 'we would like to see the knew house', loss: 0.125, originalRank: 5 }],
  });
});

const explain = async (file: string) => (await openRun(path.dirname(file))).reasons('lexicon', 'fokgvya');

test.each<[string, (file: string) => Promise<unknown>]>([
  ['xx/run.json', explain],
  ['xx/lexicon.rankings', explain],
  ['xx/lexicon.reasons', explain],
  ['xx/train.model', readModelFile],
  ['src.counts', readCountsFile],
  ['experiments/curve/run.json', (file) => readExperiment(path.dirname(file))],
  ['reranking/speech/run.json', (file) => openReranking(path.dirname(file))],
])('a newer %s is refused, with the advice to update', async (name, open) => {
  const file = copyOfVersion1()(name);
  const bytes = name.endsWith('.counts') ? gunzipSync(fs.readFileSync(file)) : fs.readFileSync(file);
  fs.writeFileSync(file, bytes.toString('latin1').replace(/(^rerank-lab \w+ |"version": )1/, '$19'), 'latin1');
  expect(await refusal(open(file))).toMatchObject({
    file,
    code: 'newer-format',
    message: expect.stringMatching(/version 9.*Update Rerank Lab/),
  });
});
