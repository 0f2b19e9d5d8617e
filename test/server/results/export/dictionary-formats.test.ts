import fc from 'fast-check';
import { strFromU8, unzipSync } from 'fflate';
import { describe, expect, test } from 'vitest';
import { readEntries } from '../../../../server/src/inputs/load/load-dictionary';
import { Reading } from '../../../../server/src/inputs/reading/reading';
import { type DictionaryFileFormat, dictionaryFileFormats } from '../../../../server/src/protocol/dictionary-export';
import { formatOfFileName, writeDictionary } from '../../../../server/src/results/export/dictionary/dictionary-formats';
import type { ExportedEntry } from '../../../../server/src/results/export/dictionary/exported-dictionary';
import { languageTag } from '../../../../server/src/results/export/dictionary/language-tag';
import { dictionaryOf, pathOfInput } from '../../../support/reading';

const formats = dictionaryFileFormats.map(({ format }) => format);

function entry(word: string, glosses: string[], more: Partial<ExportedEntry> = {}): ExportedEntry {
  return { word, glosses, status: 'accepted', rejected: [], ...more };
}

const example = { text: 'Nipe maji.', translation: 'Give me water.', reference: 'JHN 4:7' };
const reviewed = [
  entry('maji', ['water', 'juice'], { example, note: 'Class 6', frequency: 12, rejected: ['give'] }),
  entry('mbwa', ['dog'], { status: 'unreviewed', probability: 0.8765 }),
  entry('yesu', [], { status: 'name' }),
];

function bytesOf(entries: readonly ExportedEntry[], format: DictionaryFileFormat, glossLanguage = 'en') {
  return writeDictionary({ language: 'sw', glossLanguage, entries }, format);
}

async function textOf(entries: readonly ExportedEntry[], format: DictionaryFileFormat): Promise<string> {
  const bytes = await bytesOf(entries, format);
  return strFromU8(format === 'xlsx' ? unzipSync(bytes)['xl/worksheets/sheet1.xml'] : bytes);
}

/** The words and glosses as the reader finds them, before it splits and trims the glosses. */
async function readBack(bytes: Uint8Array): Promise<string[][]> {
  const { entries } = await readEntries(pathOfInput(bytes), new Reading({}));
  return [...entries].flatMap(({ headword, senses }) =>
    senses.flatMap(({ glosses }) => glosses.map(([, gloss]) => [headword, gloss])),
  );
}

test('the ending of a file names its format', () => {
  const files = ['a.lift', 'my.words.SFM', 'a.xlsx', 'a.csv', 'a.tsv', 'a.xls', 'lift', 'a.csv/b'];
  expect(files.map(formatOfFileName)).toEqual([...formats, undefined, undefined, undefined]);
});

