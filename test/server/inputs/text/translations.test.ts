import { expect, test } from 'vitest';
import { conlluRow, eafOf, flexItem, flextextOf, jsonLines, tmxOf, xlsxOf } from '../../../support/format-samples';
import { refusal } from '../../../support/input-files';
import { type Input, parallelOf, textOf } from '../../../support/reading';

const word = (text: string) => `<word>${flexItem('txt', 'qaa', text)}${flexItem('gls', 'en', 'x')}</word>`;

test.each<[string, Input]>([
  ['a header and ids', 'id,English,Qaa\n1,the leaf,olu tepi\n'],
  ['English first', 'the leaf\tolu tepi\n'],
  ['a quoted line break', '"olu\ntepi"\t"the leaf"\n'],
  ['a sheet', xlsxOf({ Lines: [['olu tepi', 'the leaf']] })],
  [
    'TMX with formatting',
    tmxOf({ 'EN-GB': 'the <bpt>&lt;b&gt;</bpt>leaf', qaa: '<hi>olu</hi> tepi' }, { 'en-US': 'alone' }),
  ],
  ['flat JSON', jsonLines({ id: '7', en: 'the leaf', qaa: 'olu tepi' })],
  ['JSON in Indonesian', jsonLines({ translation: { id: 'olu tepi', en: 'the leaf' } })],
  ['JSON with lists', jsonLines({ translation: { language: ['en', 'qaa'], translation: ['the leaf', 'olu tepi'] } })],
  ...['text[eng]', 'english_text'].map((key): [string, Input] => [
    key,
    `# ${key} = the leaf\n${conlluRow(1, 'olu')}${conlluRow(2, 'tepi')}`,
  ]),
  [
    'analysed words',
    flextextOf(
      `<words>${word('olu')}${word('tepi')}</words>${flexItem('lit', 'en', 'x')}${flexItem('gls', 'en', 'the leaf')}`,
    ),
  ],
  [
    'tiers below a reference',
    eafOf({ ref: [[0, 1, 'a.001']], tx: [['ref.0', 'olu tepi']], ge: [['tx.0', 'x']], ft: [['ref.0', 'the leaf']] }),
  ],
  [
    'unrelated tiers',
    eafOf({
      Ana: [
        [0, 4, 'olu tepi'],
        [4, 6, 'wen'],
      ],
      Translation: [[1, 5, 'the leaf']],
    }),
  ],
  [
    'tiers without times',
    eafOf({
      tx: [
        [0, 1, 'wen'],
        [1, 2, 'olu tepi'],
      ],
      ft: [['tx.1', 'the leaf']],
    }).replace(/TIME_VALUE="\d+"/g, ''),
  ],
])('%s', async (_, input) => {
  expect((await parallelOf(input)).rows).toEqual(['olu tepi=the leaf']);
});

test('speakers come in order of time, each with their own translation', async () => {
  const eaf = eafOf({
    'tx@A': [[62, 65, 'olu']],
    'ft@A': [['tx@A.0', 'fall']],
    'tx@B': [[61, 66, 'tepi']],
    'ft@B': [[62, 65, 'leaf']],
  });
  expect(await parallelOf(eaf)).toMatchObject({
    rows: ['tepi=leaf', 'olu=fall'],
    references: ['input.txt 1:01', 'input.txt 1:02'],
  });
});

test('between tabs, a quote is text, and a rare remark is no column', async () => {
  const { rows } = await parallelOf(`"olu\t"the leaf\tcheck\n${'wen"\tit is"\n'.repeat(12)}`);
  expect(rows.slice(0, 2)).toEqual(['"olu="the leaf', 'wen"=it is"']);
});

test.each([
  ['CoNLL-U', `${conlluRow(1, 'olu')}\n# text_en = leaf\n${conlluRow(1, 'tepi')}`, ['leaf']],
  ['FLEx', flextextOf(flexItem('txt', 'qaa', 'olu')), []],
  ['ELAN', eafOf({ tx: [[0, 1, 'olu']] }), []],
  ['an English treebank', conlluRow(1, 'leaf'), ['leaf']],
])('%s: untranslated foreign text is not read as the English side', async (_, text, texts) => {
  expect((await textOf(text, {}, 'english')).texts).toEqual(texts);
});

test.each([
  ['olu tepi, wen\nñaru\nolu wen\n', 'not-parallel'],
  ['Ana: olu tepi\nBo: wen\n', 'not-parallel'],
  ['a ||| b\nc ||| d ||| e\n', 'bad-row'],
])('%j is refused', async (text, code) => {
  expect(await refusal(parallelOf(text))).toMatchObject({ code });
});

test.each<[string, Input]>([
  ['tabs', 'olu tepi\tthe leaf\nma kuna\tthe water\n'],
  ['commas', { 'both.csv': '"olu tepi",the leaf\nma kuna,the water\n' }],
])('of two columns with %s that are given as a text, one language is read', async (_, input) => {
  expect(await textOf(input)).toMatchObject({ texts: ['olu tepi', 'ma kuna'], codes: ['two-columns'] });
  expect((await textOf(input, {}, 'english')).texts).toEqual(['the leaf', 'the water']);
});

test('two columns in unknown languages that are given as a text get a warning, until textColumn chooses', async () => {
  const input = 'olu tepi\tla feuille\nma kuna\tune eau\n';
  expect((await textOf(input)).notes).toMatchObject([{ code: 'two-columns', severity: 'warning' }]);
  expect((await textOf(input, { textColumn: '1' })).texts).toEqual(['olu tepi', 'ma kuna']);
});

test.each(['1\tolu tepi\n2\tma kuna\n', 'olu tepi, ma kuna\n', `olu ma\t${'ma kuna '.repeat(9)}\n`])(
  '%j is one text',
  async (input) => {
    expect(await textOf(input)).toMatchObject({ format: 'plain text', codes: [] });
  },
);

test.each([{ glossLanguage: 'fr' }, { language: 'en' }])('with %j, English may be the text', async (options) => {
  expect(await parallelOf('the leaf\tla feuille\n', options)).toMatchObject({
    rows: ['the leaf=la feuille'],
    codes: [],
  });
});
