import { expect, test } from 'vitest';
import type { WordView } from '../../../server/src/protocol/run';
import { wordTable } from '../../../server/src/results/export/word-table';
import { WordIndex } from '../../../server/src/results/runs/words/word-index';
import { rankingsOf, type MadeUpWord } from '../../support/made-up-rankings';

const pets = (lead: number): [string, number][] => [
  ['cat', lead],
  ['dog', 0],
  ['eel', -1],
];
const words: MadeUpWord[] = [
  { word: 'third', count: 5, candidates: pets(1), translations: ['eel'], baselineRank: 1 },
  { word: 'first', count: 7, candidates: pets(4), translations: ['cat'], baselineRank: 2 },
  { word: 'Émpty', count: 9 },
  { word: 'missed', count: 5, candidates: pets(2), translations: ['fox'], baselineRank: Infinity },
  { word: 'second', count: 8, candidates: pets(3), translations: ['dog'], baselineRank: 3 },
];
const all: WordView = { set: 'test', search: '' };
const indexOf = (some: MadeUpWord[], language = 'xx') => new WordIndex(rankingsOf(some), language);
const index = indexOf(words);
const page = (view: Partial<WordView>, of = index) => of.page({ ...all, offset: 0, limit: 10, ...view });
const order = (view: Partial<WordView>, of = index) =>
  page(view, of)
    .rows.map(({ word }) => word)
    .join(' ');

test.each([
  ['frequency', 'Émpty second first third missed', 'third missed first second Émpty'],
  ['alphabet', 'Émpty first missed second third', 'third second missed first Émpty'],
  ['rank', 'first second third missed Émpty', 'missed third second first Émpty'],
  ['gain', 'first second missed third Émpty', 'third missed second first Émpty'],
  ['confidence', 'first second missed third Émpty', 'third missed second first Émpty'],
] as const)('sorted by %s, either way, words without the value come last', (sort, usual, reversed) => {
  expect(order({ sort })).toBe(usual);
  expect(order({ sort, reversed: true })).toBe(reversed);
});

test("the alphabet is the language's own, whatever the language is called", () => {
  const some = [{ word: 'zon' }, { word: 'år' }];
  expect(order({}, indexOf(some, 'sv'))).toBe('zon år');
  expect(order({}, indexOf(some, 'my language'))).toBe('år zon');
});

test('right and wrong follow k, and the counts follow the search', () => {
  expect(order({ filter: 'right', k: 2 })).toBe('second first');
  expect(order({ filter: 'wrong', k: 1 })).toBe('second third missed');
  expect(order({ filter: 'better' })).toBe('second first');
  expect(order({ filter: 'worse' })).toBe('third');
  expect(order({ filter: 'new' })).toBe('Émpty');
  expect(page({ k: 1, filter: 'new' }).counts).toEqual({ all: 5, right: 1, wrong: 3, better: 2, worse: 1, new: 1 });
  expect(page({ search: 'IR' }).counts).toEqual({ all: 2, right: 2, wrong: 0, better: 1, worse: 1, new: 0 });
});

test('a set offers only the sorts and filters that it has the figures for', () => {
  const { sorts, counts } = page({}, indexOf([{ word: 'a', candidates: pets(1), translations: ['cat'] }]));
  expect(sorts).toEqual(['alphabet', 'rank', 'confidence']);
  expect(Object.keys(counts)).toEqual(['all', 'right', 'wrong']);
});

test('a search also finds words by their English', () => {
  expect(order({ search: 'Fox ' })).toBe('missed');
  expect(order({ search: 'cat' })).toBe('second first third missed');
});

test("a word's position is that in the view", () => {
  expect(index.positionOf('THIRD', { ...all, sort: 'rank' })).toBe(2);
  expect(index.positionOf('third', { ...all, filter: 'better' })).toBeNull();
  expect(index.positionOf('nothing', all)).toBeNull();
});

test('a table has the words of the view, with their top k', async () => {
  expect(await wordTable(index, { ...all, filter: 'right', sort: 'rank', k: 2 }, 'tsv', 'run')).toBe(
    '\ufeffword\tfrequency\tdictionary\trank\tbaseline_rank\tconfidence\tcandidate_1\tscore_1\tcandidate_2\tscore_2\r\n' +
      'first\t7\tcat\t1\t2\t4\tcat\t4\tdog\t0\r\n' +
      'second\t8\tdog\t2\t3\t3\tcat\t3\tdog\t0\r\n',
  );
});

test.each([
  ['=1+1', "'=1+1"],
  ['+a', "'+a"],
  ['-ing', "'-ing"],
  ['@home', "'@home"],
  ['a,b', '"a,b"'],
  ['=A1&"x"', `"'=A1&""x"""`],
  ['שלום', 'שלום'],
])('%s stays text in a spreadsheet, and a negative score a number', async (word, cell) => {
  const table = await wordTable(indexOf([{ word, candidates: [[word, -1.5]] }]), all, 'csv', 'run');
  expect(table.split('\r\n')[1]).toBe(`${cell},,,,,,${cell},-1.5`);
});

test('a long table loses no row, and one too large for a message is refused', async () => {
  const many = Array.from({ length: 50_001 }, (_, i): MadeUpWord => ({ word: `w${i}`, count: -i }));
  many[0].candidates = Array.from({ length: 100 }, (_, i) => [`e${i}`, -i]);
  const large = indexOf(many);
  const lines = (await wordTable(large, { ...all, k: 1 }, 'csv', 'run')).split('\r\n').slice(1, -1);
  expect(lines.map((line) => line.split(',')[0]).join()).toBe(many.map(({ word }) => word).join());
  await expect(wordTable(large, { ...all, k: 100 }, 'csv', 'run')).rejects.toThrow('Choose a smaller k');
});

test('a search that finds nothing is tried again without accents', () => {
  const some = indexOf([{ word: 'réseau' }, { word: 'côte' }, { word: 'cote' }]);
  expect(['reseau', 'cote', 'côte'].map((search) => order({ search }, some))).toEqual(['réseau', 'cote', 'côte']);
});
