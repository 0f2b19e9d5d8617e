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
import type { TrainedModel } from '../../server/src/learning/models/model';
import { NeuralNetwork } from '../../server/src/learning/models/network/neural-network';
import { readCorpora } from './corpora';
import { type Rows, rowsOf } from './rows';

const OUTPUT = 'server/src/learning/models/pretrained/parallel-model.json';
const network = new NeuralNetwork({
  loss: 'listwise',
  units: 32,
  epochs: 6,
  learningRate: 0.005,
  l1: 0,
  l2: 0.002,
  maxFeatures: 1000,
});

const { values, positionals } = parseArgs({
  options: { rows: { type: 'string' }, 'dry-run': { type: 'boolean' } },
  allowPositionals: true,
});
const workers = createWorkerPool(path.resolve('dist/worker.js'));
const all = await loadRows();

const measured = [...new Set(all.filter(({ withheld }) => withheld).map(({ language }) => language))];
const judged = new Map<Rows, JudgedSet[]>();
await Promise.all(
  measured.map(async (language) => {
    const model = await train(all.filter((rows) => rows.language !== language));
    for (const rows of all)
      if (rows.language === language && rows.withheld) judged.set(rows, judge(model, rows.withheld));
  }),
);
// Only words that the model may learn from are used for the calibration.
const shipped = await train(all);
const calibration = fitCalibration(
  all.filter(({ language }) => measured.includes(language)).flatMap(({ training }) => judge(shipped, training)),
  { temperature: 1, slope: 1, intercept: 0 },
);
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
  const round = (_: string, value: unknown) => (typeof value === 'number' ? Number(value.toPrecision(5)) : value);
  writeFileSync(OUTPUT, `${JSON.stringify({ calibration, network: shipped.save() }, round)}\n`);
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
  return network.train(() => [concatenate(rows.map(({ training }) => training))], {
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
