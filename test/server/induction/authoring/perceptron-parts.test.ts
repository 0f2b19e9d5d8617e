import fs from 'node:fs';
import path from 'node:path';
import { describe, expect, test } from 'vitest';
import { runReranking } from '../../../../server/src/jobs/kinds/run-reranking';
import { readRefrModel } from '../../../../server/src/nbest/files/refr-model-file';
import { refusal } from '../../../support/input-files';
import { speechProject } from '../../../support/nbest-files';
import { scratchFolder } from '../../../support/scratch';
import { corporaConfig, toyLanguage } from '../../../support/toy-language';
import { train } from '../../../support/training';

/** The default parts, written as a user would. */
const defaults = `
/** @factory KernelFunction */
export const Dot = (scale = 1.0): KernelFunction => ({
  apply: (weights, features) => scale * [...features].reduce((sum, [name, value]) => sum + weights.get(name) * value, 0),
});
/** @factory CandidateSet::Scorer */
export const All = (): CandidateSetScorer => ({
  score: ({ candidates }, model) => ({ best: model.bestOf(candidates), gold: model.goldOf(candidates) }),
});
/** @factory UpdatePredicate */
export const Differ = (): UpdatePredicate => ({ needToUpdate: ({ best, gold }) => best !== gold });
/** @factory Updater */
export const Towards = (): Updater => ({
  update({ best, gold }, model) {
    model.add(gold.features, model.step);
    model.add(best.features, -model.step);
  },
});
/** @factory EndOfEpochHook */
export const Report = (log: Logger, last = 99): EndOfEpochHook => ({
  async do({ weights, stop, ...figures }) {
    await new Promise((resolve) => setTimeout(resolve));
    log.info(JSON.stringify({ ...figures, weights: Object.fromEntries(weights.entries()) }));
    if (figures.epoch === last) stop();
  },
});`;
const allParts = 'kernel(Dot()), candidate_set_scorer(All()), update_predicate(Differ()), updater(Towards())';

function project(code?: string) {
  const workingDirectory = scratchFolder({ ...speechProject(), ...(code && { 'a.factory.ts': code }) });
  const notes: string[] = [];
  const log: string[] = [];
  const listener = {
    onProgress() {},
    onLog: (line: string) => log.push(line),
    onNote: (line: string) => notes.push(line),
  };
  const run = (flags: Record<string, string | string[]>) =>
    runReranking({ workingDirectory, configFile: 'speech.infact', flags }, listener, 1);
  return {
    notes,
    log,
    train: (members = '', type = 'PerceptronModel') => run({ model: `${type}(name("p"), ${members})` }),
    evaluate: () => run({ training_files: [] }),
    saved: () => readRefrModel(path.join(workingDirectory, 'speech.model')),
    removeCode: () => fs.rmSync(path.join(workingDirectory, 'a.factory.ts')),
  };
}

test.each([1, 5, 8])('training stops after %i epochs in decline, and ReFr can still load the model', async (count) => {
  const { train, saved } = project();
  const { epochs, bestEpoch } = await train(count === 5 ? '' : `max_epochs_in_decline(${count})`);
  expect(epochs).toHaveLength(bestEpoch + 1 + count);
  expect((await saved()).spec).toBe('PerceptronModel(name("p"))');
});

test('EndOfEpochModelWriter saves a checkpoint for each new best', async () => {
  const { train, log } = project();
  const losses = (await train('end_of_epoch_hook(EndOfEpochModelWriter())')).epochs.map((each) => each.devtestLoss);
  const bests = losses.filter((loss, epoch) => loss < Math.min(...losses.slice(0, epoch)));
  expect(log.filter((line) => line.includes('.checkpoint'))).toHaveLength(bests.length);
});

test('authored copies of the default parts learn the same weights', async () => {
  const { train, saved } = project(defaults);
  const [expected, { names, raw, averaged }] = [await train(), await saved()];
  expect(await train(allParts)).toEqual(expected);
  expect(await saved()).toMatchObject({ names, raw, averaged });
});

test("an updater gets MIRA's step and live scores, and may add a feature", async () => {
  const { train, saved, notes } = project(`/** @factory Updater */
    export const Probe = (log: Logger): Updater => ({ update({ best, gold }, model) {
      const before = gold.score;
      model.add([['bias', 2]], 0.5);
      model.add(gold.features, 1);
      const squares = [...gold.features.values()].reduce((sum, value) => sum + value * value, 0);
      log.info(JSON.stringify([model.step, model.weights.get('bias'), gold.score - before - squares]));
    } });`);
  await train('updater(Probe()), mira_clip(0.001)', 'MiraStyleModel');
  expect(JSON.parse(notes[0])).toEqual([0.001, 1, 0]);
  expect((await saved()).names).toContain('bias');
});

