import fs from 'node:fs';
import path from 'node:path';
import { expect, test } from 'vitest';
import { deletablePaths } from '../../../server/src/results/runs/history/deletable-paths';
import { listRuns } from '../../../server/src/results/runs/history/list-runs';
import { readRunOrigin } from '../../../server/src/results/runs/history/run-origin';
import { canLink } from '../../support/platform';
import { scratchFolder, writeFiles } from '../../support/scratch';
import { version1 } from '../../support/stored-fixtures';
import { corporaConfig, toyLanguage } from '../../support/toy-language';
import { outputLines, runFolder, train } from '../../support/training';

const { files } = toyLanguage({ words: 30, documents: 20 });
const config = `${corporaConfig}useLog=false\n`;

const record = (format: string, day: number, content: object) =>
  JSON.stringify({ format: `rerank-lab ${format}`, version: 1, finished: `2024-01-0${day}T00:00:00.000Z`, ...content });
const stored = (folder: string) => JSON.parse(fs.readFileSync(path.join(version1, folder, 'run.json'), 'utf8'));
const { request, result } = stored('experiments/curve');
const experiment = record('experiment', 1, { request, result: { ...result, title: 'Features of es' } });
const { summary } = stored('reranking/speech');
const epochs = [0.4, 0.2].map((devtestLoss) => ({ ...summary.epochs[0], devtestLoss }));
const reranking = record('reranking run', 2, {
  settings: {},
  inputs: {},
  summary: { ...summary, name: 'a.model', epochs },
});

async function remove(folder: string) {
  for (const target of await deletablePaths(folder)) fs.rmSync(target, { recursive: true });
}

test("every kind is listed, newest first, and other tools' files are not", async () => {
  const root = scratchFolder({
    'out/experiments/features-es/run.json': experiment,
    'out/reranking/a/run.json': reranking,
    'out/experiments/theirs/run.json': '{"format": "theirs"}',
    'tool/run.json': '// not even JSON',
    'node_modules/reranking/a/run.json': reranking,
  });
  const outputFolder = path.join(root, 'out');
  expect(await listRuns(root, outputFolder, path.join(root, 'missing'))).toMatchObject([
    { kind: 'reranking', name: 'a.model', outputFolder, place: 'reranking/a', losses: { devtestLoss: 0.2 } },
    { kind: 'experiment', name: 'Features of es', outputFolder, place: 'experiments/features-es' },
  ]);
});

test.each([
  [{ 'es/run.json': '{"format": "rerank-lab run", "ver' }, 'language', /damaged/],
  [{ 'es/run.json': record('run', 1, { summary: null }) }, 'language', /damaged/],
  [{ 'es/run.json': record('run', 1, { version: 99 }) }, 'language', /Update Rerank Lab/],
  [{ 'es/run.json': '', 'es/test.rankings': '' }, 'language', /damaged/],
  [{ 'experiments/es/run.json': '' }, 'experiment', /damaged/],
  [{ 'experiments/es/run.json': experiment.replace('2024', 'once') }, 'experiment', /damaged/],
])('%j is listed as unreadable beside the others, and can be deleted', async (damaged, kind, cause) => {
  const out = scratchFolder({ ...damaged, 'reranking/a/run.json': reranking });
  const [run, other] = await listRuns(out);
  expect([run, other]).toMatchObject([{ kind, name: 'es', damage: expect.stringMatching(cause) }, { name: 'a.model' }]);
  await expect(readRunOrigin(run.runFolder)).rejects.toThrow(cause);
  await remove(run.runFolder);
  expect(await listRuns(out)).toEqual([other]);
});

test.runIf(canLink)('a run behind a link is listed once, though the links loop', async () => {
  const root = scratchFolder({ 'disk/a/run.json': reranking, 'out/notes.txt': '' });
  fs.symlinkSync(path.join(root, 'disk/a'), path.join(root, 'out/a'));
  fs.symlinkSync(path.join(root, 'out'), path.join(root, 'out/loop'));
  expect(await listRuns(path.join(root, 'out'))).toMatchObject([{ runFolder: path.join(root, 'out/a') }]);
});

test("deleting takes the whole folder, unless it also holds the user's files or another run", async () => {
  const folder = scratchFolder(files);
  await train(folder, `${config}writeData=true\n`);
  expect(await deletablePaths(runFolder(folder))).toEqual([runFolder(folder)]);

  await train(folder, `${config}underlangdir=inner\n`);
  writeFiles(runFolder(folder), { 'lexicon.xlsx': '', 'my.model': '' });
  await remove(runFolder(folder));
  expect(fs.readdirSync(runFolder(folder))).toEqual(['inner', 'lexicon.xlsx', 'my.model']);
  expect(await listRuns(folder)).toMatchObject([{ place: 'xx/inner' }]);
  await expect(deletablePaths(folder)).rejects.toThrow('There is no run here.');
});

test("deleting spares the rows that a run read, and the scores of the user's own learner", async () => {
  const folder = scratchFolder(files);
  await train(folder, `${config}doClassification=false\n`);
  writeFiles(runFolder(folder), { 'test.scores': '0\n'.repeat(outputLines(folder, 'test.data').length) });
  expect(await deletablePaths(runFolder(folder))).not.toContain(path.join(runFolder(folder), 'test.scores'));

  await train(folder, `${config}doClassification=false\n`);
  await remove(runFolder(folder));
  const kept = ['blind.data', 'blind.data.index', 'test.data', 'test.data.index', 'test.scores'];
  expect(fs.readdirSync(runFolder(folder))).toEqual(kept);
});

test('a copied project is run again from its own config into its own folder, with the same flags', async () => {
  const [folder, copy] = [scratchFolder(files), scratchFolder()];
  await train(folder, config, { l2: 0.5, nn: 2 });
  await train(folder, `${config}seed=2\n`);
  fs.cpSync(folder, copy, { recursive: true });
  const [, earlier] = await listRuns(copy);
  const configFile = path.join(copy, 'rerank.config');
  expect(await readRunOrigin(earlier.runFolder)).toEqual({
    kind: 'language',
    params: { configFile, language: 'xx', subdirectory: path.join(copy, 'out'), l1: 0, l2: 0.5, nn: 2 },
    texts: [{ file: configFile, text: config }],
  });
});

test('an n-best run that was made from flags alone says so', async () => {
  const out = scratchFolder({ 'run.json': reranking });
  await expect(readRunOrigin(out)).rejects.toThrow('no master config');
});
