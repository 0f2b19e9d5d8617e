import fs from 'node:fs';
import path from 'node:path';
import { expect, test } from 'vitest';
import { isLanguageOutput } from '../../../server/src/results/runs/folder/run-files';
import { listOtherRuns, listRuns } from '../../../server/src/results/runs/history/list-runs';
import { openRun } from '../../../server/src/results/runs/stored-run';
import { scratchFolder, writeFiles } from '../../support/scratch';
import { corporaConfig, toyLanguage } from '../../support/toy-language';
import { runFolder, train } from '../../support/training';

const { files, pairs } = toyLanguage({ words: 30, documents: 20 });
const config = `${corporaConfig}useLog=false\n`;
const runsIn = (folder: string) => listRuns(path.join(folder, 'out'));

async function seedsIn(folder: string) {
  const runs = await Promise.all((await runsIn(folder)).map((run) => openRun(run.runFolder)));
  return runs.map(({ record }) => record!.settings.config.seed);
}

async function answersOf(folder: string) {
  const run = await openRun(folder);
  const [word] = (await run.rankings('test'))!.words;
  const answers = [
    run.ranking('lexicon', pairs[0][0], 10),
    run.reasons('lexicon', pairs[0][0]),
    run.reasons('test', word),
  ];
  return { record: run.record, answers: await Promise.all(answers) };
}

test('the replaced run answers as it did, shares its files, and leaves the rows behind', async () => {
  const folder = scratchFolder({ ...files, 'out/xx/notes.txt': 'mine' });
  await train(folder, `${config}writeData=true\n`);
  const before = await answersOf(runFolder(folder));
  const { ino } = fs.statSync(path.join(runFolder(folder), 'lexicon.rankings'));
  expect(fs.readdirSync(runFolder(folder)).filter((name) => !isLanguageOutput(name))).toEqual(['notes.txt']);

  await train(folder, `${config}seed=2\n`);
  const [latest, earlier] = await runsIn(folder);
  expect(latest).toMatchObject({ runFolder: runFolder(folder), name: 'xx', place: 'xx', isEarlier: false });
  expect(earlier).toMatchObject({ place: 'xx', isEarlier: true, scores: before.record!.summary.test.model });
  expect(await answersOf(earlier.runFolder)).toEqual(before);
  expect(before.answers).not.toContain(null);
  expect(fs.statSync(path.join(earlier.runFolder, 'lexicon.rankings')).ino).toBe(ino);
  expect(fs.readdirSync(earlier.runFolder).filter((name) => /data|notes/.test(name))).toEqual([]);
  expect(await listOtherRuns(latest.runFolder)).toEqual([earlier]);
  expect(await listOtherRuns(earlier.runFolder)).toEqual([latest]);

  fs.rmSync(latest.runFolder, { recursive: true });
  await expect(openRun(latest.runFolder)).rejects.toThrow(`Did you mean ${earlier.runFolder}?`);
});

test('a run keeps the text of its config and of every spec', async () => {
  const specs = { 'main.infact': 'import "model.infact";\n', 'model.infact': 'model = LinearModel(); // é\n' };
  const folder = scratchFolder({ ...files, ...specs });
  await train(folder, `${config}spec=main.infact\n`);
  const { sources } = (await openRun(runFolder(folder))).record!;
  const byName = Object.entries(sources!).map(([file, text]) => [path.relative(folder, file), text]);
  expect(Object.fromEntries(byName)).toEqual({ 'rerank.config': `${config}spec=main.infact\n`, ...specs });
});

test("keepRuns drops the oldest, but neither a renamed run nor the user's files", async () => {
  const folder = scratchFolder(files);
  for (const seed of [1, 2, 3, 4]) await train(folder, `${config}keepRuns=2\nseed=${seed}\n`);
  expect(await seedsIn(folder)).toEqual([4, 3, 2]);

  const [, third, second] = await runsIn(folder);
  fs.renameSync(second.runFolder, path.join(second.runFolder, '../for the paper'));
  writeFiles(third.runFolder, { 'notes.txt': 'mine' });
  await train(folder, `${config}keepRuns=0\nseed=5\n`);
  expect(await seedsIn(folder)).toEqual([5, 2]);
  expect(fs.readdirSync(third.runFolder)).toEqual(['notes.txt']);
});

test('each language and underlangdir has a history of its own', async () => {
  const folder = scratchFolder(files);
  const trainings = [
    ['xx', ''],
    ['xx', 'a'],
    ['xx%2Fa', ''],
  ];
  for (const [language, under] of [...trainings, ...trainings]) {
    await train(folder, `${config}keepRuns=1\nunderlangdir=${under}\n`, { language });
  }
  const runs = await runsIn(folder);
  expect(runs.map(({ place }) => place)).toEqual(['xx%2Fa', 'xx/a', 'xx', 'xx%2Fa', 'xx/a', 'xx']);
  expect(new Set(runs.map(({ outputFolder }) => outputFolder))).toEqual(new Set([path.join(folder, 'out')]));
  expect((await listOtherRuns(runFolder(folder))).map(({ place }) => place)).toEqual(['xx/a', 'xx/a', 'xx']);
});

test('a history that cannot be written stops the run before it replaces anything', async () => {
  const folder = scratchFolder({ ...files, 'out/.rerank-history': 'a file' });
  await train(folder, config);
  await expect(train(folder, `${config}seed=2\n`)).rejects.toThrow(/\.rerank-history.*Cannot write/);
  expect(await seedsIn(folder)).toEqual([1]);
});
