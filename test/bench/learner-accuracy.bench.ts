// Every learner on wiki-es: trained on the training third, and measured on the other two together.
import { inlineWorkers } from '../../server/src/base/threads/task';
import type { TypeToken } from '../../server/src/factory/type-token';
import { allRows, prepareRows } from '../../server/src/induction/features/feature-rows';
import { featureType } from '../../server/src/induction/features/feature-type';
import { dictionaryMatrix } from '../../server/src/induction/features/labels';
import { sampleTraining } from '../../server/src/induction/features/training-sample';
import { readCorpusEvidence } from '../../server/src/induction/signals/corpora/corpus-evidence';
import { splitWords } from '../../server/src/induction/training/split';
import { readDictionary } from '../../server/src/inputs/load/load-dictionary';
import { correctRanks, scoresOf } from '../../server/src/learning/evaluation/metrics';
import { modelType } from '../../server/src/learning/models/model-type';
import { loadSpec } from '../../server/src/project/spec-file';
import { fit } from '../support/learning';
import { wikiSettings } from './command';

const interacting = {
  'PaperFeatures()': [
    'edit',
    'wiki-context',
    'wiki-topic',
    'prefix-wiki-topic',
    'frequency-difference',
    'candidate-rarity',
  ],
  'DefaultFeatures()': [
    'draft',
    'edit-similarity',
    'wiki-ppmi-csls',
    'wiki-documents-csls',
    'relatives-share',
    'word-frequency',
  ],
};

const modelsWith = (factors: string[]) => [
  'LinearModel(loss("squared"))',
  'LinearModel()',
  'LinearModel(l1(0.0001), l2(0.00001))',
  'LinearModel(loss("listwise"))',
  ...[2, 3].map((degree) => `LinearModel(degree(${degree}), interacting({"${factors.join('", "')}"}))`),
  'PerceptronModel(name("p"))',
  'MiraStyleModel(name("m"))',
  'NeuralNetwork()',
  'NeuralNetwork(loss("listwise"))',
  'BoostedTrees()',
  'BoostedTrees(loss("listwise"))',
  'DefaultModel()',
];

async function construct<T>(text: string, type: TypeToken<T>) {
  return (await (await loadSpec({ text, name: 'spec' }, { workingDirectory: process.cwd() })).getLone(type))!;
}

const settings = await wikiSettings('minfreq=10');
if (settings) {
  const evidence = await readCorpusEvidence(settings, inlineWorkers, () => {});
  const { dictionary } = await readDictionary(settings.config.dictfile);
  const { words } = evidence.foreign.vocabulary;
  const { train, test, blind } = splitWords(
    evidence.measurable.filter((id) => dictionary.has(words[id])),
    evidence,
    1,
    1,
  );
  const heldOut = Int32Array.from([...test, ...blind]);
  const seed = dictionary.without(Array.from(heldOut, (id) => words[id]));
  const context = { evidence, seed, randomSeed: 1, workers: inlineWorkers, onProgress() {}, onWarning() {} };

  for (const [features, factors] of Object.entries(interacting)) {
    const maker = await prepareRows(
      await construct(features, featureType),
      context,
      dictionaryMatrix(dictionary, evidence),
    );
    const training = await sampleTraining(maker, train, context, () => {});
    const blocks = [];
    for await (const rows of allRows(maker, heldOut)) blocks.push(rows);
    console.log(`${features}, ${heldOut.length} words: top-1 / top-10`);
    for (const spec of modelsWith(factors)) {
      const start = performance.now();
      const model = await fit(await construct(spec, modelType), training);
      const seconds = ((performance.now() - start) / 1000).toFixed(1);
      const { top1, top10 } = scoresOf(blocks.flatMap((rows) => correctRanks(rows, model.score(rows))));
      console.log(`  ${(100 * top1).toFixed(1)} / ${(100 * top10).toFixed(1)}  ${seconds} s  ${spec}`);
    }
  }
}
