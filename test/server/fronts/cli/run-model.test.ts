import fs from 'node:fs';
import path from 'node:path';
import { gunzipSync } from 'node:zlib';
import { describe, expect, test } from 'vitest';
import { runOptionEntries } from '../../../../server/src/nbest/run/run-options';
import {
  asLines,
  bigrams,
  decode,
  encode,
  messagesIn,
  mosesProject,
  speechLists,
  speechProject,
} from '../../../support/nbest-files';
import { rerank } from '../../../support/run-cli';
import { scratchFolder } from '../../../support/scratch';

const config = ['--config', 'speech.infact'];
const evaluation = ['-d', 'dev.gz', '--dev-config', bigrams, '-m', 'speech.model'];

function project(files: Record<string, string | Uint8Array> = {}) {
  const cwd = scratchFolder({ ...speechProject(), ...files });
  const attempt = (...args: string[]) => rerank(['run-model', ...args], { cwd });
  async function run(...args: string[]) {
    const { code, stdout, stderr } = await attempt(...args, '--json');
    expect(code, stderr).toBe(0);
    const result = JSON.parse(stdout);
    return { ...result, best: result.epochs[result.bestEpoch] };
  }
  const bytes = (name: string) => fs.readFileSync(path.join(cwd, name));
  return { cwd, attempt, run, bytes, lines: (name: string) => bytes(name).toString().split('\n').slice(0, -1) };
}

test.each([
  'PerceptronModel(name("m"))',
  'MiraStyleModel(name("m"), kernel(NormalizedDotProduct()))',
  'LinearModel(loss("listwise"), l2(0.01))',
  'NeuralNetwork(loss("listwise"))',
  'Ensemble(models({PerceptronModel(name("p")), MiraStyleModel(name("m"))}))',
  'BoostedTrees(loss("listwise"), min_leaf_weight(0.01))',
])('%s beats the baseline, and reloads to the same loss', async (spec) => {
  const { run } = project();
  const { best } = await run(...config, '--model-config', spec);
  expect(best.devtestLoss).toBeLessThan((best.baselineLoss + best.oracleLoss) / 2);
  expect((await run(...evaluation)).epochs).toEqual([{ ...best, trainingErrors: null }]);
});

test("flags, in any of ReFr's spellings, do what the master config does, and override it", async () => {
  const { run } = project({ 'model.spec': 'MiraStyleModel(name("speech"))', efe: bigrams });
  const flags =
    '-train train.gz --devtest dev.gz --model other -model-config model.spec --train-config efe -dev-config efe';
  expect(await run(...flags.split(' '), '--max-examples', '-1')).toEqual(await run(...config));
  const { epochs } = await run(...config, '--max-epochs', '2', '--use-weighted-loss=false', '--max-examples', '3');
  const firstLosses = speechLists(3, 7).map(({ candidates }) => candidates[0].loss!);
  expect(epochs).toHaveLength(2);
  expect(epochs[0].baselineLoss).toBeCloseTo(firstLosses.reduce((sum, loss) => sum + loss) / 3, 12);
});

test('streaming, with compaction, learns the same', async () => {
  const { run, bytes } = project();
  const perceptron = [...config, '--model-config', 'PerceptronModel(name("m"))'];
  const ids = () =>
    messagesIn(bytes('speech.model'))
      .slice(1)
      .map((weight) => weight[2][0]);
  const whole = await run(...perceptron);
  expect(ids()).not.toEqual([...ids().keys()]);
  expect(await run(...perceptron, '-s', '--compactify-interval', '5', '--compactify-feature-uids')).toEqual(whole);
  expect(ids()).toEqual([...ids().keys()]);
});

test('-i trains on with the spec and the weights of a saved model', async () => {
  const { run, bytes } = project();
  expect((await run(...config, '--max-epochs', '1')).best.trainingErrors).toBeGreaterThan(4);
  const more = await run(...evaluation, '-t', 'train.gz', '--train-config', bigrams, '-i', 'speech.model');
  expect(more.epochs[0].trainingErrors).toBeLessThan(4);
  expect(String(messagesIn(bytes('speech.model'))[0][9])).toBe('MiraStyleModel(name("speech"), mira_clip(0.1))');
});

test('scored sets, best texts and scores agree, and scored sets can be read back', async () => {
  const { run, bytes, lines } = project();
  const { best } = await run(...config, '-o', 'out/sets.gz', '-h', 'best.txt', '--scores', 'scores.txt');
  const sets = messagesIn(bytes('out/sets.gz'));
  const candidates = sets.map((set) => set[4].map((candidate) => decode(candidate as Buffer)));
  expect(lines('best.txt')).toEqual(sets.map((set, i) => String(candidates[i][set[6][0] as number][2])));
  const scores = candidates
    .flat()
    .map((candidate) => candidate[4].map((each) => decode(each as Buffer)).find((score) => score[1][0] === 2)![2][0]);
  expect(lines('scores.txt').map(Number)).toEqual(scores.map((score) => expect.closeTo(score as number, 5)));

  await run('-d', 'out/sets.gz', '-m', 'speech.model', '-o', 'plain', '-u', '--no-base64');
  expect(bytes('plain').toString('latin1')).toMatch(/^\d+\n.utterance 1/);
  expect((await run('-d', 'plain', '-m', 'speech.model')).best.devtestLoss).toBe(best.devtestLoss);
});

