import { describe, expect, test } from 'vitest';
import type { ChoiceKey, ReadOptions } from '../../../../server/src/inputs/reading/reading';
import {
  eafOf,
  flexItem,
  flextextOf,
  jsonLines,
  liftForm,
  liftOf,
  tmxOf,
  xlsxOf,
} from '../../../support/format-samples';
import { refusal } from '../../../support/input-files';
import { dictionaryOf, type Input, parallelOf, textOf } from '../../../support/reading';

type Read = (options: ReadOptions) => Promise<{ first: string; notes: { message: string }[]; choices: object }>;
const dictionary =
  (input: Input): Read =>
  (options) =>
    dictionaryOf(input, options).then((read) => ({ ...read, first: read.pairs[0] }));
const parallel =
  (input: Input): Read =>
  (options) =>
    parallelOf(input, options).then((read) => ({ ...read, first: read.rows[0] }));
const text =
  (input: Input): Read =>
  (options) =>
    textOf(input, options).then((read) => ({ ...read, first: read.texts[0] }));

const lift = (...languages: string[]) =>
  dictionary(
    liftOf(
      `<entry><lexical-unit>${liftForm('qaa-fonipa', 'ipa')}${liftForm('qaa', 'a')}</lexical-unit><sense>${languages.map((tag) => liftForm(tag, tag, 'gloss')).join('')}</sense></entry>`,
    ),
  );
const eaf = (...tiers: string[]) => parallel(eafOf(Object.fromEntries(tiers.map((tier) => [tier, [[0, 1, tier]]]))));
const kaikki = dictionary(
  jsonLines(...['sw', 'zu'].map((code) => ({ word: code, lang_code: code, senses: [{ glosses: ['b'] }] }))),
);
const table = dictionary('Qaa,Other,English,French\na,o,en,fr');

/** The key, the reading, what it gives without the key (nothing if refused), a value, and what it gives with that. */
describe.each<[ChoiceKey, Read, string | undefined, string, string]>([
  [
    'sheet',
    dictionary(
      xlsxOf({
        About: [['by', 'Ana']],
        Words: [
          ['Word', 'Gloss'],
          ['a', 'b'],
        ],
      }),
    ),
    'a=b',
    'About',
    'by=Ana',
  ],
  ['sheet', dictionary(xlsxOf({ Nouns: [['a', 'b']], Verbs: [['c', 'd']] })), undefined, 'Verbs', 'c=d'],
  ['wordColumn', table, 'a=en', 'Other', 'o=en'],
  ['glossColumn', table, 'a=en', 'French', 'a=fr'],
  ['glossLanguage', table, 'a=en', 'fr', 'a=fr'],
  ['glossLanguage', lift('fr', 'en'), 'a=en', 'fr', 'a=fr'],
  ['glossLanguage', lift('fr', 'es'), undefined, 'es', 'a=es'],
  ['glossLanguage', dictionary('\\lx a\n\\gn n\n\\ge e'), 'a=e', 'national', 'a=n'],
  [
    'glossLanguage',
    parallel(flextextOf(flexItem('txt', 'qaa', 'a') + flexItem('gls', 'fr', 'f') + flexItem('gls', 'en', 'e'))),
    'a=e',
    'fr',
    'a=f',
  ],
  ['wordLanguage', lift('en'), 'a=en', 'qaa-fonipa', 'ipa=en'],
  ['wordLanguage', kaikki, undefined, 'zu', 'zu=b'],
  ['wordLanguage', dictionary('ID,Language_ID,Parameter_ID,Form\n1,x,leaf,a\n2,y,leaf,b'), undefined, 'y', 'b=leaf'],
  ['wordLanguage', parallel(tmxOf({ en: 'e', sw: 's', zu: 'z' })), undefined, 'zu', 'z=e'],
  ['wordLanguage', parallel(jsonLines({ translation: { en: 'e', id: 'i', ms: 'm' } })), undefined, 'id', 'i=e'],
  ['textTier', eaf('tx', 'Ana', 'ft'), 'tx=ft', 'Ana', 'Ana=ft'],
  ['textTier', eaf('Ana', 'Bo', 'ft'), undefined, 'Bo', 'Bo=ft'],
  ['translationTier', eaf('tx', 'ft-fr', 'ft-en'), 'tx=ft-en', 'ft-fr', 'tx=ft-fr'],
  ['translationTier', eaf('tx', 'ft-fr', 'ft-es'), undefined, 'ft-es', 'tx=ft-es'],
  ['textColumn', parallel('Qaa\tQab\tEnglish\na\tb\te'), undefined, 'Qab', 'b=e'],
  ['textColumn', text(jsonLines({ title: 't', body: 'b' })), 'b', 'title', 't'],
  ['translationColumn', parallel('English\tQaa\ne\ta'), 'a=e', 'Qaa', 'e=a'],
])('%s, case %#', (key, read, evident, value, chosen) => {
  test(
    evident ? 'the evident option is taken, and the key is named' : 'it is refused, and the key is named',
    async () => {
      const naming = { message: expect.stringContaining(key) };
      if (!evident) return expect(await refusal(read({}))).toMatchObject({ ...naming, code: 'needs-choice' });
      expect(await read({})).toMatchObject({
        first: evident,
        notes: expect.arrayContaining([expect.objectContaining(naming)]),
      });
    },
  );

  test('the key decides, and its value is offered for completion', async () => {
    expect(await read({ [key]: value })).toMatchObject({
      first: chosen,
      choices: { [key]: expect.arrayContaining([value]) },
    });
  });

  test('a value that the file lacks is refused', async () => {
    expect(await refusal(read({ [key]: 'nothing' }))).toMatchObject({ code: 'bad-choice' });
  });
});

test('the language being trained is the evident one', async () => {
  expect((await kaikki({ language: 'zul' })).first).toBe('zu=b');
});

test.each(['2', 'B', 'other'])('a column can be named as %s', async (wordColumn) => {
  expect((await table({ wordColumn })).first).toBe('o=en');
});
