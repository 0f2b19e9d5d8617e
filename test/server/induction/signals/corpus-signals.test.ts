import fc from 'fast-check';
import { distance } from 'fastest-levenshtein';
import { expect, test } from 'vitest';
import { range } from '../../../../server/src/base/collections/ordering';
import { inlineWorkers } from '../../../../server/src/base/threads/task';
import { readCorpusEvidence } from '../../../../server/src/induction/signals/corpora/corpus-evidence';
import { editSignal } from '../../../../server/src/induction/signals/corpora/edit-signal';
import { buildSpellingSpace } from '../../../../server/src/induction/signals/corpora/spelling';
import type { SignalName } from '../../../../server/src/induction/signals/evidence';
import { Dictionary } from '../../../../server/src/inputs/dictionary/dictionary';
import { scratchFolder } from '../../../support/scratch';
import { load } from '../../../support/training';

async function evidenceOf(collection: string, foreign: object[], english: object[]) {
  const [src, trg] = [foreign, english].map((documents) => documents.map((one) => JSON.stringify(one)).join('\n'));
  const config = `dictfile=dict\nminfreq=1\n${collection}src=src\n${collection}trg=trg`;
  const { settings } = await load(scratchFolder({ src, trg, dict: '' }), config);
  const evidence = await readCorpusEvidence(settings, inlineWorkers, () => {});
  async function score(signal: SignalName, word: string, candidate: string, seed: [string, string][] = []) {
    const words = Int32Array.of(evidence.foreign.vocabulary.idOf(word));
    const pairs = {
      words,
      start: Uint32Array.of(0, 1),
      candidates: Int32Array.of(evidence.english.vocabulary.idOf(candidate)),
    };
    const signals = evidence.signals(new Dictionary(seed));
    return (await signals.find(({ name }) => name === signal)!.score(pairs))[0];
  }
  return { evidence, score };
}

const linked = (...texts: string[]) => texts.map((text, id) => ({ id, text }));
const cosine = (a: number[], b: number[]) =>
  a.reduce((sum, value, i) => sum + value * b[i], 0) / Math.hypot(...a) / Math.hypot(...b);

test('topic is the cosine of counts in linked documents', async () => {
  const english = [...linked('cat', 'cat cat cat'), { id: 'unlinked', text: 'cat' }];
  const { score } = await evidenceOf('wiki', linked('gato gato', 'gato'), english);
  expect(await score('wiki-topic', 'gato', 'cat')).toBeCloseTo(cosine([2, 1], [1, 3]), 6);
});

test('time is the cosine of counts in bins of three days', async () => {
  const on = (day: number, text: string) => ({ id: text + day, date: `1970-01-0${day}`, text });
  const { score } = await evidenceOf(
    'crawls',
    [on(1, 'gato'), on(3, 'gato'), on(4, 'gato')],
    [on(2, 'cat'), on(6, 'cat cat cat')],
  );
  expect(await score('crawls-time', 'gato', 'cat')).toBeCloseTo(cosine([2, 1], [1, 3]), 6);
});

test('context is projected through the seed, and weighs rare neighbours more', async () => {
  const { score } = await evidenceOf(
    'wiki',
    linked('el gato negro', 'el\nel\nel'),
    linked('the cat\nthe cat black', 'x'),
  );
  const seed: [string, string][] = [
    ['el', 'the'],
    ['negro', 'black'],
  ];
  const expected = cosine([1, Math.log(4) + 1], [2, Math.log(2) + 1]);
  expect(await score('wiki-context', 'gato', 'cat', seed)).toBeCloseTo(expected, 6);
  expect(await score('wiki-context', 'gato', 'cat', [])).toBe(0);
});

test("a word's own dictionary entry does not raise its context score", async () => {
  const { score } = await evidenceOf('wiki', linked('gato gato', 'x'), linked('cat cat', 'x'));
  expect(await score('wiki-context', 'gato', 'cat', [['gato', 'cat']])).toBe(0);
});

test('affix signals sum over words that share five letters', async () => {
  const { score } = await evidenceOf(
    'wiki',
    linked('blanco blanco', 'blanca flanco flanco flanco'),
    linked('white', 'white'),
  );
  expect(await score('prefix-wiki-topic', 'blanco', 'white')).toBeCloseTo(cosine([2, 1], [1, 1]), 6);
  expect(await score('suffix-wiki-topic', 'blanco', 'white')).toBeCloseTo(cosine([2, 3], [1, 1]), 6);
});

test('IDF and burstiness follow their definitions', async () => {
  const { foreign } = (await evidenceOf('wiki', linked('a b', 'a a a b', 'b'), linked('x', 'x'))).evidence;
  const a = foreign.vocabulary.idOf('a');
  expect([foreign.count[a], foreign.idf[a], foreign.burstiness[a]]).toEqual([4, Math.log(3 / 2), (1 / 2 + 3 / 4) / 2]);
});

test('corpora that share no ids, or have no dates, say so', async () => {
  const unlinked = await evidenceOf('wiki', linked('a', 'b'), [{ id: 'other', text: 'c' }]);
  expect(unlinked.evidence.warnings).toMatchObject([{ code: 'no-linked-documents' }]);
  const undated = await evidenceOf('crawls', linked('a', 'b'), linked('c', 'd'));
  expect(undated.evidence.warnings.map(({ code }) => code)).toContain('no-shared-dates');
});

function editsOf(foreign: string[], english: string[]) {
  const signal = editSignal(buildSpellingSpace({ foreign, english }), 5, inlineWorkers);
  const pairs = {
    words: Int32Array.of(0),
    start: Uint32Array.of(0, english.length),
    candidates: range(english.length),
  };
  return { distances: () => signal.score(pairs), lists: async () => (await signal.lists(range(foreign.length)))[0] };
}

const words = (maxLength: number, most: number) =>
  fc.array(fc.string({ unit: fc.constantFrom('a', 'b', 'é'), minLength: 1, maxLength, size: 'max' }), {
    minLength: 1,
    maxLength: most,
    size: 'max',
  });

test('edit distances equal those of a reference implementation, for long words too', async () => {
  const property = fc.asyncProperty(words(40, 1), words(40, 10), async (foreign, english) => {
    expect([...(await editsOf(foreign, english).distances())]).toEqual(
      english.map((word) => distance(foreign[0], word)),
    );
  });
  await fc.assert(property, { seed: 1, numRuns: 300 });
});

test('the edit lists hold the closest words for their length', async () => {
  const property = fc.asyncProperty(words(32, 80), words(40, 30), async (foreign, english) => {
    const { start, column, value } = (await editsOf(foreign, english).lists()).scores;
    foreign.forEach((word, row) => {
      const closeness = english.map((other) => 1 - distance(word, other) / Math.max(word.length, other.length));
      const best = closeness
        .filter((each) => each > 0)
        .sort((a, b) => b - a)
        .slice(0, 5);
      expect([...column.subarray(start[row], start[row + 1])].map((id) => closeness[id])).toEqual(best);
      best.forEach((each, place) => expect(value[start[row] + place]).toBeCloseTo(each, 6));
    });
  });
  await fc.assert(property, { seed: 1, numRuns: 20 });
});

test.each([
  ['фильтр', 'filter'],
  ['café', 'cafe'],
  ['дом', 'дым'],
])('%s is one edit from %s: words are transliterated only where the scripts differ', async (foreign, english) => {
  expect([...(await editsOf([foreign], [english]).distances())]).toEqual([1]);
});
