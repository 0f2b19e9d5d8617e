import { expect, test } from 'vitest';
import { indicator } from '../../../server/src/base/collections/sparse-matrix';
import { inlineWorkers } from '../../../server/src/base/threads/task';
import { createGlobalContext } from '../../../server/src/induction/authoring/services';
import type { Feature, FeatureContext } from '../../../server/src/induction/features/feature';
import { mapPairs } from '../../../server/src/induction/similarity/pairs';
import { wordLists } from '../../../server/src/induction/similarity/ranked-lists';
import { startLanguage } from '../../../server/src/induction/training/open-language';
import { histogramOf } from '../../../server/src/induction/trial/histogram';
import { readTrialData } from '../../../server/src/induction/trial/trial-data';
import { scoreOneWord, tryFeature } from '../../../server/src/induction/trial/try-feature';
import { openRun } from '../../../server/src/results/runs/stored-run';
import { scratchFolder, writeFiles } from '../../support/scratch';
import { corporaConfig, dictionaryText, toyLanguage } from '../../support/toy-language';
import { load, outputLines, runFolder, train } from '../../support/training';

const { pairs, files } = toyLanguage({ words: 300, documents: 150, overlap: 0.2 });
const answers = new Map(pairs);
const config = `${corporaConfig}spec=x.infact\n`;
// Frequencies and a few proposals make a weak run, which leaves room to gain.
const spec = 'features = {WordStatistics(), SpellingSimilarity(proposals(50))}; model = LinearModel();';

async function trained() {
  const folder = scratchFolder({ ...files, 'x.infact': spec });
  return { folder, summary: await train(folder, config) };
}

async function readData(folder: string) {
  const host = { workers: inlineWorkers, onProgress() {}, onLog() {}, context: createGlobalContext() };
  const start = await startLanguage(await load(folder, config), host);
  return readTrialData(start, await openRun(runFolder(folder)), runFolder(folder));
}

const wordsOf = (folder: string, set: string) =>
  outputLines(folder, `${set}.rankcompare`).map((line) => line.split('\t')[0]);

function tried(score: (word: string, candidate: string, context: FeatureContext) => number, proposes = false) {
  const feature: Feature = {
    prepare(context) {
      const { foreign, english } = context.evidence;
      const translations = foreign.spellings.map((word) => english.vocabulary.idOf(answers.get(word)!));
      const lists = [wordLists(indicator(translations, english.vocabulary.size))];
      return {
        names: ['F'],
        proposers: proposes ? [() => Promise.resolve(lists)] : [],
        columns: (some) => [
          mapPairs(some, (word, other) => score(foreign.spellings[word], english.spellings[other], context)),
        ],
      };
    },
  };
  return { spec: 'F()', place: { file: 'f.factory.ts' }, construct: () => Promise.resolve(feature) };
}

const knowing = (word: string, candidate: string) => Number(answers.get(word) === candidate);

const noise = (word: string, candidate: string) => (word.charCodeAt(2) * 31 + candidate.charCodeAt(4) * 17) % 13;
const codesOf = ({ warnings }: { warnings: { code: string }[] }) => warnings.map(({ code }) => code);

test('a feature that knows the answers helps by all that the stored candidates allow, whatever its sign', async () => {
  const { folder, summary } = await trained();
  const { mrr, top100 } = summary.test.model!;
  const data = await readData(folder);
  for (const sign of [1, -1]) {
    const trial = await tryFeature(
      tried((word, candidate) => sign * knowing(word, candidate)),
      data,
    );
    expect(trial).toMatchObject({ verdict: 'helps', words: summary.test.words, lost: 0, warnings: [] });
    expect([trial.run.mrr, trial.alone.mrr, trial.gain.mrr]).toEqual(
      [mrr, top100, top100 - mrr].map((value) => expect.closeTo(value, 5)),
    );
    const [{ word, before, after }] = trial.changedWords.gained;
    expect([after, before.rank! > 10]).toEqual([{ rank: 1, best: answers.get(word) }, true]);
  }
  expect(top100).toBeLessThan(0.9);
  expect((await tryFeature(tried(knowing, true), data)).alone.mrr).toBe(1);
});

test('noise, a constant, a repeat and a leak are each told apart', async () => {
  const data = await readData((await trained()).folder);
  const judge = async (score: Parameters<typeof tried>[0]) => {
    const trial = await tryFeature(tried(score), data);
    return [trial.verdict, ...codesOf(trial)];
  };
  expect(await judge(noise)).toEqual(['unclear']);
  expect(await judge(() => 3)).toEqual(['constant', 'constant-feature']);
  expect(await judge((word) => word.charCodeAt(0))).toEqual(['unclear', 'constant-feature']);
  expect(
    await judge((_, candidate, { evidence: { english } }) => -(english.count[english.vocabulary.idOf(candidate)] ** 2)),
  ).toEqual(['unclear', 'repeated-feature']);
  expect(
    await judge(
      (word, candidate, { seed }) =>
        noise(word, candidate) - 20 * Number(seed.translationsOf(word).includes(candidate)),
    ),
  ).toEqual(['leaks', 'leaking-feature']);
});

test('no blind word is scored, and no held-out word is in the seed, even after the dictionary has changed', async () => {
  const { folder } = await trained();
  const [test, blind] = [wordsOf(folder, 'test'), wordsOf(folder, 'blind')];
  // So few words are divided in turn, not by their spelling, which moves them to other thirds.
  writeFiles(folder, { 'dict.tsv': dictionaryText(pairs.slice(0, 60)) });
  const data = await readData(folder);
  const scored = new Set<string>();
  await tryFeature(
    tried((word) => scored.add(word).size),
    data,
  );
  expect(data.warnings).toMatchObject([{ code: 'changed-input', file: expect.stringMatching(/dict\.tsv$/) }]);
  expect(scored.size).toBeGreaterThan(test.length);
  expect(blind.filter((word) => scored.has(word))).toEqual([]);
  expect([...test, ...blind].filter((word) => data.seed.has(word))).toEqual([]);

  await expect(scoreOneWord(tried(knowing), data, blind[0])).rejects.toThrow("not one of this run's test words");
  const { candidates } = await scoreOneWord(tried(knowing, true), data, test[0].toUpperCase());
  expect(candidates.filter(({ isCorrect }) => isCorrect)).toEqual([
    { word: answers.get(test[0]), isCorrect: true, values: [1] },
  ]);
});

test('a run whose text has lost a word is refused', async () => {
  const { folder } = await trained();
  writeFiles(folder, { 'src.jsonl': files['src.jsonl'].replaceAll(wordsOf(folder, 'test')[0], 'other') });
  await expect(readData(folder)).rejects.toThrow('The text has changed since this run');
});

test('an outlier does not widen the bins of a histogram', () => {
  const values = Float32Array.from({ length: 400 }, (_, i) => (i === 0 ? 1e6 : i % 13));
  const { edges, right, wrong } = histogramOf(
    'F',
    values,
    values.map((value) => Number(value !== 12)),
  );
  expect([edges[0], edges[12], right.at(-1)]).toEqual([0, 12, 1]);
  expect(wrong.reduce((sum, share) => sum + share)).toBeCloseTo(1);
});