test('a predicate and a scorer decide what is learned', async () => {
  const { train } = project(`/** @factory UpdatePredicate */
    export const Always = (): UpdatePredicate => ({ needToUpdate: () => true });
    /** @factory CandidateSetScorer */
    export const First = (): CandidateSetScorer => ({ score: ({ candidates: [first] }) => ({ best: first, gold: first }) });`);
  const errorsOf = async (members: string) => new Set((await train(members)).epochs.map((each) => each.trainingErrors));
  expect(await errorsOf('update_predicate(Always())')).toEqual(new Set([12]));
  expect(await errorsOf('candidate_set_scorer(First())')).toEqual(new Set([0]));
});

test('a hook is awaited, sees the figures and weights, and can stop training', async () => {
  const { train, notes, saved } = project(defaults);
  const { epochs, bestEpoch } = await train('end_of_epoch_hook(Report(last(1)))');
  const seen = notes.map((note) => JSON.parse(note));
  expect(seen).toMatchObject([
    { ...epochs[0], epoch: 0, bestEpoch: 0 },
    { ...epochs[1], epoch: 1, bestEpoch },
  ]);
  const { names, averaged, spec } = await saved();
  const weights = names.map((name, index) => [name, averaged[index]]).filter(([, weight]) => weight !== 0);
  expect(seen[bestEpoch].weights).toEqual(Object.fromEntries(weights));
  expect(spec).not.toContain('Report');
});

describe('a saved model', () => {
  test('ranks with its authored kernel, and is refused without it', async () => {
    const { train, evaluate, removeCode } = project(defaults);
    const { epochs, bestEpoch } = await train('kernel(Dot(scale(-1.0)))');
    expect(epochs[bestEpoch].devtestLoss).toBeGreaterThan(epochs[0].baselineLoss);
    expect((await evaluate()).epochs[0].devtestLoss).toBe(epochs[bestEpoch].devtestLoss);
    removeCode();
    expect(await refusal(evaluate())).toMatchObject({
      code: 'unknown-model',
      message: expect.stringContaining('kernel Dot'),
    });
  });

  test('keeps its built-in kernel when its updater is gone', async () => {
    const { train, evaluate, removeCode } = project(defaults);
    const { epochs, bestEpoch } = await train('updater(Towards()), kernel(NormalizedDotProduct())');
    removeCode();
    const { devtestLoss } = epochs[bestEpoch];
    expect(await evaluate()).toMatchObject({ epochs: [{ devtestLoss }], warnings: [{ code: 'unknown-spec' }] });
  });
});

test('a faulty part is reported at its line', async () => {
  const faults = [
    ['kernel', 'KernelFunction', 'apply: () => NaN', 'returned NaN'],
    [
      'candidate_set_scorer',
      'CandidateSetScorer',
      'score: ({ candidates: [c] }) => ({ best: { ...c }, gold: c })',
      '"best" must be',
    ],
    [
      'candidate_set_scorer',
      'CandidateSetScorer',
      'score: (_, m) => ({ best: m.bestOf([]), gold: m.goldOf([]) })',
      'no candidates',
    ],
    ['update_predicate', 'UpdatePredicate', 'needToUpdate: () => undefined as never', 'true or false'],
    ['updater', 'Updater', 'update: ({ gold }, model) => model.add(gold.features, 1 / 0)', 'Cannot add Infinity'],
    ['updater', 'Updater', 'async update() { throw new Error("late"); }', 'cannot be async'],
    ['end_of_epoch_hook', 'EndOfEpochHook', 'async do() { throw new Error("full"); }', 'after epoch 0. Error: full'],
  ];
  const lines = faults.map(
    ([, kind, body], i) => `/** @factory ${kind} */ export const P${i} = (): ${kind} => ({ ${body} });`,
  );
  const { train } = project(lines.join('\n'));
  for (const [i, [member, , , cause]] of faults.entries()) {
    expect(await refusal(train(`${member}(P${i}())`))).toMatchObject({
      line: i + 1,
      message: expect.stringContaining(cause),
    });
  }
});

test("a user's own type named Updater keeps its meaning", async () => {
  const { train, notes } = project(`export interface Updater { news(): string }
    /** @factory Updater */
    export const Daily = (): Updater => ({ news: () => 'none' });
    /** @factory EndOfEpochHook */
    export const Tell = (source: Updater, log: Logger): EndOfEpochHook => ({ do: () => log.info(source.news()) });`);
  await train('end_of_epoch_hook(Tell(source(Daily())))');
  expect(notes[0]).toBe('none');
});

test('the parts also train a lexicon', async () => {
  const run = (members: string, notes: string[] = []) => {
    const spec = `features = {Signal(name("wiki-topic"))}; model = PerceptronModel(name("p"), ${members});`;
    const folder = scratchFolder({ ...toyLanguage().files, 'a.factory.ts': defaults, 'x.infact': spec });
    return train(folder, `${corporaConfig}spec=x.infact\n`, {}, (line) => notes.push(line));
  };
  const notes: string[] = [];
  const { blind } = await run(`${allParts}, end_of_epoch_hook(Report())`, notes);
  expect(blind.model?.top1).toBeGreaterThan(0.8);
  expect(blind).toEqual((await run('')).blind);
  expect(notes.join()).toContain('"wiki-topic":');
});
