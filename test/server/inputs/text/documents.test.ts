import fc from 'fast-check';
import iconv from 'iconv-lite';
import { expect, test } from 'vitest';
import { conlluRow, docxOf, jsonLines, zipOf } from '../../../support/format-samples';
import { refusal } from '../../../support/input-files';
import { type Input, textOf } from '../../../support/reading';

const run = (text: string) => `<w:r><w:t>${text}</w:t></w:r>`;

test.each<[string, Input, string[]]>([
  ['HTML', '<html><style>p {}</style><!-- x --><td>a<br>b<td>c&ntilde;<ruby>d<rt>x</rt></ruby>', ['a b', 'cñd']],
  ['HTML', iconv.encode('<meta charset="windows-1251"><p>да', 'windows-1251'), ['да']],
  [
    'Word',
    docxOf(
      `<w:p>${run('te')}${run('pi')}<w:r><w:br/></w:r>${run('a')}<w:del>${run('x')}</w:del><w:r><w:instrText>PAGE</w:instrText></w:r></w:p><w:tbl><w:tc><w:p>${run('b')}</w:p></w:tc></w:tbl>`,
    ),
    ['tepi a', 'b'],
  ],
  [
    'WikiExtractor',
    '<doc id="1" title="a">\n&lt;a href="x"&gt;a&lt;/a&gt; b&#x27;c&#241; __NOTOC__\n</doc>',
    ["a b'cñ"],
  ],
  ['JSON', jsonLines({ id: '1', revid: '2', text: 'a &amp; b' }), ['a & b']],
  ['JSON', jsonLines({ text: 'a' }, { text: null }, { text: 'b' }), ['a', 'b']],
  ['JSON', '["a", "b"]', ['a', 'b']],
  ['Leipzig', { 'qaa-sentences.txt': '1\ta b\n2\tc\n', 'qaa-words.txt': '1\tx\t5\n' }, ['a b', 'c']],
  [
    'CoNLL-U',
    conlluRow('1-2', 'del') +
      conlluRow(1, 'de') +
      conlluRow(2, 'el') +
      conlluRow('2.1', 'x') +
      conlluRow(3, 'a', 'SpaceAfter=No') +
      conlluRow(4, 'b'),
    ['del a b'],
  ],
  ['plain text', '<unk> a\n', ['<unk> a']],
  ['plain text', zipOf({ 'x/b.txt': 'b', 'x/a.txt': 'a', '__MACOSX/x/._a.txt': 'x' }), ['a', 'b']],
])('%s, case %#', async (format, input, texts) => {
  expect(await textOf(input)).toMatchObject({ format, texts });
});

test('a record without an id has its number, and one without text is counted', async () => {
  expect(await textOf(jsonLines({ text: 'a' }, { text: null }, { id: 'x', text: 'b' }))).toMatchObject({
    documents: ['1', 'x'],
    notes: [{ code: 'skipped-no-text', line: 2 }],
  });
});

test('a bad row of CoNLL-U is refused at its line', async () => {
  expect(await refusal(textOf(`${conlluRow(1, 'a').repeat(20)}2\tb\n`))).toMatchObject({ code: 'bad-row', line: 21 });
});

test('any sentences of CoNLL-U are read back, with their documents', () => {
  const sentence = fc.tuple(fc.array(fc.constantFrom('ñaru', '#', '_', '10 000', '='), { minLength: 1 }), fc.boolean());
  const property = fc.asyncProperty(fc.array(sentence, { minLength: 1 }), async (sentences) => {
    const starts = sentences.map(([, isNew], i) => isNew || i === 0);
    const written = sentences.map(
      ([forms], i) =>
        `${starts[i] ? `# newdoc id = d${i}\n` : ''}# text = x\n${forms.map((form, id) => conlluRow(id + 1, form)).join('')}`,
    );
    expect(await textOf(written.join('\n'))).toMatchObject({
      texts: sentences.map(([forms]) => forms.join(' ')),
      documents: starts.flatMap((isNew, i) => (isNew ? `d${i}` : [])),
    });
  });
  return fc.assert(property, { seed: 1, numRuns: 40 });
});