describe.each(formats)('%s', (format) => {
  test.each(['en', 'fr', 'id', 'Tok Pisin'])('with glosses in %s, only the pairs are read back', async (language) => {
    const { pairs } = await dictionaryOf(await bytesOf(reviewed, format, language));
    expect(pairs).toEqual(['maji=water', 'maji=juice', 'mbwa=dog']);
  });

  test.each(['covid19', '2020', '-ni', "'-a", "'ana", '=ma', 'n|a', 'مَاء'])('%s is read back', async (word) => {
    const entries = [entry(word, ['true']), entry(word + word, ['=1+1'])];
    expect(await readBack(await bytesOf(entries, format))).toEqual([
      [word, 'true'],
      [word + word, '=1+1'],
    ]);
  });

  test('any word and gloss is read back, whatever the other fields hold', async () => {
    // In MDF, these three signs have a meaning of their own.
    const signs = [...`"',;<>&=+-@#():./ŋé水𐐀${format === 'sfm' ? '' : '_|\\'}`, ']]>', '&amp;'];
    const word = fc.string({ unit: fc.constantFrom('a', 'k', 'N', '1', 'x0041', ...signs), minLength: 1 });
    const gloss = fc.array(word, { minLength: 1, maxLength: 3 }).map((words) => words.join(' '));
    const traps = fc.constantFrom(
      '\n\\lx a\n\\ge b',
      '\r',
      '\t',
      '"',
      '\0',
      '\ud800',
      '\uffff',
      ' ||| ',
      '<html>',
      ';',
    );
    const anything = fc.string({ unit: fc.oneof(traps, fc.string({ unit: 'binary', maxLength: 2 })) });
    const anyEntry = fc.record({
      word,
      status: fc.constantFrom('accepted', 'name', 'typo', 'later', 'rejected', 'unreviewed'),
      glosses: fc.uniqueArray(gloss, { maxLength: 3 }),
      rejected: fc.array(anything, { maxLength: 2 }),
      probability: fc.double({ min: 0, max: 1, noNaN: true }),
      frequency: fc.nat(),
      note: anything,
      example: fc.record({ text: anything, translation: anything, reference: anything }),
    });
    const anyEntries = fc.uniqueArray(anyEntry, { minLength: 1, maxLength: 5, selector: (each) => each.word });
    const property = fc.asyncProperty(anyEntries, async (entries) => {
      const pairs = entries.flatMap((each) => each.glosses.map((text) => [each.word, text]));
      expect(await readBack(await bytesOf(entries, format))).toEqual(pairs);
    });
    await fc.assert(property, { numRuns: 30 });
  });

  test('control characters become spaces, and blank words and glosses are dropped', async () => {
    const entries = [entry('maji\0', ['cold\v\r\nwater', ' ', 'cold water']), entry('\x1b', ['none'])];
    expect(await readBack(await bytesOf(entries, format))).toEqual([['maji', 'cold water']]);
  });
});

