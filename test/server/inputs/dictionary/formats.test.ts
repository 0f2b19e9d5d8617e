import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import {
  dictionarySamples,
  jsonLines,
  liftEntry,
  liftForm,
  liftOf,
  teiOf,
  zipOf,
} from '../../../support/format-samples';
import { refusal } from '../../../support/input-files';
import { dictionaryOf, type Input } from '../../../support/reading';

async function check(input: Input, pairs: string) {
  expect((await dictionaryOf(input)).pairs.join(' ')).toBe(pairs);
}

describe('LIFT', () => {
  const unit = `<lexical-unit>${liftForm('qaa', 'tep')}</lexical-unit>`;
  const gloss = (text: string) => liftForm('en', text, 'gloss');
  const definition = `<definition>${liftForm('en', 'a frond')}</definition>`;
  test.each([
    [
      'a citation form is the headword',
      `<citation>${liftForm('qaa', 'tepi')}</citation><sense>${gloss('leaf')}</sense>`,
      'tepi=leaf',
    ],
    [
      'a definition stands in only for a missing gloss',
      `<sense>${gloss('leaf')}${definition}</sense><sense>${gloss('')}${definition}</sense>`,
      'tep=leaf tep=frond',
    ],
    [
      'subsenses and spans are read',
      `<sense><subsense>${gloss('le<span lang="en">af</span>; page')}</subsense></sense>`,
      'tep=leaf tep=page',
    ],
    [
      'examples, reversals and etymologies are not',
      `<etymology>${gloss('old')}</etymology><sense>${gloss('leaf')}<example><translation>${liftForm('en', 'falls')}</translation></example><reversal>${liftForm('en', 'foliage')}</reversal></sense>`,
      'tep=leaf',
    ],
  ])('%s', (_, inner, pairs) => check(liftOf(`<entry>${unit}${inner}</entry>`), pairs));

  test('a deleted entry is left out', () =>
    check(
      liftOf(liftEntry('a', 'old').replace('<entry', '<entry dateDeleted="2020-01-01"') + liftEntry('b', 'new')),
      'b=new',
    ));

  test("is found in FLEx's export, zipped or not", async () => {
    const files = {
      'x/a.lift': dictionarySamples.LIFT,
      'x/a.lift-ranges': '<lift-ranges></lift-ranges>',
      'x/notes.txt': 'a b',
    };
    for (const input of [files, zipOf(files)]) await check(input, 'ñaru=stone tepi=leaf');
    expect(await refusal(dictionaryOf({ ...files, 'b.lift': dictionarySamples.LIFT }))).toMatchObject({
      code: 'several-dictionaries',
    });
  });
});

describe('SFM', () => {
  test.each([
    [
      'a header, senses and examples',
      '\\_sh v3.0 400 MDF 4.0\n\n\\lx tepi\n\\sn 1\n\\ge leaf ; page\n\\xe falls\n\\sn 2\n\\de a frond',
      'tepi=leaf tepi=page tepi=frond',
    ],
    [
      'citation forms and subentries',
      '\\lx tep\n\\lc tepi\n\\ge leaf\n\\se tepiwen\n\\ge book',
      'tepi=leaf tepiwen=book',
    ],
    ['underscores and font codes', '\\lx |fv{tepi}\n\\ge to_fall; |bleaf|r; fe:page', 'tepi=fall tepi=leaf tepi=page'],
    [
      'clicks and long sounds, which are no font codes',
      '\\lx |ui\n\\ge one\n\\lx fe:ta\n\\ge two',
      '|ui=one fe:ta=two',
    ],
    ['other markers for a gloss', '\\lx a\n\\gl one\n\\lx b\n\\g two\n\\gv bb\n\\dt 1/Jan/2020', 'a=one b=two'],
    ["FLEx's markers", '\\lx tepi\n\\lx_Qaa tepi\n\\ps_Eng n\n\\g_Eng leaf\n\\g_Fre feuille', 'tepi=leaf'],
    [
      'a record that lacks the first writing system',
      '\\lx_Lat a\n\\lx_Cyr а\n\\g_Eng one\n\n\\lx_Cyr б\n\\g_Eng two',
      'a=one',
    ],
  ])('%s', (_, text, pairs) => check(text, pairs));

  test('a citation form in one writing system does not replace a word in another', async () => {
    const { pairs } = await dictionaryOf('\\lx d\n\\lx_Cyr да\n\\lc da\n\\ge yes', { wordLanguage: 'Cyr' });
    expect(pairs).toEqual(['да=yes']);
  });

  test('any records are read back', () => {
    const word = fc.string({ unit: fc.constantFrom(..."bñŋ'ʔ:-"), maxLength: 5 }).map((rest) => `k${rest}`);
    const record = fc.tuple(
      word,
      fc.array(word, { minLength: 1, maxLength: 3 }),
      fc.constantFrom(' ', '\t', '\n', '  '),
    );
    const property = fc.asyncProperty(fc.array(record, { minLength: 1 }), (records) =>
      check(
        records
          .map(
            ([lx, glosses, gap]) => `\\lx${gap}${lx}\n\\nt a\nb\n${glosses.map((ge) => `\\ge${gap}${ge}\n`).join('')}`,
          )
          .join('\n'),
        records.flatMap(([lx, glosses]) => glosses.map((ge) => `${lx}=${ge}`)).join(' '),
      ),
    );
    return fc.assert(property, { seed: 1, numRuns: 40 });
  });
});

