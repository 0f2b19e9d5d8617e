import { expect, test } from 'vitest';
import { refusal } from '../../../support/input-files';
import { dictionaryOf } from '../../../support/reading';

test.each([
  'No.,Word,English\n1,tepi,leaf\n2,olu,fall',
  'w001\ttepi\tleaf\nw002\tolu\tfall',
  'English,Qaa\nleaf,tepi\nfall,olu',
  'Notes,Headword,Glosses\nask again,tepi,leaf\n,olu,fall',
  'ask again\ttepi\tleaf\n\tolu\tfall',
  'Qaa,Gloss (fr),Gloss (en)\ntepi,feuille,leaf\nolu,tomber,fall',
  'No.,Word,Gloss (id),Notes\n1,tepi,leaf,a\n2,olu,fall,b',
  'English,French,Qaa\nleaf,feuille,tepi\nfall,tomber,olu',
  'Speaker,Qaa,English,Literal meaning\nAna,tepi,leaf,ear\nBo,olu,fall,go',
  'Word (Qaa),Word (English)\ntepi,leaf\nolu,fall',
  'LexemeForm,part_of_speech,EnglishGloss\ntepi,n,leaf\nolu,v,fall',
  'lx,ps,ge\ntepi,n,leaf\nolu,v,fall',
  'Lexeme,Citation form,Gloss,Definition\ntep,tepi,leaf,frond\nolu,,,fall',
  'tepi\tn.\tleaf\nolu\tv.\tfall',
  'Word list,2019\nSpeaker:,Ana\n\nQaa,English\ntepi,leaf\nolu,fall',
  'sep=;\ntepi;leaf\nolu;fall',
  'tepi\ta leaf\nolu\tto fall (down)',
  ...[' - ', ' – ', ' = ', ': ', '|', ' | '].map((sign) => `tepi${sign}leaf\nolu${sign}to fall`),
])('%j has a word and a gloss in each row', async (text) => {
  expect((await dictionaryOf(text)).pairs).toEqual(['tepi=leaf', 'olu=fall']);
});

test.each([
  ['tepi,"leaf\npage"\nolu,fall', 'tepi=leaf tepi=page olu=fall'],
  ['tepi,leaf;page\nolu,fall;drop\nwen,here', 'tepi=leaf tepi=page olu=fall olu=drop wen=here'],
  ['tepi - leaf, page\nolu - fall, drop', 'tepi=leaf tepi=page olu=fall olu=drop'],
  ['tepi\t1. leaf 2. page', 'tepi=leaf tepi=page'],
  ['|ui one\n|gam two', '|ui=one |gam=two'],
  ['No,Qaa,English\n1,ma55,leaf\n2,ku31,fall\n3,ti24,here', 'ma55=leaf ku31=fall ti24=here'],
  ['en\tin\ntepi\tleaf', 'en=in tepi=leaf'],
])('%j gives %s', async (text, pairs) => {
  expect((await dictionaryOf(text)).pairs.join(' ')).toBe(pairs);
});

test('without a header, English in the first column is known by its words, unless the config says otherwise', async () => {
  const text = 'leaf\ttepi\nstone\tñaru\nwater\twen\nfire\tolu\n';
  expect(await dictionaryOf(text)).toMatchObject({ pairs: { 0: 'tepi=leaf', length: 4 }, codes: ['made-choice'] });
  expect((await dictionaryOf(text, { wordColumn: '1' })).pairs[0]).toBe('leaf=tepi');
});

test('row numbers are never taken for the words', async () => {
  expect((await refusal(dictionaryOf('No.,English\n1,leaf\n2,fall'))).message).toContain('wordColumn');
});