describe('LIFT', () => {
  const idsIn = (lift: string): string[] => lift.match(/(?<=guid="|<sense id=")[^"]+/g) ?? [];

  test('an entry has its note, a sense for each gloss, and the example once', async () => {
    const lift = await textOf(reviewed.slice(0, 1), 'lift');
    expect(lift.match(/<sense /g)).toHaveLength(2);
    expect(lift).toContain('<note><form lang="en"><text>Class 6</text></form></note>');
    expect(lift.replace(/\n */g, '').match(/<example.*<\/example>/)?.[0]).toBe(
      '<example source="JHN 4:7"><form lang="sw"><text>Nipe maji.</text></form>' +
        '<translation type="Free translation"><form lang="en"><text>Give me water.</text></form></translation></example>',
    );
  });

  test('a suggestion is marked in its status and in a note', async () => {
    const [accepted, suggested] = (await textOf(reviewed, 'lift')).split('</entry>');
    expect(accepted).toContain('<trait name="status" value="Confirmed"/>');
    expect(accepted).not.toContain('Not checked');
    expect(suggested).toContain('<trait name="status" value="Tentative"/>');
    expect(suggested).toContain('Not checked. The gloss is a suggestion by Rerank Lab (87% probable).');
  });

  test('ids never change between versions', async () => {
    // Python's uuid.uuid5 gives these.
    expect(idsIn(await textOf([entry('maji', ['water'])], 'lift'))).toEqual([
      '131a1bc4-545d-5d8f-ba08-427df8b8a1de',
      '16a698b1-8e70-5166-96ea-fddf4430f4cd',
    ]);
  });

  test('ids depend on the language, the word and the gloss, and on nothing else', async () => {
    const before = idsIn(await textOf([entry('cafe\u0301', ['coffee'], { status: 'unreviewed' })], 'lift'));
    const entries = [...reviewed, entry('café', ['bar', 'coffee'], { example })];
    expect(idsIn(await textOf(entries, 'lift'))).toEqual(expect.arrayContaining(before));
    const other = await writeDictionary({ language: 'fr', glossLanguage: 'en', entries }, 'lift');
    expect(idsIn(strFromU8(other)).filter((id) => before.includes(id))).toEqual([]);
  });

  test('a word or a gloss that is given twice repeats no id', async () => {
    const entries = [entry('café', ['bar', 'bar']), entry('cafe\u0301', ['bar', 'coffee']), entry('baa', ['bar'])];
    const ids = idsIn(await textOf(entries, 'lift'));
    expect([ids.length, new Set(ids).size]).toEqual([5, 5]);
  });

  test('a word that the dictionary already has is left out', async () => {
    const entries = [entry('maji', ['water'], { status: 'dictionary' }), entry('mbwa', ['dog'])];
    expect(await readBack(await bytesOf(entries, 'lift'))).toEqual([['mbwa', 'dog']]);
  });

  test.each([
    ['sw', 'sw'],
    ['swh', 'swh'],
    ['tl', 'tl'],
    ['Swahili', 'sw'],
    ['eng_latn', 'en-Latn'],
    ['PT-br', 'pt-BR'],
    ['seh-fonipa-x-etic', 'seh-fonipa-x-etic'],
    ['qaa-x-kal', 'qaa-x-kal'],
    ['es-wiki', 'es-x-wiki'],
    ['sw_new_testament', 'sw-x-new-testamen-t'],
    ['Tok Pisin', 'qaa-x-tok-pisin'],
    ['Ñandeva"', 'qaa-x-nandeva'],
    ['हिन्दी', 'qaa'],
  ])('the language %s has the tag %s', (language, tag) => {
    expect(languageTag(language)).toBe(tag);
  });
});

describe('MDF', () => {
  test('a record has the standard fields', async () => {
    expect((await textOf(reviewed, 'sfm')).split('\r\n\r\n').map((record) => record.trim().split('\r\n'))).toEqual([
      ['\\_sh v3.0  400  MDF 4.0'],
      [
        ...['\\lx maji', '\\sn 1', '\\ge water', '\\rf JHN 4:7', '\\xv Nipe maji.', '\\xe Give me water.'],
        ...['\\sn 2', '\\ge juice', '\\nt Class 6', '\\st accepted'],
      ],
      [
        ...['\\lx mbwa', '\\ge dog'],
        ...['\\nq Not checked. The gloss is a suggestion by Rerank Lab (87% probable).', '\\st not reviewed'],
      ],
      ['\\lx yesu', '\\nq Marked as a name.', '\\st name'],
    ]);
  });

  test('a line break or a backslash makes no field', async () => {
    const entries = [entry('maji', ['\\de water'], { note: 'a\n\\lx b\u2028\\ge c \\ge d' })];
    expect((await textOf(entries, 'sfm')).match(/\\\S+/g)).toEqual(['\\_sh', '\\lx', '\\ge', '\\nt', '\\st']);
  });
});

describe('tables', () => {
  test('a row holds one gloss, and the first row of a word holds its details', async () => {
    expect(
      Buffer.from(await bytesOf(reviewed, 'csv'))
        .toString()
        .split('\r\n'),
    ).toEqual([
      '\ufeffWord,Gloss (en),Review status,Probability,Frequency,Rejected,Note,Example,Example translation,Reference',
      'maji,water,accepted,,12,give,Class 6,Nipe maji.,Give me water.,JHN 4:7',
      'maji,juice,accepted,,,,,,,',
      'mbwa,dog,not reviewed,0.876,,,,,,',
      'yesu,,name,,,,,,,',
      '',
    ]);
  });

  test('no text is a formula', async () => {
    const entries = [entry('-ni', ['=1+1'], { note: '\t@SUM(A1)' })];
    expect(await textOf(entries, 'csv')).toContain("'-ni,'=1+1,accepted,,,,'@SUM(A1),");
    expect(await textOf(entries, 'tsv')).toContain("'-ni\t'=1+1\t");
    expect(await textOf(entries, 'xlsx')).toContain('<c r="B2" s="1" t="inlineStr"><is><t>=1+1</t></is></c>');
  });

  test('a workbook keeps text that looks like one of its escapes, and cuts a cell that Excel would refuse', async () => {
    const entries = [entry('a_x0041_x0042_', ['b'.repeat(40_000)])];
    expect(await readBack(await bytesOf(entries, 'xlsx'))).toEqual([['a_x0041_x0042_', 'b'.repeat(32_767)]]);
  });

  test('after the user renames the headings, the other columns are still not read as glosses', async () => {
    const table = (await textOf(reviewed, 'tsv')).replace('Word\tGloss (en)', 'Kiswahili\tEnglish');
    expect((await dictionaryOf(table)).pairs).toEqual(['maji=water', 'maji=juice', 'mbwa=dog']);
  });
});
