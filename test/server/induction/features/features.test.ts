import { expect, test } from 'vitest';
import { range } from '../../../../server/src/base/collections/ordering';
import { indicator } from '../../../../server/src/base/collections/sparse-matrix';
import { inlineWorkers } from '../../../../server/src/base/threads/task';
import { affixAgreement } from '../../../../server/src/induction/features/built-in/dictionary/affix-agreement';
import { glossUse } from '../../../../server/src/induction/features/built-in/dictionary/gloss-use';
import { inflectedForms } from '../../../../server/src/induction/features/built-in/dictionary/inflected-forms';
import { relativesTranslations } from '../../../../server/src/induction/features/built-in/dictionary/relatives';
import {
  identicalWords,
  paperFeatureNames,
  paperFeatures,
} from '../../../../server/src/induction/features/built-in/paper/paper-features';
import {
  documentSimilarity,
  lineSimilarity,
} from '../../../../server/src/induction/features/built-in/similarity/corpus-similarities';
import { spellingSimilarity } from '../../../../server/src/induction/features/built-in/spelling/spelling-similarity';
import { combineFeatures, type Feature } from '../../../../server/src/induction/features/feature';
import { readCorpusEvidence } from '../../../../server/src/induction/signals/corpora/corpus-evidence';
import { Dictionary } from '../../../../server/src/inputs/dictionary/dictionary';
import { mapSides } from '../../../../server/src/inputs/words/sides';
import { scratchFolder } from '../../../support/scratch';
import { load } from '../../../support/training';

/** Documents are separated by "/". Gives a word's value of each feature, for each English word. */
async function featuresOf(feature: Feature, foreign: string, english: string, word: string, seed = '') {
  const [src, trg] = [foreign, english].map((texts) =>
    texts
      .split('/')
      .map((text, id) => JSON.stringify({ id, text }))
      .join('\n'),
  );
  const { settings } = await load(
    scratchFolder({ src, trg, dict: '' }),
    'dictfile=dict\nminfreq=1\nwikisrc=src\nwikitrg=trg',
  );
  const evidence = await readCorpusEvidence(settings, inlineWorkers, () => {});
  const pairs = seed
    .split(' ')
    .filter(Boolean)
    .map((pair) => pair.split('>') as [string, string]);
  const context = {
    evidence,
    seed: new Dictionary(pairs),
    randomSeed: 1,
    workers: inlineWorkers,
    onProgress() {},
    onWarning() {},
  };
  const { names, columns } = await feature.prepare(context);
  const { words } = evidence.english.vocabulary;
  const block = {
    words: Int32Array.of(evidence.foreign.vocabulary.idOf(word)),
    start: Uint32Array.of(0, words.length),
    candidates: range(words.length),
  };
  const values = await columns(block);
  return Object.fromEntries(
    names.map((name, i) => [name, Object.fromEntries(words.map((candidate, row) => [candidate, values[i][row]]))]),
  );
}

test("the paper's features have the names that old .data files are given, and a repeat is numbered", async () => {
  const features = await featuresOf(combineFeatures([paperFeatures, identicalWords]), 'a/b', 'a/b', 'a');
  expect(Object.keys(features)).toEqual([...paperFeatureNames, 'identical#2']);
});

test("a cosine is compared with the word's and the candidate's other scores", async () => {
  const of = (word: string) =>
    featuresOf(documentSimilarity({ proposals: 5 }), 'gato el un/gato/el un', 'cat the/ /the', word);
  const [gato, el] = await Promise.all(['gato', 'el'].map(of));
  const [own, others] = [gato['wiki-documents'], el['wiki-documents']];
  const neighbourhoods = (own.cat + own.the) / 10 + (own.the + 2 * others.the) / 10;
  expect(gato['wiki-documents-csls'].the).toBeCloseTo(2 * own.the - neighbourhoods, 5);
  expect(gato['wiki-documents-reverse-gap'].the).toBeCloseTo(own.the - others.the, 5);
  expect(gato['wiki-documents-rank']).toEqual({ cat: 1, the: Math.fround(Math.sqrt(1 / 2)) });
  expect(gato['wiki-documents-reverse-rank'].the).toBeCloseTo(Math.sqrt(1 / 3), 5);
});

