import { expect, test } from 'vitest';
import { readDictionary } from '../../../server/src/inputs/load/load-dictionary';
import { refusal, scratchFile } from '../../support/input-files';
import { toyLanguage } from '../../support/toy-language';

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
  ['a cell that lists several', 'gato;cat, tomcat\nperro;dog\n'],
  ['a quoted list', 'gato,"cat,tomcat"\nperro,dog\n'],
  ['semicolons in a file of commas', 'gato,cat; tomcat\nperro,dog\n'],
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
    { code: 'skipped-no-translation', line: 3 },
    {
      code: 'skipped-several-words',
      line: 2,
      message: expect.stringContaining('2 entries of several words, such as "new york"'),
    },
  ]);
});

test('among spaces, three words are a phrase and not two translations', async () => {
  expect((await read('chat cat\nville new york\n')).pairs).toEqual(['chat>cat']);
});

test('a file with no pairs is refused', async () => {
  expect(await refusal(read('one\ntwo\n'))).toMatchObject({ code: 'empty-dictionary' });
});

test.each(['Français;Anglais;Catégorie', 'Türkçe;İngilizce;Tür', 'Слово;Перевод;Часть речи'])(
  '%s is a header',
  async (header) => {
    expect(await read(`${header}\nréseau;net, network;n, masc\n`)).toMatchObject({
      pairs: ['réseau>net', 'réseau>network'],
      warnings: [{ code: 'skipped-header', line: 1 }],
    });
  },
);

test('without a header, columns of numbers or of labels are known by what they hold', async () => {
  const { pairs } = toyLanguage({ words: 40, documents: 0 });
  const rows = pairs.map(([word, english], i) => `${i + 1};${word};${i % 3 ? 'n' : 'v'};${english};${english}s\n`);
  expect(await read(rows.join(''))).toMatchObject({
    pairs: pairs.flatMap(([word, english]) => [`${word}>${english}`, `${word}>${english}s`]),
    warnings: [1, 3].map((column) => ({
      code: 'skipped-column',
      message: expect.stringContaining(`column ${column}`),
    })),
  });
});

test('a comma in a number or in a note divides nothing', async () => {
  expect((await read('mille\t1,000; bank (river, lake, sea), shore\n')).pairs).toEqual([
    'mille>1,000',
    'mille>bank',
    'mille>shore',
  ]);
});
