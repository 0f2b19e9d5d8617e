import { gzipSync } from 'node:zlib';
import fc from 'fast-check';
import iconv from 'iconv-lite';
import { describe, expect, test } from 'vitest';
import { readText } from '../../../server/src/base/files/text-input';
import { countCorpus } from '../../../server/src/inputs/counts/count-corpus';
import { readDictionary } from '../../../server/src/inputs/load/load-dictionary';
import { readDay } from '../../../server/src/inputs/text/dates';
import { pairsIn } from '../../../server/src/results/review/dictionary-edits';
import { codePages } from '../../../server/src/settings/code-pages';
import { refusal, scratchFile } from '../../support/input-files';
import { scratchFolder } from '../../support/scratch';
import { corporaConfig, toyLanguage, toyVectors } from '../../support/toy-language';
import { listsConfig, numberedPairs, toyLists } from '../../support/toy-lists';
import { outputLines, train } from '../../support/training';

describe('a legacy code page', () => {
  test.each([
    ['windows-1252', 'œuvre “ñ” €'],
    ['koi8-r', 'кошка'],
    ['shift_jis', '猫'],
  ])('%s is refused at its line until it is named', async (encoding, word) => {
    const file = scratchFile(iconv.encode(`plain\n${word}\n`, encoding));
    expect(await refusal(readText(file, { encoding: '' }))).toMatchObject({
      line: 2,
      message: expect.stringContaining('encoding='),
    });
    expect(await readText(file, { encoding })).toBe(`plain\n${word}\n`);
  });

  test('is not applied to UTF-8, even where a chunk ends inside a letter', async () => {
    const text = `a${'é'.repeat(600_000)}`;
    expect((await readText(scratchFile(text), { encoding: 'windows-1252' })) === text).toBe(true);
  });

  test('is applied to a whole file whose start would pass for UTF-8', async () => {
    const text = `Ã©\n${'a\n'.repeat(600_000)}é`;
    expect(
      (await readText(scratchFile(iconv.encode(text, 'windows-1252')), { encoding: 'windows-1252' })) === text,
    ).toBe(true);
  });

  test('refuses a byte that it lacks', async () => {
    expect(
      await refusal(readText(scratchFile(Buffer.from([0x61, 0x0a, 0x81])), { encoding: 'windows-1252' })),
    ).toMatchObject({ line: 2 });
  });

  test('can be any that the config offers', () => {
    expect(codePages.filter((name) => !iconv.encodingExists(name))).toEqual([]);
  });

  const { files, pairs } = toyLanguage({ documents: 20 });
  const spec = 'features = {Signal(name("wiki-topic")), VectorSimilarity()}; model = LinearModel();';
  test.each([
    [
      'corpora and vectors',
      { ...files, ...toyVectors(pairs) },
      `${corporaConfig}vecsrc=src.vec\nvectrg=en.vec\nspec=x.infact\n`,
      /q/g,
    ],
    ["Babel's lists", toyLists(numberedPairs(30)), listsConfig, /f(?=\d)/g],
  ])('gives the same run from %s', async (_, plain, config, letter) => {
    const lexiconFrom = async (encode: (text: string) => Uint8Array | string, key: string) => {
      const folder = scratchFolder({
        ...Object.fromEntries(Object.entries(plain).map(([name, text]) => [name, encode(text.replace(letter, 'ř'))])),
        'x.infact': spec,
      });
      await train(folder, `${config}\n${key}`);
      return outputLines(folder, 'lexicon.tsv');
    };
    const expected = await lexiconFrom((text) => text, '');
    expect(expected.join()).toContain('ř');
    expect(await lexiconFrom((text) => gzipSync(iconv.encode(text, 'windows-1250')), 'Encoding = CP1250')).toEqual(
      expected,
    );
  });
});

