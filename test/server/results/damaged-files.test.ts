import fs from 'node:fs';
import path from 'node:path';
import { gzipSync } from 'node:zlib';
import { expect, test } from 'vitest';
import { InputError } from '../../../server/src/base/input-error';
import { translateText } from '../../../server/src/induction/experiments/translate-text';
import { explainColumn } from '../../../server/src/induction/features/built-in/built-in-features';
import { readScoredFile } from '../../../server/src/inputs/babel/scored-file';
import { readCountsFile } from '../../../server/src/inputs/counts/counts-file';
import { readModelFile } from '../../../server/src/learning/model-file';
import { createRunQueries } from '../../../server/src/results/queries/run-queries';
import { listRuns } from '../../../server/src/results/runs/history/list-runs';
import { refusal, scratchFile } from '../../support/input-files';
import { copyOfVersion1, version1 } from '../../support/stored-fixtures';

type Read = (file: string) => Promise<unknown>;

/** What `lookup --explain`, `compare`, `translate` and the page ask. */
const useLanguage: Read = async (file) => {
  const [ask, runFolder] = [createRunQueries(explainColumn), path.dirname(file)];
  await ask['rerank/run']({ runFolder });
  await ask['rerank/reasons']({ runFolder, set: 'lexicon', word: 'fokgvya' });
  await ask['rerank/reasons']({ runFolder, set: 'lexicon', word: 'eklfkzv' });
  await ask['rerank/comparison']({ runFolder, before: path.join(version1, 'xx') });
  await translateText(runFolder, 'fokgvya', 1);
};
const useExperiment: Read = (file) =>
  createRunQueries(explainColumn)['rerank/experimentTable']({ runFolder: path.dirname(file), format: 'csv' });
const useLists: Read = (file) =>
  createRunQueries(explainColumn)['rerank/list']({ runFolder: path.dirname(file), index: 2, offset: 0, limit: 10 });

const models = ['linear', 'cubic', 'network', 'trees', 'perceptron', 'ensemble'].map((name) => `models/${name}.model`);
const records: [string, Read][] = [
  ['xx/run.json', useLanguage],
  ['reranking/speech/run.json', useLists],
  ...['curve', 'cross', 'sweep', 'translate'].map((name): [string, Read] => [
    `experiments/${name}/run.json`,
    useExperiment,
  ]),
];

test.each<[string, Read]>([
  ...records,
  ['xx/lexicon.rankings', useLanguage],
  ['xx/test.rankings', useLanguage],
  ['xx/lexicon.reasons', async (file) => explainAll(path.dirname(file))],
  ['xx/lexicon.model', useLanguage],
  ['models/trees.model', readModelFile],
  ['src.counts', readCountsFile],
  ['reranking/speech/lists.jsonl', useLists],
  ['reranking/speech/hypotheses.jsonl', useLists],
])('%s is named, wherever it is cut', async (name, read) => {
  const file = copyOfVersion1()(name);
  const bytes = fs.readFileSync(file);
  await read(file);
  for (const length of [0, 1, 12, bytes.indexOf('\n') + 1, bytes.length >> 1, bytes.length - 2]) {
    fs.writeFileSync(file, bytes.subarray(0, length));
    expect((await refusal(read(file))).file, `cut at ${length}`).toBe(file);
  }
});

test.each<[string, Read]>([
  ['xx/lexicon.rankings', useLanguage],
  ['xx/lexicon.reasons', async (file) => explainAll(path.dirname(file))],
  ['xx/lexicon.model', useLanguage],
  ['src.counts', readCountsFile],
])('%s is named if one bit of it has changed', async (name, read) => {
  const file = copyOfVersion1()(name);
  const bytes = fs.readFileSync(file);
  bytes[bytes.length >> 1] ^= 1;
  fs.writeFileSync(file, bytes);
  expect((await refusal(read(file))).file).toBe(file);
});

test.each(records)('%s with any field missing or of another type is named, or else works', async (name, read) => {
  const file = copyOfVersion1()(name);
  let refused = 0;
  for (const field of spoilEachField(file)) {
    const error = await read(file).then(
      () => undefined,
      (thrown) => thrown,
    );
    if (error === undefined) continue;
    refused++;
    expect(error, field).toBeInstanceOf(InputError);
    if (field.startsWith('format')) continue;
    expect(error.problems[0].file, field).toBe(file);
    expect(await listRuns(path.dirname(file)), field).toMatchObject([{ damage: error.problems[0].message }]);
  }
  expect(refused).toBeGreaterThan(30);
});

test.each(models)('%s needs every one of its fields', async (name) => {
  const file = copyOfVersion1()(name);
  for (const field of spoilEachField(file)) {
    // Nothing tells how many trees or members there were.
    if (/(trees|members)\.0 missing$/.test(field)) continue;
    await expect(readModelFile(file), field).rejects.toMatchObject({ problems: [{ file }] });
  }
});

test('the message says which field is wrong', async () => {
  const file = copyOfVersion1()('xx/run.json');
  fs.writeFileSync(file, fs.readFileSync(file, 'utf8').replace('"reachable": 4', '"reachable": "4"'));
  expect((await refusal(useLanguage(file))).message).toContain('"summary.test.reachable" is missing or wrong');
});

const list = '<gato>\n [0.5] cat {-, -s}\n<perro>\n [0.25] dog\n';

test.each([
  ['inside gzip', gzipSync(list).subarray(0, 40)],
  ["before gzip's checksum", gzipSync(list).subarray(0, -8)],
  ['inside a word', list.slice(0, list.indexOf('ro>'))],
  ['inside a score', list.slice(0, list.indexOf('5] dog'))],
  ['after a score', list.slice(0, list.indexOf('dog'))],
  ['inside an affix class', list.slice(0, list.indexOf('-s}'))],
  ['and padded with zeros, as by a crash', list + '\0'.repeat(4096)],
])('a list that is cut %s is named', async (_, content) => {
  const file = scratchFile(content);
  expect((await refusal(readScoredFile(file))).file).toBe(file);
});

async function explainAll(runFolder: string) {
  const ask = createRunQueries(explainColumn);
  const { rows } = await ask['rerank/words']({ runFolder, set: 'lexicon', search: '', offset: 0, limit: 100 });
  for (const { word } of rows) await ask['rerank/reasons']({ runFolder, set: 'lexicon', word });
}

/** Rewrites the JSON in `file` with one fault after another, and yields the name of each. Of an array, the first item. */
function* spoilEachField(file: string) {
  const text = fs.readFileSync(file, 'utf8');
  for (const keys of fieldsOf(JSON.parse(text))) {
    for (const fault of ['missing', 'mistyped']) {
      const content = JSON.parse(text);
      const [owner, key] = [keys.slice(0, -1).reduce((part, each) => part[each], content), keys.at(-1)!];
      if (fault === 'mistyped') owner[key] = typeof owner[key] === 'string' ? 7 : 'seven';
      else if (Array.isArray(owner)) owner.shift();
      else delete owner[key];
      fs.writeFileSync(file, JSON.stringify(content));
      yield `${keys.join('.')} ${fault}`;
    }
  }
}

function fieldsOf(value: unknown): string[][] {
  if (typeof value !== 'object' || value === null) return [];
  return Object.entries(Array.isArray(value) ? value.slice(0, 1) : value).flatMap(([key, each]) => [
    [key],
    ...fieldsOf(each).map((keys) => [key, ...keys]),
  ]);
}
