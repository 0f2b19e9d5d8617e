import { createHash } from 'node:crypto';
import fs from 'node:fs';
import path from 'node:path';
import { expect, test } from 'vitest';
import { inlineWorkers } from '../../../../server/src/base/threads/task';
import { createGlobalContext } from '../../../../server/src/induction/authoring/services';
import { trainLanguage } from '../../../../server/src/induction/training/train-language';
import { openRun } from '../../../../server/src/results/runs/stored-run';
import { refusal } from '../../../support/input-files';
import { scratchFolder, writeFiles } from '../../../support/scratch';
import { listsConfig, numberedPairs, toyLists } from '../../../support/toy-lists';
import { load, outputLines, runFolder, train } from '../../../support/training';

const workspace = (extra = {}) => scratchFolder({ ...toyLists(numberedPairs(12)), ...extra });
const wordsIn = (folder: string, name: string) => [
  ...new Set(outputLines(folder, name).map((line) => line.split('\t')[0])),
];

function featuresOf(folder: string, pair: string) {
  const row = outputLines(folder, 'test.data.index').findIndex((line) => line.startsWith(`${pair}\t`));
  const cells = outputLines(folder, 'test.data')[row].split(' ').slice(2);
  return Object.fromEntries(cells.map((cell) => cell.split(':').map(Number)));
}

test('the model learns which signal to trust, and every output file is written', async () => {
  const folder = workspace();
  const { test: result, blind } = await train(folder, listsConfig);
  expect(result).toMatchObject({ words: 4, reachable: 4, baseline: { top1: 0, top10: 1 }, model: { top1: 1, mrr: 1 } });
  expect(blind.model?.top1).toBe(1);

  expect(wordsIn(folder, 'train.data.index')).toEqual(['f00', 'f03', 'f06', 'f09']);
  expect(wordsIn(folder, 'blind.data.index')).toEqual(['f02', 'f05', 'f08', 'f11']);
  expect(outputLines(folder, 'test.data.index').slice(0, 3)).toEqual([
    'f01\te02\tFalse',
    'f01\te03\tFalse',
    'f01\te01\tTrue',
  ]);
  expect(outputLines(folder, 'test.data')[2]).toBe('+1 | 1:0.479 2:3 3:0.479 4:0.479 5:0.9 16:0.2543348 17:1 18:1');
  expect(outputLines(folder, 'test.predictions')).toHaveLength(12);
  expect(outputLines(folder, 'test.reranked.scored').slice(0, 2)).toEqual([
    '<f01>',
    `\t* [${outputLines(folder, 'test.scores')[2]}] e01`,
  ]);
  expect(outputLines(folder, 'test.rankcompare')[0]).toBe('f01\te01\t2\t1');
  expect(outputLines(folder, 'train.model.readable')[4]).toMatch(/^wiki-topic\t\d/);
  expect(outputLines(folder, 'xx.NoEnRanked')).toEqual([]);
});

test('a word outside the dictionary gets a ranking, and one with no correct candidate is a miss', async () => {
  const pairs = numberedPairs(11).with(1, ['f01', 'unlisted']);
  const folder = workspace({ 'dict.tsv': pairs.map((pair) => pair.join('\t')).join('\n') });
  const summary = await train(folder, listsConfig);
  expect(summary).toMatchObject({
    test: { words: 4, reachable: 3, model: { top100: 0.75 } },
    lexicon: { words: 12, notInDictionary: 1 },
  });
  expect(outputLines(folder, 'xx.NoEnRanked')).toEqual(['f01\tunlisted']);
  expect(outputLines(folder, 'test.rankcompare')[0]).toBe('f01\tunlisted\t9999999\t9999999');
  expect(outputLines(folder, 'lexicon.tsv').at(-3)).toMatch(/^f11\te11\t[-\d.]+\t1$/);
});

test("the wiki edit list overrides the crawls', and missing counts follow the original's rules", async () => {
  const folder = workspace({
    'xx/crawls/edit.scored': '<f01>\n [1.0] e02 e03\n [2.0] f01\n',
    'xx/wiki/edit.scored': '<f01>\n [2.0] e02\n',
  });
  await train(folder, listsConfig);
  expect([featuresOf(folder, 'f01\te02')[2], featuresOf(folder, 'f01\te03')[2]]).toEqual([2, 1]);
  expect(featuresOf(folder, 'f01\tf01')).toEqual({ 2: 2, 14: 1, 15: 3.912023, 16: 1 });
});