test('spelling is compared without script or accents', async () => {
  const features = await featuresOf(spellingSimilarity(5), 'фильтр/x', 'filtér/soup', 'фильтр');
  expect(features['edit-similarity'].filtér).toBeCloseTo(5 / 6, 6);
  expect(features['shared-beginning'].filtér).toBeCloseTo(4 / 6, 6);
  expect(features['letter-grams'].soup).toBe(0);
});

const corpora = ['gatos perro/gatos', 'cats cat dog/dogs'] as const;

test("a relative's translation counts, even if the relative is not in the corpus", async () => {
  const features = await featuresOf(relativesTranslations(5), ...corpora, 'gatos', 'gato>cat perro>dog');
  const supported = (name: string) => Object.keys(features[name]).filter((word) => features[name][word] > 0);
  expect([supported('relatives-same'), supported('relatives-related')]).toEqual([['cat'], ['cats']]);
});

test('endings that are paired in the dictionary get a positive agreement', async () => {
  const seed = 'libros>books vasos>cups manos>hands libro>book vaso>cup mano>hand';
  const { cats, dogs, cat } = (await featuresOf(affixAgreement, ...corpora, 'gatos', seed))[
    'agreement-suffix1-suffix1'
  ];
  expect([Math.sign(cats), dogs, Math.sign(cat)]).toEqual([1, cats, -1]);
});

test("a word's own entry adds nothing to its dictionary features", async () => {
  const feature = combineFeatures([relativesTranslations(5), affixAgreement, glossUse, inflectedForms]);
  const [withRight, withWrong] = await Promise.all(
    ['gatos>cats', 'gatos>dog'].map((own) => featuresOf(feature, ...corpora, 'gatos', `gato>cat libros>books ${own}`)),
  );
  expect(withRight).toEqual(withWrong);
});

test("a gloss's uses count other words' entries, also for words that start like it", async () => {
  const features = await featuresOf(glossUse, 'a/b', 'house houses/tree', 'a', 'x>house y>house a>tree');
  expect(features['gloss-uses']).toEqual({ house: expect.closeTo(Math.log(3)), houses: 0, tree: 0 });
  expect(features['gloss-stem-uses'].houses).toBeCloseTo(Math.log(3));
});

test('a word is inflected if it extends another, and the dictionary pairs the endings', async () => {
  const seed = 'kert>garden kertek>gardens hely>place helyek>places';
  const features = await featuresOf(inflectedForms, 'szem/szemek', 'eye eyes/bus', 'szemek', seed);
  expect(features['candidate-inflected']).toEqual({ eye: 0, eyes: 1, bus: 0 });
  expect(features['word-inflected'].eye).toBe(1);
  const { eye, eyes } = features['agreement-inflection-inflection'];
  expect([Math.sign(eye), Math.sign(eyes)]).toEqual([-1, 1]);
});

test('lines are matched by the guessed words, and then pair the unknown words that share a document', async () => {
  const foreign = 'uno gato\ndos perro\nsolo/tres pez';
  const english = 'two dog\nnone\none cat/three fish';
  const withGuesses: Feature = {
    prepare(context) {
      const { foreign, english } = mapSides(context.evidence, ({ vocabulary }) => vocabulary);
      const guessed: Record<string, string> = { uno: 'one', dos: 'two', tres: 'three' };
      const guesses = indicator(
        foreign.words.map((word) => english.idOf(guessed[word])),
        english.size,
      );
      return lineSimilarity({ proposals: 1 }).prepare({ ...context, guesses });
    },
  };
  const linesOf = async (word: string, seed = '') =>
    (await featuresOf(withGuesses, foreign, english, word, seed))['wiki-lines'];
  expect(await linesOf('gato')).toMatchObject({ cat: expect.closeTo(1), dog: 0, none: 0, fish: 0 });
  // The dictionary must not match lines: a training word would find its own translation.
  expect(await linesOf('solo', 'solo>none')).toMatchObject({ cat: 0, dog: 0, none: 0 });
});
