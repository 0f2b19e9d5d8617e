import { expect, test } from 'vitest';
import { openRun } from '../../../server/src/results/runs/stored-run';
import { originalOutput } from '../../support/made-up-rankings';
import { scratchFolder, writeFiles } from '../../support/scratch';

type Name = keyof typeof originalOutput;
const only = (...names: Name[]) => Object.fromEntries(names.map((name) => [name, originalOutput[name]]));
const open = (files: Record<string, string | Uint8Array>) => openRun(scratchFolder(files));
const model = { top1: 1 / 3, top10: 2 / 3, top100: 2 / 3, mrr: 0.5 };
const gato = [
  { word: 'cat', score: 0.75, correct: true },
  { word: 'dog', score: 0.00095, correct: false },
  { word: 'kitten', score: -1.25, correct: true },
];

test("the original script's folder gives a summary, test words and rankings", async () => {
  const run = await open(originalOutput);
  expect(run.record).toBeUndefined();
  expect(run.summary).toMatchObject({
    language: 'es',
    test: { words: 3, reachable: 2, model, baseline: { top1: 1 / 3, mrr: (1 / 3 + 1) / 3 } },
    blind: { words: 2, reachable: 1, model: null },
    lexicon: null,
  });
  expect(await run.ranking('test', 'gato', 10)).toMatchObject({ rank: 1, baselineRank: 3, candidates: gato });
  const { rows } = await run.words({ set: 'test', search: '', filter: 'worse', offset: 0, limit: 9 });
  expect(rows).toMatchObject([{ word: 'niño', best: 'girl' }]);
  expect(await run.reasons('test', 'gato')).toBeNull();
  expect(await run.rankings('blind')).toBeNull();
});

test.each<Name[]>([['test.reranked.scored'], ['test.data.index', 'test.scores']])(
  'from %s without test.rankcompare, the ranks are worked out and there is no baseline',
  async (...names) => {
    const run = await open(only(...names));
    expect(run.summary.test).toEqual({ words: 3, reachable: 2, model, baseline: null });
    expect((await run.ranking('test', 'gato', 10))!.candidates).toEqual(gato);
  },
);

test('the ranks of 0 that the script writes without its lists are no baseline', async () => {
  const run = await open({ 'test.rankcompare': 'gato\tcat\t0\t2\n' });
  expect(run.summary.test).toMatchObject({ baseline: null, model: { mrr: 0.5 } });
  expect(await run.ranking('test', 'gato', 10)).toMatchObject({ rank: 2, candidates: [] });
});

test('files that went through Windows read the same', async () => {
  const resaved = Object.entries(originalOutput).map(([name, text]) => [
    name,
    Buffer.from(`\ufeff${text.replaceAll('\n', ' \r\n')}\r\n`, 'utf16le'),
  ]);
  const [run, plain] = await Promise.all([open(Object.fromEntries(resaved)), open(originalOutput)]);
  expect(await run.rankings('test')).toEqual(await plain.rankings('test'));
});

test('only the 100 best candidates are kept, and the rank counts them all', async () => {
  const lines = Array.from({ length: 300 }, (_, i) => `\t${i === 50 ? '* ' : ''}[${i}] e${i}\n`);
  const run = await open({ 'test.reranked.scored': `<a>\n${lines.join('')}` });
  const { rank, candidates } = (await run.ranking('test', 'a', 1000))!;
  expect([rank, candidates.length, candidates[0].word]).toEqual([250, 100, 'e299']);
});

test.each([
  [{ 'test.rankcompare': 'a\tb\t1\t1\nc\td\t1\n' }, /rankcompare:2.*separated by tabs/],
  [{ 'test.rankcompare': 'a\tb\t1\tfirst\n' }, /rankcompare:1.*Expected a rank/],
  [{ 'test.rankcompare': 'Title\t\t\t\na\tb\t1\t1\n' }, /rankcompare.*a model rank for "Title"/],
  [{ 'test.rankcompare': '' }, /no test word/],
  [{ 'test.reranked.scored': '<a>\n\t[0,5] b\n' }, /scored:2.*\[score\] candidate/],
  [{ 'test.reranked.scored': '\t[1] b\n' }, /scored:1.*before the first candidate/],
  [{ 'test.reranked.scored': '<a>\n<b>\n<a>\n' }, /scored:3.*be consecutive/],
  [{ 'test.data.index': 'a\tb\tTrue\n', 'test.scores': '1\n2\n' }, /line by line/],
  [{ 'test.data.index': 'a\tb\n', 'test.scores': '1\n' }, /index:1.*True or False/],
])('%j is refused with its place and cause', async (files, message) => {
  await expect(open(files)).rejects.toThrow(message);
});

test('the run is read anew once the script has run again', async () => {
  const folder = scratchFolder(originalOutput);
  const run = await openRun(folder);
  expect(await run.isCurrent()).toBe(true);
  writeFiles(folder, { 'test.rankcompare': 'gato\tcat\t1\t1\n' });
  expect(await run.isCurrent()).toBe(false);
});
