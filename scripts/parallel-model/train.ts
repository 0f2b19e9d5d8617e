import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { parseArgs } from 'node:util';
import { deserialize, serialize } from 'node:v8';
import { descendingOrder, gather } from '../../server/src/base/collections/ordering';
import { createWorkerPool } from '../../server/src/base/threads/worker-pool';
import type { CandidateSets } from '../../server/src/learning/data/candidate-sets';
import {
  calibrationError,
  fitCalibration,
  type JudgedSet,
  probabilitiesOf,
} from '../../server/src/learning/evaluation/calibration';
import { Ensemble, type SavedEnsemble } from '../../server/src/learning/models/ensemble/ensemble';
import type { TrainedModel } from '../../server/src/learning/models/model';
import { NeuralNetwork } from '../../server/src/learning/models/network/neural-network';
import { BoostedTrees } from '../../server/src/learning/models/trees/boosted-trees';
import { readCorpora } from './corpora';
import { type Rows, rowsOf } from './rows';

const OUTPUT = 'server/src/learning/models/pretrained/parallel-model.json';
const ensemble = new Ensemble([
  new NeuralNetwork({
    loss: 'listwise',
    units: 48,
    epochs: 8,
    learningRate: 0.005,
    l1: 0,
    l2: 0.0002,
    maxFeatures: 1000,
  }),
  new BoostedTrees({
    loss: 'listwise',
    rounds: 120,
    depth: 4,
    learningRate: 0.15,
    l2: 20,
    minLeafWeight: 5,
    bins: 32,
    rowShare: 0.1,
    featureShare: 0.25,
    maxFeatures: 1000,
  }),
]);

const { values, positionals } = parseArgs({
  options: { rows: { type: 'string' }, 'dry-run': { type: 'boolean' } },
  allowPositionals: true,
});
const workers = createWorkerPool(path.resolve('dist/worker.js'));
const all = await loadRows();

const measured = [...new Set(all.filter(({ withheld }) => withheld).map(({ language }) => language))];
const judged = new Map<Rows, JudgedSet[]>();
const forCalibration: JudgedSet[] = [];
for (const language of measured) {
  const model = await train(all.filter((rows) => rows.language !== language));
  for (const rows of all.filter((each) => each.language === language && each.withheld)) {
    judged.set(rows, judge(model, rows.withheld ?? rows.training));
    // The withheld words are only for the report.
    forCalibration.push(...judge(model, rows.training));
  }
}
const calibration = fitCalibration(forCalibration, { temperature: 1, slope: 1, intercept: 0 });
const [network, trees] = ((await train(all)).save() as SavedEnsemble).members;
await workers.close();

console.log('With the language left out of training:');
for (const rows of all.filter((each) => judged.has(each) && /whole|part 1/.test(each.setting))) {
  const sets = judged.get(rows) ?? [];
  const top = (k: number) =>
    (
      (100 * sets.filter(({ isCorrect }) => isCorrect.slice(0, k).includes(true)).length) /
      (sets.length + rows.unreached)
    ).toFixed(1);
  const error = calibrationError(
    sets.map(({ scores, isCorrect }) => ({
      probability: probabilitiesOf(scores, calibration, 1)[0],
      isCorrect: isCorrect[0],
    })),
  );
  console.log(
    `${rows.language}, ${rows.setting}: top-1 ${top(1)}, top-10 ${top(10)}, calibration error ${error.toFixed(3)}, ${sets.length + rows.unreached} words`,
  );
}
if (!values['dry-run']) {
  const round = (_: string, value: unknown) => (typeof value === 'number' ? Number(value.toPrecision(4)) : value);
  writeFileSync(OUTPUT, `${JSON.stringify({ calibration, network, trees }, round)}\n`);
}

async function loadRows(): Promise<Rows[]> {
  if (values.rows && existsSync(values.rows)) return deserialize(readFileSync(values.rows));
  const rows = [];
  for (const corpus of readCorpora(positionals[0])) {
    const own = await rowsOf(corpus, workers);
    console.log(
      `${corpus.language}: ${corpus.segments.length} segments, ${own[0].training.start.length - 1} words to learn from`,
    );
    rows.push(...own);
  }
  if (values.rows) writeFileSync(values.rows, serialize(rows));
  return rows;
}

function train(rows: Rows[]): Promise<TrainedModel> {
  // The corpora that are most like a linguist's have the fewest known words, so their rows are repeated.
  const copiesOf = ({ language }: Rows) =>
    ['nt-ee', 'tico-lg'].includes(language) ? 3 : language.startsWith('nt-') ? 2 : 1;
  const sets = concatenate(rows.flatMap((each) => Array(copiesOf(each)).fill(each.training)));
  return ensemble.train(() => [sets], {
    seed: 1,
    workers,
    onProgress() {},
    onWarning() {},
  });
}

function concatenate(parts: Rows['training'][]): CandidateSets {
  const join = (arrays: Float32Array[]) =>
    new Float32Array(
      Uint8Array.from(
        Buffer.concat(arrays.map((array) => new Uint8Array(array.buffer, array.byteOffset, array.byteLength))),
      ).buffer,
    );
  const start = [0];
  for (const part of parts) {
    const first = start[start.length - 1];
    for (const row of part.start.subarray(1)) start.push(first + row);
  }
  const { names } = parts[0].features;
  const columns = names.map((_, column) => join(parts.map(({ features }) => features.columns[column])));
  return { start: Uint32Array.from(start), loss: join(parts.map(({ loss }) => loss)), features: { names, columns } };
}

function judge(model: TrainedModel, sets: CandidateSets): JudgedSet[] {
  const scores = model.score(sets);
  return Array.from(sets.start.subarray(1), (end, set) => {
    const own = scores.subarray(sets.start[set], end);
    const order = descendingOrder(own);
    return {
      scores: gather(own, order),
      isCorrect: Array.from(order, (row) => sets.loss[sets.start[set] + row] === 0),
    };
  });
}