test('an affix score holds for every pair of members, and proposes candidates only on request', async () => {
  const list = '<f0 {-1, -4}>\n [0.25] e0 {-2, -9}\n';
  const folder = workspace({ 'xx/pre/context.scored': list, 'xx/pre/time.scored': '' });
  const config = `${listsConfig}useprefix=true\nwikipredir=pre\ncrawlspredir=pre\n`;
  await train(folder, config);
  expect(featuresOf(folder, 'f01\te02')).toMatchObject({ 6: 0.25, 8: 0.25 });
  expect(outputLines(folder, 'test.data.index')).not.toContain('f04\te09\tFalse');
  await train(folder, `${config}useprefixcands=true`);
  expect(featuresOf(folder, 'f04\te09')).toMatchObject({ 6: 0.25, 8: 0.25 });
});

test('a word may stand in several classes of one list', async () => {
  const list = '<f01>\n [0.5] e0 {-1, -2}\n [0.25] e0 {-2, -3}\n<f04>\n [0.125] e04\n [0.0625] e0 {-4, -5}\n';
  const folder = workspace({ 'xx/pre/context.scored': list, 'xx/pre/time.scored': '' });
  await train(folder, `${listsConfig}useprefix=true\nwikipredir=pre\ncrawlspredir=pre\n`);
  const pairs = ['f01\te01', 'f01\te02', 'f01\te03', 'f04\te04', 'f04\te05', 'f04\te06'];
  expect(pairs.map((pair) => featuresOf(folder, pair)[6])).toEqual([0.5, 0.5, 0.25, 0.125, 0.0625, undefined]);
});

test('frequency bins are read together and reported apart', async () => {
  const folder = workspace();
  for (const name of ['context', 'time', 'edit', 'aggmrr']) {
    const entries = fs.readFileSync(path.join(folder, `xx/crawls/${name}.scored`), 'utf8').split(/^(?=<)/m);
    const bins = [entries.slice(0, 2).join(''), entries.slice(2).join(''), ...Array(8).fill('')];
    bins.forEach((text, bin) => writeFiles(folder, { [`xx/crawls/${name}.${bin}.scored`]: text }));
  }
  await train(folder, listsConfig);
  const unbinned = outputLines(folder, 'test.data');
  const { frequencyBins } = await train(folder, `${listsConfig}byfreq=true`);
  expect(outputLines(folder, 'test.data')).toEqual(unbinned);
  expect(frequencyBins?.map(({ words }) => words)).toEqual([1, 3, 0, 0, 0, 0, 0, 0, 0, 0]);
});

test('trainAmount thins the training third alone, and underlangdir moves the output', async () => {
  const folder = workspace();
  await train(folder, `${listsConfig}trainAmount=0.5\nunderlangdir=half`);
  expect(wordsIn(folder, 'half/train.data.index')).toHaveLength(2);
  expect(wordsIn(folder, 'half/test.data.index')).toEqual(['f01', 'f04', 'f07', 'f10']);
});

test('an l1 that zeroes every weight warns, and its ties are no hits', async () => {
  const { test: result, warnings } = await train(workspace(), listsConfig, { l1: 100 });
  expect(warnings).toMatchObject([{ code: 'all-weights-zero' }]);
  expect(result.model).toMatchObject({ top1: 0, mrr: 0.5 });
});

test('punctuation and __proto__ survive as words, also through the .data files', async () => {
  const odd = [':', '|', '<', '>', '=', '__proto__'];
  const folder = scratchFolder(toyLists(odd.map((word, i) => [word, odd.at(i - 1)!])));
  await train(folder, listsConfig);
  await train(folder, `${listsConfig}readData=false`);
  const run = await openRun(runFolder(folder));
  expect(await run.ranking('blind', '__proto__', 1)).toMatchObject({ candidates: [{ word: '=', correct: true }] });
  expect(await run.ranking('lexicon', ':', 1)).toMatchObject({ candidates: [{ word: '__proto__', correct: true }] });
});

test('readData=false learns from the .data files alone, and reports the stored baseline', async () => {
  const folder = workspace();
  const first = await train(folder, listsConfig);
  fs.rmSync(path.join(folder, 'xx'), { recursive: true });
  const again = await train(folder, `${listsConfig}readData=false`);
  expect(again).toMatchObject({
    test: first.test,
    blind: first.blind,
    lexicon: first.lexicon,
    warnings: [{ code: 'lexicon-kept' }],
  });

  writeFiles(runFolder(folder), {
    'test.rankcompare': ['f01', 'f04', 'f07', 'f10'].map((word) => `${word}\te\t0\t1\n`).join(''),
  });
  expect((await train(folder, `${listsConfig}readData=false`)).test).toEqual({ ...first.test, baseline: null });
});