describe('TEI', () => {
  const cit = (text: string, type = 'trans') => `<cit type="${type}"><quote>${text}</quote></cit>`;
  test.each([
    [
      'variants but not inflections',
      `<form><orth>tepe</orth><form type="infl"><orth>tepis</orth></form></form><sense>${cit('leaf')}</sense>`,
      'tepi=leaf tepe=leaf',
    ],
    ["no example's translation", `<sense>${cit('leaf')}<cit type="example">${cit('falls')}</cit></sense>`, 'tepi=leaf'],
    ['no definition below a translation', `<sense>${cit('leaf')}<sense><def>olu</def></sense></sense>`, 'tepi=leaf'],
    ['homographs in version 4', '<hom><trans><tr>leaf<usg>bot</usg></tr></trans></hom>', 'tepi=leaf'],
    [
      'Lex-0',
      '<sense><cit type="translationEquivalent" xml:lang="en"><form><orth>leaf</orth></form></cit></sense>',
      'tepi=leaf',
    ],
  ])('%s', (_, inner, pairs) => check(teiOf(`<entry><form><orth>tepi</orth></form>${inner}</entry>`), pairs));
});

test('kaikki gives the last gloss of a sense, and no inflected form or redirect', () =>
  check(
    jsonLines(
      { word: 'tepi', senses: [{ glosses: ['part of a plant', 'leaf (of a tree)'] }, { tags: ['no-gloss'] }] },
      { title: 'Tepi', redirect: 'tepi' },
      { word: 'tepis', senses: [{ glosses: ['plural'], form_of: [{ word: 'tepi' }] }] },
    ),
    'tepi=leaf',
  ));

describe('CLDF', () => {
  const term = (name: string) => `http://cldf.clld.org/v1.0/terms.rdf#${name}`;
  const metadata = (url: string) =>
    JSON.stringify({
      tables: [
        {
          url,
          'dc:conformsTo': term('FormTable'),
          tableSchema: { columns: [{ name: 'Said', propertyUrl: term('form') }] },
        },
        { url: 'concepts.csv', 'dc:conformsTo': term('ParameterTable') },
      ],
    });
  const forms = 'ID,Language_ID,Parameter_ID,Form\n1,qaa,p1,tepi\n';
  test.each<[string, Input]>([
    ['a word list', { 'forms.csv': forms, 'parameters.csv': 'ID,Name\np1,the leaf\n' }],
    [
      'a dictionary',
      { 'entries.csv': 'ID,Language_ID,Headword\ne,qaa,tepi\n', 'senses.csv': 'ID,Description,Entry_ID\ns,leaf,e\n' },
    ],
    [
      'names from the metadata',
      {
        'cldf-metadata.json': metadata('w.csv'),
        'w.csv': forms.replace('Form', 'Said'),
        'concepts.csv': 'ID,Name\np1,leaf\n',
      },
    ],
  ])('%s', (_, files) => check(files, 'tepi=leaf'));

  test.each([forms, metadata('../w.csv')])('a table that is not in the folder is asked for', async (text) => {
    expect(await refusal(dictionaryOf(text))).toMatchObject({ code: 'missing-table' });
  });
});
