// Compares our learners with Debian's liblinear-tools and xgboost, on the same rows and with one thread each.
import { execFileSync, spawnSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { writeText } from '../../server/src/base/files/text-output';
import { correctRanks, scoresOf } from '../../server/src/learning/evaluation/metrics';
import { createObjective } from '../../server/src/learning/models/objectives';
import { fit, linear, pointSets, trees } from '../support/learning';
import { bestOf, reportFigure, reportRatio, temporaryFolder } from './measure';

const FEATURES = 18;
const trueScore = (x: number[], random: { next(): number }) =>
  x.reduce((sum, value, i) => sum + value / (i + 1), 0) + x[1] * x[2] + Math.abs(x[3]) + random.next() / 2;
const [training, unseen] = [1, 2].map((seed) =>
  pointSets(trueScore, { sets: 10_000, size: 50, features: FEATURES, seed }),
);
const rowCount = training.loss.length;
const cwd = temporaryFolder();

function writeRows(name: string, { loss, features }: typeof training) {
  writeText(path.join(cwd, name), (output) =>
    loss.forEach((value, row) => {
      output.text(value === 0 ? '1' : '0');
      features.columns.forEach((column, i) => output.text(` ${i + 1}:`).number(column[row]));
      output.text('\n');
    }),
  );
}

const run = (command: string, ...args: (string | number)[]) =>
  execFileSync(command, args.map(String), { cwd, stdio: 'pipe' });
const read = (name: string) => fs.readFileSync(path.join(cwd, name), 'utf8').trim().split('\n');

function isInstalled(command: string) {
  const isMissing = spawnSync(command).error !== undefined;
  if (isMissing) console.log(`Skipped: ${command} is not installed.`);
  return !isMissing;
}

async function compareLinear() {
  // With C = 1, liblinear minimises the summed loss + w²/2.
  const train = (tolerance: number) =>
    run('liblinear-train', '-q', '-s', 0, '-B', 1, '-e', tolerance, 'training', 'model');
  const reading = await bestOf(3, () => train(1e9));
  const seconds = (await bestOf(3, () => train(1e-3))) - reading;
  const model = linear({ l2: 1 / rowCount });
  reportRatio(
    'Linear model',
    await bestOf(3, () => fit(model, training)),
    { name: 'liblinear, without file reading', seconds },
    0.9,
  );

  const lossOf = (scores: ArrayLike<number>) =>
    createObjective('logistic', training).evaluate(
      Float64Array.from(scores),
      new Float64Array(rowCount),
      new Float64Array(rowCount),
    );
  const lines = read('model');
  const sign = lines.includes('label 1 0') ? 1 : -1;
  const weights = lines.slice(-FEATURES - 1).map((weight) => sign * Number(weight));
  const theirs = training.loss.map((_, row) =>
    training.features.columns.reduce((sum, column, i) => sum + weights[i] * column[row], weights[FEATURES]),
  );
  reportFigure(
    "  loss, as a share of liblinear's",
    lossOf((await fit(model, training)).score(training)) / lossOf(theirs),
    '',
    1.0001,
  );
}

async function timeInteractions() {
  const fewer = pointSets(trueScore, { sets: 2000, size: 50, features: FEATURES });
  for (const degree of [2, 3]) {
    const seconds = await bestOf(2, () => fit(linear({ l2: 1e-3, degree }), fewer));
    reportFigure(`Linear model with degree(${degree}), on 100,000 rows`, seconds, 's');
  }
}

async function compareTrees() {
  const settings = { rounds: 100, depth: 6, learningRate: 0.1, l2: 1, minLeafWeight: 1, bins: 256 };
  const positives = 1 / 50;
  fs.writeFileSync(
    path.join(cwd, 'xgboost.conf'),
    `objective=binary:logistic\ntree_method=hist\nnthread=1\nmax_depth=6\neta=0.1\nmax_bin=256\nbase_score=${positives}\n`,
  );
  const train = (rounds: number) =>
    run('xgboost', 'xgboost.conf', 'data=training?format=libsvm', `num_round=${rounds}`, 'model_out=trees');
  const reading = await bestOf(2, () => train(1));
  const seconds = (await bestOf(2, () => train(settings.rounds))) - reading;
  const model = trees(settings);
  reportRatio(
    'Boosted trees',
    await bestOf(2, () => fit(model, training)),
    { name: 'xgboost, without file reading and the first round', seconds },
    1,
  );

  run('xgboost', 'xgboost.conf', 'task=pred', 'model_in=trees', 'test:data=unseen?format=libsvm', 'name_pred=scores');
  const mrrOf = (scores: Float32Array) => scoresOf(correctRanks(unseen, scores)).mrr;
  reportFigure('  MRR on unseen sets', mrrOf((await fit(model, training)).score(unseen)), '');
  reportFigure("  xgboost's", mrrOf(Float32Array.from(read('scores'), Number)), '');
}

writeRows('training', training);
writeRows('unseen', unseen);
if (isInstalled('liblinear-train')) await compareLinear();
await timeInteractions();
if (isInstalled('xgboost')) await compareTrees();
