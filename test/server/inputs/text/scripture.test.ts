import fc from 'fast-check';
import iconv from 'iconv-lite';
import { expect, test } from 'vitest';
import { textSamples } from '../../../support/format-samples';
import { textOf } from '../../../support/reading';

const book = (body: string) => `\\id RUT draft\n\\h Rut\n\\toc1 Rut\n\\rem check\n\\c 1\n\\p\n${body}`;
const usx = (body: string) => `<usx><book code="RUT"/><chapter number="1"/>${body}</usx>`;

test.each([
  ['\\v 1 a\\f + \\fr 1:1 \\ft b \\+nd c\\+nd*\\f* d\\x - \\xt e\\x*', 'a d'],
  [
    '\\v 1 \\zaln-s |x-lemma="b"\\*\\w a|x-occurrence="1"\\w*\\zaln-e\\*,\n\\w c|d\\w* \\ts\\* \\qt-s |Rut\\*e',
    'a, c e',
  ],
  ['\\v 1 \\k-s | x-tw="b"\n\\w a\\w*\\k-e\\*', 'a'],
  ['\\v 1 \\w \\+nd a\\+nd*|strong="H1"\\w* b', 'a b'],
  ['\\v 1 \\wj a | |ui b\\wj* c |', 'a | |ui b c |'],
  ['\\v 1 \\va 2\\va* \\vp 1b\\vp* a \\fig b|src="c.png"\\fig* d \\rq e\\rq*', 'a d'],
  ['\\v 1 a\n\\q1 b\\add c\\add*//d~e\n\\tr \\tc1 f\\tc2 g', 'a bc d\u00a0e f g'],
  ['\\v 1 a\n\\esb\n\\p b\n\\esbe\n\\p c\n\\r (d 1:1)', 'a c'],
  ['\\v 1Olu wen', 'Olu wen'],
  ['\\v 1 a \\f + \\ft never closed\n\\v 2 b', 'a/b'],
])('USFM %j has the text %j', async (body, text) => {
  expect((await textOf(book(body))).texts.join('/')).toBe(text);
});

test.each([
  book('\\v 1 a\n\\s1 Title\n\\q1 b\n\\v 2-3 c\\f + \\ft d\\f*\n\\c 2\n\\p\n\\v 1 e'),
  usx(
    '<para style="p"><verse number="1"/>a</para><para style="s1">Title</para><para style="q1"><char style="w" lemma="x">b</char><verse eid="RUT 1:1"/><verse number="2-3"/>c<note style="f">d</note></para><para style="rem">x</para><chapter number="2"/><table><row style="tr"><cell><verse number="1"/>e</cell></row></table>',
  ),
])('a chapter is a document, and a heading belongs to no verse', async (text) => {
  expect(await textOf(text)).toMatchObject({
    documents: ['RUT 1', 'RUT 2'],
    segments: [
      { text: 'Title', verses: undefined },
      { text: 'a b', reference: 'RUT 1:1' },
      { text: 'c', verses: ['RUT 1:2', 'RUT 1:3'] },
      { text: 'e', reference: 'RUT 2:1' },
    ],
    counts: { books: 1, chapters: 2, verses: 3, footnotes: 1 },
  });
});

test('the code page that a book declares is used', async () => {
  expect((await textOf(iconv.encode('\\id RUT\n\\ide CP-1251\n\\c 1\n\\v 1 да', 'windows-1251'))).texts).toEqual([
    'да',
  ]);
});

test('of a Paratext project, only the books are read', async () => {
  const { USFM } = textSamples;
  const project = {
    '08RUT.SFM': USFM,
    '08RUT.SFM.bak': USFM,
    'Settings.xml': '<ScriptureText></ScriptureText>',
    'custom.sty': '\\Marker zz',
    'hyphenatedWords.txt': 'te=pi',
  };
  expect(await textOf(project)).toMatchObject({ texts: ['Ñaru tepi.', 'Olu wen.'], notes: [{ severity: 'hint' }] });
});

test('no markup changes the words of a verse', () => {
  const markups = [
    '$',
    '\\nd $\\nd*',
    '\\w $|lemma="x"\\w*',
    '\\wj \\+w $|x\\+w*\\wj*',
    '$\\f + \\ft x\\f*',
    '\n\\q2 $',
    '\\zaln-s |x-a="x"\\*$\\zaln-e\\*',
  ];
  const word = fc.tuple(fc.constantFrom('ñaru', "t'epi,", '猫', '12'), fc.constantFrom(...markups));
  const property = fc.asyncProperty(fc.array(fc.array(word, { minLength: 1 }), { minLength: 1 }), async (verses) => {
    const written = verses.map(
      (words, i) => `\\v ${i + 1} ${words.map(([text, markup]) => markup.replace('$', text)).join(' ')}\n`,
    );
    expect((await textOf(book(written.join('')))).segments).toMatchObject(
      verses.map((words, i) => ({ reference: `RUT 1:${i + 1}`, text: words.map(([text]) => text).join(' ') })),
    );
  });
  return fc.assert(property, { seed: 1, numRuns: 40 });
});
