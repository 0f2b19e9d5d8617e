import fs from 'node:fs';
import path from 'node:path';
import { gzipSync } from 'node:zlib';
import { expect, test } from 'vitest';
import { countCorpus } from '../../../server/src/inputs/counts/count-corpus';
import { writeCountsFile } from '../../../server/src/inputs/counts/counts-file';
import { ExampleFinder } from '../../../server/src/results/queries/example-finder';
import type { TrainSettings } from '../../../server/src/settings/train-settings';
import { scratchFolder, writeFiles } from '../../support/scratch';

/** `wiki` and `crawls` are the foreign corpora. */
function corpora(files: Record<string, string | Uint8Array>, finder = new ExampleFinder()) {
  const folder = scratchFolder(files);
  const [wikisrc, crawlssrc] = ['wiki', 'crawls'].map((name) => path.join(folder, name));
  const config = { wikisrc, wikitrg: 'en', ...('crawls' in files && { crawlssrc, crawlstrg: 'en' }) };
  const find = (word: string) => finder.find({ input: 'corpora', config } as TrainSettings, 'foreign', word);
  const marked = async (word: string) => {
    const found = await find(word);
    return found.kind === 'text' ? found.lines.map(({ before, match, after }) => `${before}[${match}]${after}`) : [];
  };
  return { folder, find, marked };
}

test.each([
  ['gato', 'gatos y aligato\nEl Gato, sí', ['El [Gato], sí']],
  ['são', 'SA\u0303O Paulo', ['[SÃO] Paulo']],
  ['istanbul', '😀 İstanbul', ['😀 [İstanbul]']],
  ['haustür', 'die Haus\u00adtür', ['die [Haustür]']],
  ['می', 'می\u200cروم\nمی ناب', ['[می] ناب']],
  ['学生', '私は学生です', ['私は[学生]です']],
  ['c++', 'in C++ (c)', ['in [C++] (c)']],
  ['a', 'a 1\na 1\nA 1\na 2\na 3\na 4', ['[a] 1', '[a] 2', '[a] 3']],
])('%s is found as a whole word, in distinct lines', async (word, wiki, lines) => {
  expect(await corpora({ wiki }).marked(word)).toEqual(lines);
});

test('a long line is cut between words, or at least between characters', async () => {
  const { marked } = corpora({
    wiki: `${'word '.repeat(50)}x${' word'.repeat(50)}\n${'😀'.repeat(50)}.x.${'😀'.repeat(50)}`,
  });
  const [spaced, solid] = await marked('x');
  expect(spaced).toMatch(/^…(word ){10,14}\[x\]( word){10,14}…$/);
  expect(solid).toMatch(/^…😀+\.\[x\]\.😀+…$/u);
});

test('lines come from each corpus of the side, and name their document', async () => {
  const { find } = corpora({ 'wiki/a/b.txt': 'un gato', crawls: gzipSync('{"id": "c", "text": "no\\nel gato"}\n') });
  expect(await find('gato')).toMatchObject({ lines: [{ document: 'a/b.txt' }, { before: 'el ', document: 'c' }] });
});

test('the search ends once it has enough, and a fault before that is reported', async () => {
  const { marked, find } = corpora({ wiki: '{"id": 1, "text": "a 1\\na 2\\na 3"}\nbroken\n' });
  expect(await marked('a')).toHaveLength(3);
  await expect(find('b')).rejects.toThrow('wiki:2');
});

test('the search gives up after its share of a large corpus, and says so', async () => {
  const { find } = corpora({ wiki: `${'filler\n'.repeat(100)}gato\n` }, new ExampleFinder(100));
  expect(await find('gato')).toEqual({ kind: 'text', lines: [], cutShort: true });
});

test('a search that many others overtake gives up, and is made anew when asked again', async () => {
  const words = [...'abcdefghijklmnopqrst'];
  const { find, marked } = corpora({ wiki: words.join(' ') });
  const found = await Promise.all(words.map(find));
  expect(found).toContainEqual({ kind: 'text', lines: [], cutShort: true });
  for (const word of words) expect(await marked(word)).toHaveLength(1);
});

test('lines are remembered until the corpus changes or goes', async () => {
  const { folder, find, marked } = corpora({ wiki: 'un gato' });
  const file = path.join(folder, 'wiki');
  const write = (wiki: string, time: number) => {
    writeFiles(folder, { wiki });
    fs.utimesSync(file, time, time);
  };
  write('un gato', 1000);
  expect(await marked('gato')).toEqual(['un [gato]']);
  write('el gato', 1000);
  expect(await marked('gato')).toEqual(['un [gato]']);
  write('el gato', 2000);
  expect(await marked('gato')).toEqual(['el [gato]']);
  fs.rmSync(file);
  expect(await find('gato')).toEqual({ kind: 'gone', file });
});

test('without text, it says what the run had', async () => {
  const { folder, find } = corpora({ text: 'un gato' });
  await writeCountsFile(path.join(folder, 'wiki'), await countCorpus(path.join(folder, 'text')));
  expect(await find('gato')).toEqual({ kind: 'counts' });
  const finder = new ExampleFinder();
  expect(await finder.find({ input: 'lists' } as TrainSettings, 'english', 'cat')).toEqual({ kind: 'lists' });
  expect(await finder.find(undefined, 'english', 'cat')).toEqual({ kind: 'unknown' });
});