test('sets may come from standard input', async () => {
  const { cwd, run, bytes } = project();
  const input = gunzipSync(bytes('train.gz')).toString();
  const { stdout } = await rerank(['run-model', ...config, '-t', '-', '-s', '--json'], { cwd, input });
  expect(JSON.parse(stdout).epochs).toEqual((await run(...config)).epochs);
});

test('a model whose spec only its own run could construct is evaluated, with a warning', async () => {
  // prettier-ignore
  const model = asLines([encode([[7, 'PerceptronModelProtoReader()'], [9, 'PerceptronModel(name(n))']]), encode([[1, '2g_ng{would}']])]);
  const { best, warnings } = await project({ 'speech.model': model }).run(...evaluation);
  expect(best.devtestLoss).toBeLessThan(best.baselineLoss);
  expect(warnings).toMatchObject([{ code: 'unknown-spec' }]);
});

describe('a run that fails changes no file', () => {
  const damaged = `${gunzipSync(speechProject()['dev.gz'])}Cgtk\n`;
  test.each([
    [[...config, '-d', 'damaged', '-s', '-h', 'best.txt'], 1, 'damaged:31: error'],
    [[...evaluation, '-m', 'dev.gz'], 2, 'also uses'],
    [[...config, '-h', 'speech.model'], 2, 'also uses'],
    [[...config, '-h', '.'], 1, 'it is a folder'],
    [[...config, '--mapper'], 2, 'Hadoop'],
    [['--config', 'mapper.infact'], 1, 'mapper.infact:2:1: error'],
    [[...config, '--model-config', 'PerceptronModel(nam("m"))'], 1, '--model-config:1:17: error'],
    [[...config, '--model-config', 'speech.infact'], 1, 'no assignment'],
    [[...config, '--max-epochs', 'many'], 2, 'whole number'],
    [[...config, '--max-candidates', '0'], 2, '1 or more'],
    [[...config, '-i', 'missing'], 1, 'does not exist'],
    [[...evaluation, '-i', 'speech.model'], 2, 'needs training_files'],
    [['-m', 'speech.model'], 2, 'devtest_files (-d)'],
    [['-d', 'dev.gz'], 2, 'model_file (-m)'],
  ])('%j', async (args, status, cause) => {
    const { cwd, attempt, bytes } = project({
      damaged,
      'speech.model': 'earlier',
      'mapper.infact': 'import "speech.infact";\nmapper_mode = true;',
    });
    const before = fs.readdirSync(cwd);
    expect(await attempt(...args)).toMatchObject({ code: status, stdout: '', stderr: expect.stringContaining(cause) });
    expect(fs.readdirSync(cwd)).toEqual(before);
    expect(String(bytes('speech.model'))).toBe('earlier');
  });
});

test('--help names every variable of the master config', async () => {
  const { stdout } = await project().attempt('--help');
  for (const [name] of runOptionEntries) expect(stdout).toContain(`[${name}`);
});

test('scores that are not finite stop the run, and no model is written', async () => {
  const { cwd, attempt } = project();
  const { code, stderr } = await attempt(...config, '--model-config', 'PerceptronModel(name("m"), step_size(1.0e308))');
  expect([code, stderr]).toEqual([1, expect.stringContaining('Lower its learning rate')]);
  expect(fs.readdirSync(cwd)).not.toContain('speech.model');
});

test('a perceptron that replaces another model also replaces its description', async () => {
  const { run, lines } = project();
  await run(...config, '--model-config', 'BoostedTrees(rounds(1))');
  await run(...config);
  expect(lines('speech.model.readable')[0]).not.toContain('trees');
});

test("lists in Moses's form train, report corpus BLEU, and convert to files that train the same", async () => {
  const { cwd, run, attempt } = project(mosesProject());
  const { epochs, corpus } = await run('--config', 'moses.infact');
  expect(corpus.metric).toBe('bleu');
  expect(corpus.reranked).toBeGreaterThan((corpus.baseline + corpus.oracle) / 2);

  const [before, after, oracle] = [corpus.baseline, corpus.reranked, corpus.oracle].map((each) =>
    (100 * each).toFixed(2),
  );
  const convert = (name: string) =>
    rerank(['convert', `${name}.nbest`, '--references', `${name}.en`, '-o', `${name}.proto.gz`], { cwd });
  expect((await convert('train')).code).toBe(0);
  expect((await convert('dev')).stdout).toContain(`Corpus BLEU ${before}; oracle ${oracle}.`);
  const converted = ['-t', 'train.proto.gz', '-d', 'dev.proto.gz', '-m', 'other.model', '--metric', 'bleu'];
  expect(await run(...converted)).toMatchObject({ epochs, corpus });
  const { stdout } = await attempt('-d', 'dev.nbest', '--dev-references', 'dev.en', '-m', 'moses.model', '-s');
  expect(stdout).toContain(`Corpus BLEU ${before} before reranking, ${after} after; oracle ${oracle}.`);
});

test.each([
  ['loss_metric = "blue";', /moses.infact:6:.*must be "wer" or "bleu"/],
  ['hyp_output_file = "dev.en";', /moses.infact:6:.*also uses/],
  [
    'devtest_files = {"dev.nbest", "dev.nbest"}; devtest_costs = {"dev.en", "dev.en", "dev.en"};',
    /3 files for 2 lists/,
  ],
])('a config for text lists with %s is refused', async (line, message) => {
  const files = mosesProject();
  const { attempt } = project({ ...files, 'moses.infact': files['moses.infact'] + line });
  expect(await attempt('--config', 'moses.infact')).toMatchObject({ code: 1, stderr: expect.stringMatching(message) });
});
