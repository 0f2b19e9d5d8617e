// Nothing here is timed. Each input is so large that quadratic time would not end before the test is taken for hung.
import { expect, test } from 'vitest';
import { toNormalForm } from '../../../server/src/base/normal-form';
import { piecesOf } from '../../../server/src/inputs/words/tokenizer';
import { xlsxOfXml } from '../../support/format-samples';
import { refusal } from '../../support/input-files';
import { dictionaryOf, parallelOf } from '../../support/reading';

const wordOf = (n: number) => `qq${n.toString(26).replace(/\d/g, (digit) => 'qrstuvwxyz'[Number(digit)])}o`;
const many = (count: number, make: (word: string) => string) =>
  Array.from({ length: count }, (_, n) => make(wordOf(n))).join('');

test.each(['\t', ','])('a dictionary row may have 100,000 cells, with %j between them', async (separator) => {
  const { pairs } = await dictionaryOf(`kata${many(100_000, (word) => separator + word)}\n`);
  expect([pairs.length, pairs.at(-1)]).toEqual([100_000, `kata=${wordOf(99_999)}`]);
});

test('a very long headword is skipped with a warning, however many glosses it has', async () => {
  const { pairs, notes } = await dictionaryOf(`kata\tword\n${'É'.repeat(200_000)}\t${'gloss;'.repeat(200_000)}\n`);
  expect(pairs).toEqual(['kata=word']);
  expect(notes).toMatchObject([{ code: 'skipped-long-word', line: 2 }]);
});

test('a million combining marks stay one word', () => {
  expect(piecesOf(`x${'\u0301\u0323'.repeat(500_000)}`).map(({ word }) => word?.length)).toEqual([1_000_001]);
});

test.each(['NFC', 'NFD'] as const)('long ordinary text gets its usual %s', (form) => {
  const text = 'Vie\u0302\u0323t é 한국어 '.repeat(100);
  expect(toNormalForm(text, form)).toBe(text.normalize(form));
});

const sense = (word: string) => `<sense><cit type="trans"><quote>${word}</quote></cit></sense>`;

test.each([
  [
    "TEI's spellings and senses",
    `<TEI><entry><form>${many(10_000, (word) => `<orth>${word}</orth>`)}</form>${many(10_000, sense)}</entry></TEI>`,
  ],
  [
    "Excel's shared strings",
    xlsxOfXml(
      { words: '<row><c><v>kata</v></c><c t="s"><v>0</v></c></row>'.repeat(10_000) },
      `<si><t>${many(10_000, (word) => `${word};`)}</t></si>`,
    ),
  ],
  [
    "CLDF's meanings",
    {
      'forms.csv': `ID,Form,Parameter_ID\n${many(10_000, (word) => `${word},${word},1\n`)}`,
      'parameters.csv': `ID,Name\n${many(10_000, (word) => `1,${word}\n`)}`,
    },
  ],
])('%s cannot multiply without limit', async (_, input) => {
  expect(await refusal(dictionaryOf(input))).toMatchObject({
    code: 'too-large',
    message: expect.stringContaining('the same text'),
  });
});

test("FLEx's words and writing systems cannot multiply without limit", async () => {
  const words = many(20_000, (word) => `<word><item type="txt" lang="${word}">a</item></word>`);
  const text = `<interlinear-text><phrases><phrase><words>${words}</words></phrase></phrases></interlinear-text>`;
  expect(await refusal(parallelOf(`<document>${text}</document>`))).toMatchObject({ code: 'too-large', line: 1 });
});
