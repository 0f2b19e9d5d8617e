import fs from 'node:fs';
import path from 'node:path';
import { describe, expect, test } from 'vitest';
import { lookup } from '../../../../server/src/fronts/library/lexicon';
import { translateText } from '../../../../server/src/induction/experiments/translate-text';
import { compareRuns } from '../../../../server/src/results/compare/compare-runs';
import { deletablePaths } from '../../../../server/src/results/runs/history/deletable-paths';
import { labelRun } from '../../../../server/src/results/runs/history/label-run';
import { listRuns } from '../../../../server/src/results/runs/history/list-runs';
import { readRunOrigin } from '../../../../server/src/results/runs/history/run-origin';
import { openRun } from '../../../../server/src/results/runs/stored-run';
import { originalOutput } from '../../../support/made-up-rankings';
import { scratchFolder, writeFiles } from '../../../support/scratch';
import { listsConfig, numberedPairs, toyLists } from '../../../support/toy-lists';
import { outputLines, runFolder, train } from '../../../support/training';

const workspace = (words = 12) => scratchFolder(toyLists(numberedPairs(words)));
const fromData = `${listsConfig}readData=false\n`;

/** Leaves in the run folder only the files that the original script writes too. */
async function withOriginalOutput(folder = workspace()) {
  await train(folder, listsConfig);
  for (const name of fs.readdirSync(runFolder(folder)))
    if (/^run\.json$|^lexicon|\.(rankings|reasons)$|^blind\.rankcompare$/.test(name))
      fs.rmSync(path.join(runFolder(folder), name));
  return folder;
}

describe('penalties', () => {
  test("the flags allow for the many wrong candidates, and a spec's members are added to the mean loss", async () => {
    const folder = await withOriginalOutput();
    const rows = outputLines(folder, 'train.data').map((row) => `${row.replace(/^-1/, '-1 500')}\n`);
    writeFiles(runFolder(folder), { 'train.data': rows.join('') });
    expect((await train(folder, fromData, { l1: 0.01, l2: 0.01 })).test.model?.top1).toBe(1);

    writeFiles(folder, { 'model.infact': 'model = LinearModel(l1(0.01), l2(0.01));' });
    expect((await train(folder, `${fromData}spec=model.infact`)).warnings).toContainEqual(
      expect.objectContaining({ code: 'all-weights-zero', message: expect.stringContaining('smaller than 0.01') }),
    );
  });
});

describe('a model far below the baseline', () => {
  /** The baseline ranks every word right, and the training rows teach the opposite. */
  async function misled(config: string, flags = {}) {
    const folder = await withOriginalOutput(workspace(60));
    const changed = (name: string, change: (line: string) => string) =>
      writeFiles(runFolder(folder), {
        [name]: outputLines(folder, name)
          .map((line) => `${change(line)}\n`)
          .join(''),
      });
    changed('test.rankcompare', (line) => line.replace(/\t\d+\t(\d+)$/, '\t1\t$1'));
    changed('train.data', (line) => (line[0] === '+' ? '-' : '+') + line.slice(1));
    changed('test.scores', (line) => String(-line));
    return (await train(folder, config, flags)).warnings.find(({ code }) => code === 'below-baseline')?.message;
  }

  test('is reported with its figures and likely causes', async () => {
    expect(await misled(fromData, { l2: 0.5 })).toMatch(
      /is 0\.333, against 1\.000.* only 20 wrong candidates .*\(l2 0\.5\) may be too strong.* only 20 words/,
    );
  });

  test("blames an outside learner's scores", async () => {
    expect(await misled(`${listsConfig}doClassification=false`)).toContain('a higher score is better');
  });

  test('is reported once if it has no weights', async () => {
    expect(await misled(fromData, { l1: 100 })).toBeUndefined();
  });
});

