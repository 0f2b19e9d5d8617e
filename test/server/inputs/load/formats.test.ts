import { gzipSync } from 'node:zlib';
import { describe, expect, test } from 'vitest';
import { dictionarySamples, liftEntry, parallelSamples, textSamples, zipOf } from '../../../support/format-samples';
import { refusal } from '../../../support/input-files';
import { dictionaryOf, parallelOf, textOf } from '../../../support/reading';

describe.each<[string, (text: string) => string | Uint8Array]>([
  ['UTF-8', (text) => text],
  ['UTF-8 with a mark and CRLF', (text) => `\ufeff${text.replaceAll('\n', '\r\n')}`],
  ['CR', (text) => text.replaceAll('\n', '\r')],
  ['UTF-16LE with a mark and CRLF', (text) => Buffer.from(`\ufeff${text.replaceAll('\n', '\r\n')}`, 'utf16le')],
  ['UTF-16BE without a mark', (text) => Buffer.from(text, 'utf16le').swap16()],
  ['gzip', (text) => gzipSync(text)],
  ['zip', (text) => zipOf({ input: text })],
])('in %s', (_, encode) => {
  test.each(Object.entries(dictionarySamples))('%s', async (format, sample) => {
    expect(await dictionaryOf(encode(sample))).toMatchObject({ format, pairs: ['ñaru=stone', 'tepi=leaf'] });
  });
  test.each(Object.entries(textSamples))('%s', async (format, sample) => {
    expect(await textOf(encode(sample))).toMatchObject({ format, texts: ['Ñaru tepi.', 'Olu wen.'] });
  });
  test.each(Object.entries(parallelSamples))('%s', async (format, sample) => {
    expect(await parallelOf(encode(sample))).toMatchObject({
      format,
      rows: ['Ñaru tepi.=The stone.', 'Olu wen.=It is here.'],
    });
  });
  test('Leipzig', async () => {
    const sample = encode('1\tÑaru\n2\tOlu\n');
    if (_ !== 'zip') expect((await textOf({ 'qaa-sentences.txt': sample })).texts).toEqual(['Ñaru', 'Olu']);
  });
  test('eBible', async () => {
    const files = { 'vref.txt': encode('RUT 1:1\nRUT 1:2\n'), 'a.txt': encode('\nÑaru\n') };
    if (_ !== 'zip') expect((await textOf(files)).segments).toMatchObject([{ reference: 'RUT 1:2', text: 'Ñaru' }]);
  });
});

const bytes = (text: string) => Buffer.from(text, 'latin1');

test.each<[RegExp, string | Uint8Array]>([
  [/PDF.*\.docx/, '%PDF-1.7\n'],
  [/\.doc or \.xls.*\.xlsx/, bytes('\xd0\xcf\x11\xe0\xa1\xb1')],
  [/RTF/, '{\\rtf1 a}'],
  [/OpenDocument/, zipOf({ mimetype: 'x' })],
  [/Office/, zipOf({ '[Content_Types].xml': '' })],
  [/zip inside/, zipOf({ 'a.zip': zipOf({ a: 'a' }) })],
  [/tar/, gzipSync(`${'a'.padEnd(257, '\0')}ustar`)],
  [/7z/, bytes('7z\xbc\xaf\x27\x1c')],
  [/Parquet/, 'PAR1\x15\x04'],
  [/SQLite/, 'SQLite format 3\0'],
  [/fwdata.*LIFT/, '<?xml version="1.0"?>\n<languageproject version="7"/>'],
  [/WikiExtractor/, '<mediawiki xml:lang="qaa">'],
  [/OSIS/, '<osis><osisText/></osis>'],
  [/XLIFF.*TMX/, '<xliff version="1.2"/>'],
  [/XML of a kind/, '<words><w>a</w></words>'],
  [/Praat/, 'File type = "ooTextFile"\n'],
  [/Toolbox text/, '\\ref 1\n\\tx olu\n\\ft fall\n'],
  [/word2vec.*\.vec/, bytes('1 2\na \x01\x02\x80\x3f')],
  [/picture/, bytes('\x89PNG\r\n')],
])('a format that is not read is named: %s', async (message, content) => {
  for (const read of [dictionaryOf, textOf, parallelOf])
    expect(await refusal(read(content))).toMatchObject({
      code: 'unread-format',
      message: expect.stringMatching(message),
    });
});

test('in a folder of texts, such a file is skipped with a warning', async () => {
  expect(await textOf({ a: 'olu', b: '%PDF-1.7' })).toMatchObject({ texts: ['olu'], notes: [{ severity: 'warning' }] });
});

test('a dictionary and a text are not taken for each other', async () => {
  expect(await refusal(textOf(dictionarySamples.LIFT))).toMatchObject({ code: 'wrong-format' });
  expect(await refusal(dictionaryOf(textSamples.USFM))).toMatchObject({ code: 'wrong-format' });
});

test('a stray zero byte does not make a file UTF-16', async () => {
  const text = `${'olu tepi wen\n'.repeat(20)}a\0\n`;
  expect(await refusal(textOf(text))).toMatchObject({ code: 'bad-encoding', line: 21 });
});

describe('XML', () => {
  const lift = (doctype: string, word: string) => `<!DOCTYPE lift ${doctype}>\n<lift>${liftEntry(word, 'leaf')}</lift>`;
  test.each([
    ['[<!ENTITY a "b"><!ENTITY c "&a;&a;">]', '&c;', 'xml-entity'],
    ['[<!ENTITY a SYSTEM "other.txt">]', '&a;', 'xml-entity'],
    ['[<!ENTITY % a SYSTEM "other.dtd"> %a;]', 'a', 'xml-entity'],
    ['', '&a;', 'bad-xml'],
    ['', '<span>', 'bad-xml'],
    ['', '<b>'.repeat(300), 'too-large'],
  ])('is refused, case %#', async (doctype, word, code) => {
    expect(await refusal(dictionaryOf(lift(doctype, word)))).toMatchObject({ code });
  });

  test('may name a DTD, which is not loaded, and use character references', async () => {
    expect((await dictionaryOf(lift('SYSTEM "lift.dtd"', '&#241;&apos;<![CDATA[a]]>'))).pairs).toEqual(["ñ'a=leaf"]);
  });
});
