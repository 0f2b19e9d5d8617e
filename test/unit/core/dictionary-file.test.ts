import { expect, test } from 'vitest';
import { readDictionary } from '../../../server/src/core/formats/dictionary-file';
import { refusal, scratchFile } from '../../support/input-files';

async function read(text: string) {
  const { dictionary, warnings } = await readDictionary(scratchFile(text));
  return { dictionary, pairs: [...dictionary.pairs()].map((pair) => pair.join('>')), warnings };
}

test.each([
  ['lines', 'gato\tcat\ngato\ttomcat\nperro\tdog\n'],
  ['columns', 'gato\tcat\ttomcat\nperro\tdog\t\n'],
  ['spaces', 'gato cat\ngato  tomcat\n perro dog\n'],
  ['commas', 'gato,cat,tomcat\n"perro","dog"\n'],
  ['semicolons', 'gato;cat;tomcat\n;;\nperro;dog\n'],
  ['punctuation, capitals and repeats', 'Gato \t cat.\tTomcat?\n\ngato\tcat\nperro,\tdog\n'],
])('reads every translation from %s', async (_, text) => {
  expect(await read(text)).toMatchObject({ pairs: ['gato>cat', 'gato>tomcat', 'perro>dog'], warnings: [] });
});

test('capitals, decomposed accents and a Turkish İ match the corpus form', async () => {
  const { dictionary } = await read('Haus\thouse\nsa\u0303o\tare\nİyi\tgood\n');
  expect(['haus', 'são', 'iyi'].flatMap((word) => dictionary.translationsOf(word))).toEqual(['house', 'are', 'good']);
});

test('a no-break or thin space is part of a word', async () => {
  expect((await read('\u00a0\tnbsp\na\u2009b\tthin\n')).pairs).toEqual(['\u00a0>nbsp', 'a\u2009b>thin']);
});

test('what is skipped is counted, with its first line', async () => {
  const { pairs, warnings } = await read('a\tb\nville\tnew york\tcity\nsolo\nla casa\thouse\n');
  expect(pairs).toEqual(['a>b', 'ville>city']);
  expect(warnings).toMatchObject([
    { code: 'skipped-several-words', line: 2, message: expect.stringContaining('2 entries') },
    { code: 'skipped-no-translation', line: 3 },
  ]);
});

test('among spaces, three words are a phrase and not two translations', async () => {
  expect((await read('chat cat\nville new york\n')).pairs).toEqual(['chat>cat']);
});

test('a file with no pairs is refused', async () => {
  expect(await refusal(read('one\ntwo\n'))).toMatchObject({ code: 'empty-dictionary' });
});