describe('a dictionary', () => {
  const read = async (text: string) => {
    const { dictionary, warnings } = await readDictionary(scratchFile(text));
    return {
      pairs: [...dictionary.pairs()].map((pair) => pair.join('=')),
      warnings: warnings.map(({ code, line }) => [code, line]),
    };
  };

  test.each([
    ['Spanish\tEnglish\ngato\tcat\nperro\tdog', [['skipped-header', 1]]],
    [
      'My words\n\nword;translation\ngato;cat\n;;\nperro;dog',
      [
        ['skipped-header', 3],
        ['skipped-no-translation', 1],
      ],
    ],
    ['id,es,en,POS,notes\n1,gato,cat,noun,"small, furry"\n2,perro,dog,noun,', [['skipped-header', 1]]],
    ['"gato","cat"\n"perro","dog"\n"",""', []],
    ['gato,cat,"big cat, wild cat"\nperro,dog', [['skipped-several-words', 1]]],
    ['"gato" "cat"\nperro   dog', []],
  ])('%j gives the same pairs, and says what it skipped', async (text, warnings) => {
    expect(await read(text)).toEqual({ pairs: ['gato=cat', 'perro=dog'], warnings });
  });

  test("a Turkish one's capital I is ı, and any other's is i", async () => {
    expect((await read('IŞIK\tLIGHT\nİKİ\ttwo')).pairs).toEqual(['ışık=light', 'iki=two']);
    expect((await read('ISLA\tISLAND')).pairs).toEqual(['isla=island']);
  });

  test('of any text gives only single words, and never throws', () => {
    const text = fc.string({ unit: fc.constantFrom(...'ab" ,;\t\n\r.ıI'), maxLength: 60 });
    const holdsWords = (given: string) =>
      pairsIn(given)
        .flat()
        .every((word) => /^[^ \r\n]+$/.test(word));
    fc.assert(fc.property(text, holdsWords), { seed: 1, numRuns: 3000 });
  });
});

describe('a corpus', () => {
  test('has a capital I read as the rest of its text has it', async () => {
    const { words } = await countCorpus(scratchFile('Işık ışık IŞIK İki iki Irmak Is is I'));
    expect(words).toEqual(['ışık', 'iki', 'is', 'i', 'irmak']);
  });

  test('keeps every digit of a long numeric id', async () => {
    const lines = ['1234567890123456789', '1234567890123456788'].map((id) => `{"id": ${id}, "text": "a"}`);
    expect((await countCorpus(scratchFile(lines.join('\n')))).documentIds).toEqual([
      '1234567890123456789',
      '1234567890123456788',
    ]);
  });

  test('in UTF-16 is known for JSON Lines whatever its name', async () => {
    expect((await countCorpus(scratchFile(Buffer.from('\ufeff{"id": "a", "text": "b"}', 'utf16le')))).words).toEqual([
      'b',
    ]);
  });

  test('refuses a date that could be two, until the order is given', async () => {
    const file = scratchFile('{"id": 1, "text": "a", "date": "03/04/2020"}');
    expect(await refusal(countCorpus(file))).toMatchObject({ line: 1, message: expect.stringContaining('dateOrder') });
    expect([...(await countCorpus(file, { dateOrder: 'mdy' })).documentDays]).toEqual([
      Date.UTC(2020, 2, 4) / 86_400_000,
    ]);
  });

  test("takes dates from its files' names, but not from a plain number", async () => {
    const { documentDays } = await countCorpus(
      scratchFolder({ '1583020800': 'a', '2020_03_01-b.txt': 'a', '20200301.txt': 'a' }),
    );
    expect([...documentDays]).toEqual([NaN, 18322, 18322]);
  });
});

describe('a date', () => {
  test.each([
    '2020-03-31',
    '2020-03-31T23:30:00-05:00',
    '2020/3/31',
    '2020.03.31',
    '20200331',
    '31.03.2020',
    '31/03/2020',
    '3/31/2020 9:00',
    '31 March 2020',
    '31-Mar-2020',
    'March 31st, 2020',
    'Tue, 31 Mar 2020 10:00:00 GMT',
    'Tue Mar 31 10:00:00 +0000 2020',
    '1585648800',
    '1585648800123',
  ])('may be written %s', (text) => {
    expect(readDay(text, '')).toBe(Date.UTC(2020, 2, 31) / 86_400_000);
  });

  test.each(['2020-02-30', '31/31/2020', '31/03/20', '3 Smarch 2020', '2020', 'soon'])('is not %s', (text) => {
    expect(readDay(text, '')).toBeNaN();
  });
});
