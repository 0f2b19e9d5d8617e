import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import type { Workers } from '../../server/src/base/threads/task';
import { createGlobalContext } from '../../server/src/induction/authoring/services';
import { parallelFeatures } from '../../server/src/induction/features/built-in/parallel/parallel-features';
import { prepareRows } from '../../server/src/induction/features/feature-rows';
import { dictionaryMatrix } from '../../server/src/induction/features/labels';
import { sampleTraining } from '../../server/src/induction/features/training-sample';
import { learnableWords, openLanguage, startLanguage } from '../../server/src/induction/training/open-language';
import { Dictionary } from '../../server/src/inputs/dictionary/dictionary';
import type { CandidateSets } from '../../server/src/learning/data/candidate-sets';
import type { DenseFeatures } from '../../server/src/learning/data/feature-matrix';
import { loadTrainingPlan } from '../../server/src/project/config-file';
import type { Corpus, Pair } from './corpora';

/** About the size of one Gospel. */
const SMALL_TEXT = 1200;

export interface Rows {
  language: string;
  /** Which part of the corpus, and with what dictionary. */
  setting: string;
  training: CandidateSets<DenseFeatures>;
  withheld?: CandidateSets<DenseFeatures>;
  /** Withheld words that have no correct candidate. */
  unreached: number;
}

/** The same words give different rows in a large and a small text, with and without a dictionary, with glosses in
 * their base forms, and with the sides swapped. */
export async function rowsOf(corpus: Corpus, workers: Workers): Promise<Rows[]> {
  const { segments, pairs } = corpus;
  const rows = await rowsOfText(corpus, 'whole', [[], pairs], workers);
  const parts = corpus.withheld.length > 0 ? 5 : 2;
  for (let part = 0; part < parts && (part + 0.5) * SMALL_TEXT < segments.length; part++) {
    const some = { ...corpus, segments: segments.slice(part * SMALL_TEXT, (part + 1) * SMALL_TEXT) };
    rows.push(
      ...(await rowsOfText(
        some,
        `part ${part + 1}`,
        [[[], pairs, pairs.filter((_, i) => i % 5 === 0)][(part + 1) % 3]],
        workers,
      )),
    );
  }
  const withBaseForms = { ...corpus, segments: segments.slice(-4000), pairs: toBaseForms(pairs), withheld: [] };
  rows.push(...(await rowsOfText(withBaseForms, 'base forms', [withBaseForms.pairs], workers)));
  if (corpus.withheld.length === 0) return rows;
  const swap = (all: Pair[]) => all.map(([foreign, english]): Pair => [english, foreign]);
  const swapped = { ...corpus, segments: swap(segments.slice(0, 4000)), pairs: swap(pairs), withheld: [] };
  return [...rows, ...(await rowsOfText(swapped, 'swapped', [[]], workers))];
}

async function rowsOfText(corpus: Corpus, name: string, seeds: Pair[][], workers: Workers): Promise<Rows[]> {
  const folder = mkdtempSync(path.join(os.tmpdir(), 'rerank-'));
  for (const side of [0, 1])
    writeFileSync(
      path.join(folder, `${side}.txt`),
      corpus.segments.map((pair) => `${pair[side].replace(/\s+/g, ' ')}\n`).join(''),
    );
  writeFileSync(path.join(folder, 'rerank.config'), 'parallelsrc=0.txt\nparalleltrg=1.txt\n');
  const plan = await loadTrainingPlan({
    configFile: 'rerank.config',
    language: 'xx',
    subdirectory: '.',
    workingDirectory: folder,
  });
  const ignore = () => {};
  const start = await startLanguage(plan, {
    workers,
    context: createGlobalContext(),
    onProgress: ignore,
    onLog: ignore,
  });
  const { evidence } = await openLanguage(start, ignore);
  rmSync(folder, { recursive: true });

  const rows: Rows[] = [];
  for (const seed of seeds) {
    const context = {
      evidence,
      seed: new Dictionary(seed),
      randomSeed: 1,
      workers,
      onProgress: ignore,
      onWarning: ignore,
    };
    const maker = await prepareRows(
      parallelFeatures,
      context,
      dictionaryMatrix(new Dictionary([...corpus.pairs, ...corpus.withheld]), evidence),
    );
    const [training, withheld] = await Promise.all(
      [corpus.pairs, corpus.withheld].map(async (pairs) => {
        const words = learnableWords(evidence.rankable, evidence, new Dictionary(pairs), Infinity);
        const { start, loss, features, unreached } = await sampleTraining(maker, words, context, ignore);
        return { sets: { start, loss, features }, unreached: unreached.length };
      }),
    );
    const setting = `${name}, ${seed.length > 0 ? 'with a' : 'no'} dictionary`;
    rows.push({
      language: corpus.language,
      setting,
      training: training.sets,
      withheld: corpus.withheld.length > 0 ? withheld.sets : undefined,
      unreached: withheld.unreached,
    });
  }
  return rows;
}

/** Most of the dictionaries were made by translating word forms. A linguist's has base forms, so the model must see both kinds. */
function toBaseForms(pairs: Pair[]): Pair[] {
  const glosses = new Set(pairs.map(([, english]) => english));
  const basesOf = (word: string) => [
    word.replace(/ie[sd]$/, 'y'),
    word.replace(/[sd]$/, ''),
    word.replace(/(es|ed|ing)$/, ''),
    word.replace(/ing$/, 'e'),
  ];
  return pairs.flatMap(([foreign, english]): Pair[] => {
    const base = basesOf(english).find((each) => each !== english && each.length > 2 && glosses.has(each));
    if (base !== undefined) return [[foreign, base]];
    return /(ed|ing|[^isu]s)$/.test(english) && english.length > 5 ? [] : [[foreign, english]];
  });
}
