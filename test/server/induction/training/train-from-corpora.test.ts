import fs from 'node:fs';
import { expect, test } from 'vitest';
import { openRun } from '../../../../server/src/results/runs/stored-run';
import { refusal } from '../../../support/input-files';
import { scratchFolder, writeFiles } from '../../../support/scratch';
import { corporaConfig, dictionaryText, toyLanguage, toyVectors } from '../../../support/toy-language';
import { outputLines, runFolder, train } from '../../../support/training';

const { pairs, files } = toyLanguage();
const withDictionary = (entries: readonly (readonly string[])[]) =>
  scratchFolder({ ...files, 'dict.tsv': dictionaryText(entries) });

test.each(['wiki', 'crawls'])('%s corpora translate words that are not in the dictionary', async (collection) => {
  const folder = withDictionary(pairs.slice(30));
  const summary = await train(folder, corporaConfig.replaceAll('wiki', collection));
  expect(summary).toMatchObject({ lexicon: { words: 90, notInDictionary: 30 }, warnings: [] });
  const run = await openRun(runFolder(folder));
  for (const [word, english] of pairs.slice(0, 30)) {
    expect(await run.ranking('lexicon', word.toUpperCase(), 1)).toMatchObject({
      word,
      best: english,
      inDictionary: false,
    });
  }
  expect(fs.readdirSync(runFolder(folder))).not.toContain('test.data');
});

test("no measured ranking moves when the test and blind words' translations change", async () => {
  const folder = withDictionary(pairs);
  writeFiles(folder, toyVectors(pairs));
  async function measured() {
    await train(folder, `${corporaConfig}vecsrc=src.vec\nvectrg=en.vec`);
    const run = await openRun(runFolder(folder));
    const rankings = new Map();
    for (const set of ['test', 'blind'] as const) {
      for (const { word } of (await run.words({ set, search: '', offset: 0, limit: 100 })).rows) {
        rankings.set(
          word,
          (await run.ranking(set, word, 100))!.candidates.map(({ word, score }) => [word, score]),
        );
      }
    }
    return rankings;
  }
  const before = await measured();
  const changed = pairs.map(([word, english], i) => [word, before.has(word) ? pairs.at(i - 1)![1] : english]);
  writeFiles(folder, { 'dict.tsv': dictionaryText(changed) });
  expect(before.size).toBe(60);
  expect(await measured()).toEqual(before);
});

test('a word whose translation is not in the English corpus is a miss', async () => {
  const { test: result, blind } = await train(
    withDictionary(pairs.map(([word, english], i) => [word, i < 45 ? english : 'absent'])),
    corporaConfig,
  );
  expect(result.reachable).toBeLessThan(result.words);
  expect(blind.model?.top100).toBe(blind.reachable / blind.words);
});

/** The share of the words missing from the dictionary whose best candidate is right. */
function inducedAccuracy(folder: string, missing: typeof pairs) {
  const best = outputLines(folder, 'lexicon.tsv').filter((line) => line.endsWith('\t1'));
  return missing.filter((pair) => best.some((line) => line.startsWith(`${pair.join('\t')}\t`))).length / missing.length;
}

test('context alone translates where the documents are not linked', async () => {
  const folder = withDictionary(pairs.slice(30));
  writeFiles(folder, { 'en.jsonl': files['en.jsonl'].replace(/"id":(\d+)/g, '"id":"other $1"') });
  expect((await train(folder, corporaConfig)).warnings).toMatchObject([{ code: 'no-linked-documents' }]);
  expect(inducedAccuracy(folder, pairs.slice(0, 30))).toBeGreaterThan(0.9);
});

test('word vectors translate where the texts have nothing in common', async () => {
  const unrelated = toyLanguage({ overlap: 0 }).files['en.jsonl'].replace(
    /"text":".*"/g,
    `"text":"${pairs.map((pair) => pair[1]).join('\\n')}"`,
  );
  const folder = withDictionary(pairs.slice(30));
  writeFiles(folder, { 'en.jsonl': unrelated, ...toyVectors(pairs) });
  await train(folder, corporaConfig);
  expect(inducedAccuracy(folder, pairs.slice(0, 30))).toBeLessThan(0.2);
  await train(folder, `${corporaConfig}vecsrc=src.vec\nvectrg=en.vec`);
  expect(inducedAccuracy(folder, pairs.slice(0, 30))).toBeGreaterThan(0.9);
});

test('ten words in all are enough', async () => {
  const folder = scratchFolder(toyLanguage({ words: 10 }).files);
  expect((await train(folder, corporaConfig)).test).toMatchObject({ words: 3, model: { top100: 1 } });
  expect(outputLines(folder, 'lexicon.tsv')).toHaveLength(100);
});

test.each([
  ['too-few-words', pairs.slice(0, 2), ''],
  ['swapped-dictionary', pairs.map((pair) => pair.toReversed()), ''],
  ['nothing-to-learn', pairs.map(([word]) => [word, 'absent']), ''],
  ['no-frequent-words', pairs, '00000'],
])('says what is wrong: %s', async (code, entries, moreDigits) => {
  const folder = withDictionary(entries);
  expect((await refusal(train(folder, corporaConfig.trimEnd() + moreDigits))).code).toBe(code);
  expect(fs.existsSync(runFolder(folder))).toBe(false);
});

test('a search lists the exact word first, then those that start with it, a page at a time', async () => {
  const folder = withDictionary(pairs);
  await train(folder, corporaConfig);
  const run = await openRun(runFolder(folder));
  const all = await run.words({ set: 'lexicon', search: 'A', offset: 0, limit: 100 });
  const starting = pairs.filter(([word]) => word.startsWith('a')).length;
  expect(all.total).toBe(pairs.filter(([word]) => word.includes('a')).length);
  expect(all.rows.findIndex(({ word }) => !word.startsWith('a'))).toBe(starting);
  expect((await run.words({ set: 'lexicon', search: 'a', offset: 2, limit: 3 })).rows).toEqual(all.rows.slice(2, 5));

  expect(await run.isCurrent()).toBe(true);
  await train(folder, corporaConfig);
  expect(await run.isCurrent()).toBe(false);
});

test('doClassification=false writes the rows, which corpora otherwise do not', async () => {
  const folder = withDictionary(pairs);
  await train(folder, `${corporaConfig}doClassification=false`);
  expect(outputLines(folder, 'test.data')).toHaveLength(outputLines(folder, 'test.data.index').length);
});

test('by default a word is ranked if it occurs 3 times', async () => {
  const extra = `${JSON.stringify({ id: 'extra', text: 'thrice thrice thrice twice twice' })}\n`;
  const folder = scratchFolder({ ...files, 'src.jsonl': files['src.jsonl'] + extra });
  await train(folder, corporaConfig.replace('minfreq=3\n', ''));
  const run = await openRun(runFolder(folder));
  expect(await run.ranking('lexicon', 'thrice', 1)).toMatchObject({ word: 'thrice' });
  expect(await run.ranking('lexicon', 'twice', 1)).toBeFalsy();
});