describe("the script's output folder", () => {
  test('is looked up and glossed from its test words', async () => {
    const folder = scratchFolder(originalOutput);
    expect(await lookup(folder, ['Niño', 'sol'], { top: 1 })).toEqual([
      { word: 'Niño', candidates: [{ word: 'girl', score: 0.5, inDictionary: false }] },
      { word: 'sol', candidates: [] },
    ]);
    expect(await translateText(folder, 'gato sol', 1)).toMatchObject({
      glossary: [
        { dictionary: ['cat', 'kitten'], induced: ['cat'] },
        { dictionary: [], induced: [] },
      ],
      warnings: [{ code: 'original-output' }],
    });
  });

  test('is listed, also in an underlangdir and when damaged, but not when unfinished', async () => {
    const folder = scratchFolder({ 'hu/test.rankcompare': 'a\tb\n', 'fr/test.data.index': '', 'fr/test.scores': '' });
    writeFiles(path.join(folder, 'es/small'), originalOutput);
    const runs = (await listRuns(folder)).sort((left, right) => left.name.localeCompare(right.name));
    expect(runs).toMatchObject([
      { name: 'es', place: 'es/small', outputFolder: folder, isOriginal: true, scores: { mrr: 0.5 } },
      { name: 'hu', place: 'hu', damage: expect.stringContaining('test.rankcompare:1') },
    ]);
    await expect(labelRun({ runFolder: runs[0].runFolder, label: 'a' })).rejects.toThrow('cannot be named');
    await expect(readRunOrigin(runs[0].runFolder)).rejects.toThrow('did not record its config');
  });

  test('goes to the history, stays there, and compares with the new run', async () => {
    const folder = await withOriginalOutput();
    writeFiles(runFolder(folder), { 'train.model': 'the weights of VW', 'output/cand': 'a table' });
    const [before] = await listRuns(folder);
    for (let i = 0; i < 3; i++) await train(folder, `${listsConfig}keepRuns=1`);
    const runs = await listRuns(folder);
    expect(runs.map(({ isOriginal }) => isOriginal)).toEqual([undefined, undefined, true]);
    const kept = runs[2].runFolder;
    expect(runs[2]).toEqual({ ...before, isEarlier: true, runFolder: kept });
    expect(['train.model', 'output/cand'].map((name) => fs.readFileSync(path.join(kept, name), 'utf8'))).toEqual([
      'the weights of VW',
      'a table',
    ]);
    const { summary } = await compareRuns({ before: await openRun(kept), after: await openRun(runFolder(folder)) });
    expect(summary.obstacle).toBeNull();
    expect(await deletablePaths(kept)).toEqual([kept]);
  });

  test('is not kept with keepRuns=0', async () => {
    const folder = await withOriginalOutput();
    await train(folder, `${listsConfig}keepRuns=0`);
    expect(await listRuns(folder)).toHaveLength(1);
  });

  test('trains with readData=false and no blind.data', async () => {
    const folder = await withOriginalOutput();
    for (const name of ['blind.data', 'blind.data.index']) fs.rmSync(path.join(runFolder(folder), name));
    expect(await train(folder, fromData)).toMatchObject({
      test: { words: 4, model: { top1: 1 }, baseline: { top10: 1 } },
      blind: { words: 0, model: null },
      warnings: [{ code: 'no-blind-data' }],
    });
    expect(await (await openRun(runFolder(folder))).rankings('blind')).toBeNull();
  });
});

describe('byfreq', () => {
  const config = `${listsConfig}byfreq=true\n`;
  const heading = 'Ave_Freq\t1\t10\t100';

  /** Bin 0 has the first two words, bin 2 has the rest, and the word f04 has no correct candidate. */
  function binned() {
    const files = toyLists(numberedPairs(12));
    for (const name of ['context', 'time', 'edit', 'aggmrr']) {
      const entries = files[`xx/crawls/${name}.scored`].split(/^(?=<)/m);
      const bins = [entries.slice(0, 2).join(''), '', entries.slice(2).join(''), ...Array(7).fill('')];
      bins.forEach((text, bin) => (files[`xx/crawls/${name}.${bin}.scored`] = text));
    }
    return scratchFolder({ ...files, 'dict.tsv': files['dict.tsv'].replace('e04', 'unlisted') });
  }

  test("writes the two tables, and keeps the user's files beside them", async () => {
    const folder = binned();
    await train(folder, config);
    expect(await deletablePaths(runFolder(folder))).toEqual([runFolder(folder)]);
    writeFiles(runFolder(folder), { 'output/plot.R': 'mine\n', 'output/cand': 'old' });
    await train(folder, config);
    const twoThirds = '66.6666666667';
    expect(outputLines(folder, 'output/aggmrr')).toEqual([
      heading,
      '99.5\t0.0\t100.0\t100.0',
      `93.5\t0.0\t${twoThirds}\t${twoThirds}`,
    ]);
    expect(outputLines(folder, 'output/cand')).toEqual([
      heading,
      '99.5\t100.0\t100.0\t100.0',
      `93.5\t${twoThirds}\t${twoThirds}\t${twoThirds}`,
    ]);
    expect(outputLines(folder, 'output/plot.R')).toEqual(['mine']);
    const deleted = (await deletablePaths(runFolder(folder))).filter((each) => each.includes(`${path.sep}output`));
    expect(deleted.map((each) => path.basename(each))).toEqual(['aggmrr', 'cand']);
  });

  test("measures an outside learner's scores by bin", async () => {
    const folder = binned();
    await train(folder, `${config}doClassification=false`);
    expect(outputLines(folder, 'output/cand')).toEqual([heading]);
    const scores = outputLines(folder, 'test.data').map((line) => `${parseInt(line)}\n`);
    writeFiles(runFolder(folder), { 'test.scores': scores.join('') });
    await train(folder, `${config}doClassification=false`);
    expect(outputLines(folder, 'output/cand')[1]).toBe('99.5\t100.0\t100.0\t100.0');
  });

  test('does not replace a file named output', async () => {
    const folder = binned();
    writeFiles(runFolder(folder), { output: 'mine\n' });
    await expect(train(folder, config)).rejects.toThrow('a folder of this name is needed');
    expect(outputLines(folder, 'output')).toEqual(['mine']);
  });
});