test('doClassification=false writes rows for another learner, and then evaluates its scores', async () => {
  const folder = workspace();
  const config = `${listsConfig}doClassification=false`;
  expect(await train(folder, config)).toMatchObject({
    test: { model: null },
    lexicon: null,
    warnings: [{ code: 'no-scores' }],
  });

  const reversed = outputLines(folder, 'test.data').map((line) => `${-parseInt(line)}\n`);
  writeFiles(runFolder(folder), { 'test.scores': reversed.join('') });
  expect(await train(folder, config)).toMatchObject({
    test: { model: { mrr: 1 / 3 }, baseline: { top10: 1 } },
    blind: { model: null },
  });

  writeFiles(runFolder(folder), { 'test.scores': reversed.slice(1).join('') });
  expect(await refusal(train(folder, config))).toMatchObject({ code: 'misaligned-files', line: 12 });
});

test('rows from an older run than the last are used with a warning, and missing ones say what to do', async () => {
  const folder = workspace();
  expect((await refusal(train(folder, `${listsConfig}readData=false`))).code).toBe('no-data-file');
  await train(folder, listsConfig);
  await train(folder, `${listsConfig}writeData=false`);
  for (const setting of ['readData=false', 'doClassification=false']) {
    expect(await train(folder, listsConfig + setting)).toMatchObject({
      test: { baseline: null },
      warnings: [{ code: 'older-data-files' }, {}],
    });
  }
});

test('a run does not overwrite its own dictionary', async () => {
  const dictionary = toyLists(numberedPairs(12))['dict.tsv'];
  const folder = workspace({ 'out/xx/lexicon.tsv': dictionary });
  expect((await refusal(train(folder, listsConfig.replace('dict.tsv', 'out/xx/lexicon.tsv')))).code).toBe(
    'overwrites-input',
  );
  expect(`${outputLines(folder, 'lexicon.tsv').join('\n')}\n`).toBe(dictionary);
});

test.each(['xx/wiki/context.scored', 'burst/burst.xx.en'])(
  'an empty %s, as a failed job leaves, gets a warning',
  async (name) => {
    const folder = workspace({ [name]: '' });
    expect((await train(folder, listsConfig)).warnings).toMatchObject([
      { code: 'empty-file', file: path.join(folder, name) },
    ]);
  },
);

test('a list that was cut between two lines is named, with what it lacks', async () => {
  const name = 'xx/wiki/time.scored';
  const [head] = toyLists(numberedPairs(12))[name].split('<f09>');
  const folder = workspace({ [name]: head });
  expect((await train(folder, listsConfig)).warnings).toMatchObject([
    {
      code: 'incomplete-list',
      file: path.join(folder, name),
      message: expect.stringContaining('3 of the words in context.scored, starting with "f09"'),
    },
  ]);
});

test('a run records the dictionary that it read, even if words are accepted meanwhile', async () => {
  const folder = workspace();
  const file = path.join(folder, 'dict.tsv');
  const hash = createHash('sha256').update(fs.readFileSync(file)).digest('hex');
  const onProgress = () => fs.appendFileSync(file, 'new\tword\n');
  const plan = await load(folder, listsConfig);
  await trainLanguage(plan, { workers: inlineWorkers, onProgress, onLog() {}, context: createGlobalContext() });
  expect((await openRun(runFolder(folder))).record?.inputs[file]).toBe(hash);
});

test('a word list or a burst file with decomposed accents matches composed lists', async () => {
  const files = toyLists(numberedPairs(12).map(([word, english]) => [`é${word}`, english]));
  const decomposed = ['xx/wiki/srcinduct.list', 'burst/burst.xx.xx'].map((name) => [
    name,
    files[name].normalize('NFD'),
  ]);
  const folders = [scratchFolder(files), scratchFolder({ ...files, ...Object.fromEntries(decomposed) })];
  for (const folder of folders) await train(folder, listsConfig);
  expect(outputLines(folders[1], 'test.data')).toEqual(outputLines(folders[0], 'test.data'));
});

test('an empty word list is blamed, and not the dictionary', async () => {
  const folder = workspace({ 'xx/wiki/srcinduct.list': '' });
  expect(await refusal(train(folder, listsConfig))).toMatchObject({
    file: path.join(folder, 'xx/wiki/srcinduct.list'),
  });
});

test('stored ranks of other words give no baseline, and a warning says so', async () => {
  const folder = workspace();
  await train(folder, listsConfig);
  writeFiles(runFolder(folder), { 'test.rankcompare': 'other\tword\t1\t1\n' });
  const { test: result, warnings } = await train(folder, `${listsConfig}readData=false\n`);
  expect([result.baseline, warnings[0].code]).toEqual([null, 'no-baseline']);
});
