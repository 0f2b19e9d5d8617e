import fs from 'node:fs';
import path from 'node:path';
import { gzipSync } from 'node:zlib';
import { expect, test } from 'vitest';
import { readDictionary } from '../../../server/src/inputs/load/load-dictionary';
import type { WordPair } from '../../../server/src/protocol/word-queries';
import { pairsIn } from '../../../server/src/results/review/dictionary-edits';
import { checkEditable, checkSpellable } from '../../../server/src/results/review/editable-dictionary';
import { scratchFolder } from '../../support/scratch';

function edited(text: string, action: 'add' | 'remove', pair: WordPair = ['são', 'are']) {
  return dictionaryEdits('dict.tsv', text, { action, pair }).reduceRight(
    (result, edit) => result.slice(0, edit.start) + edit.text + result.slice(edit.end),
    text,
  );
}

test.each([
  ['a\tb\n', 'são\tare\n'],
  ['a\tb', '\nsão\tare'],
  ['a;b\r\nc;d\r\n', 'são;are\r\n'],
  ['a,b\r\nc,d', '\r\nsão,are'],
  ['a b\rc d\r', 'são are\r'],
  ['a\tb\n\n', 'são\tare\n'],
  ['são\tthey are\nare\tsão\n', 'são\tare\n'],
  ['', 'são\tare\n'],
  ['id;word;pos;English;notes\n1;a;n;b;are\n', ';são;;are;\n'],
  ['word\tEnglish\tnotes\nsão\tsaint\tare\n', 'são\tare\t\n'],
])('%j gains %j, and is as before once that is removed', (text, added) => {
  expect(edited(text, 'add')).toBe(text + added);
  expect(edited(text + added, 'remove')).toBe(text);
});

test.each(['são\tare\n', 'SA\u0303O\tAre.\n', 'são\tsaint\tare\n', '"são","are"\n'])(
  '%j has the pair already',
  (text) => {
    expect(edited(text, 'add')).toBe(text);
  },
);

test.each([
  ['são\tsaint\tare\tsound\n', 'são\tsaint\tsound\n'],
  ['são\tare\na\tb\nSão\tare\t\n', 'a\tb\n'],
  ['são  are\na b\n', 'a b\n'],
  ['são\tare', ''],
  ['são,"saint, are, sound"\n', 'são,"saint, sound"\n'],
  ['são\tare; saint\tsound\n', 'são\tsaint\tsound\n'],
  ['id,word,gloss,notes\n1,são,are,a verb\n', 'id,word,gloss,notes\n'],
  ['word,gloss 1,pos,gloss 2\nsão,are,v,sound\n', 'word,gloss 1,pos,gloss 2\nsão,,v,sound\n'],
  ['a\tb\n', 'a\tb\n'],
])('removing from %j leaves %j', (text, left) => {
  expect(edited(text, 'remove')).toBe(left);
});

test('a word that holds the separator is quoted', () => {
  expect(edited('a,b\n', 'add', ['x', '1,5'])).toBe('a,b\nx,"1,5"\n');
});

test('a Turkish capital I is ı to the edits too', () => {
  const text = 'IŞIK\tlight\nkız\tgirl\n';
  expect(edited(text, 'add', ['ışık', 'light'])).toBe(text);
  expect(edited(text, 'remove', ['ışık', 'light'])).toBe('kız\tgirl\n');
});

test.each(['u.s.', 'new york', 'a\nb'])('%j is refused, since it would be read back as something else', (word) => {
  expect(() => edited('a,b\n', 'add', ['x', word])).toThrow('would be read back as other words');
});

test('the pairs of a text are those that training reads', async () => {
  const text = 'Haus;house;home\r\n\r\nville;new york\nalone\n"a";b.\n';
  const { dictionary } = await readDictionary(path.join(scratchFolder({ dict: text }), 'dict'));
  expect(pairsIn(text)).toEqual([...dictionary.pairs()]);
  expect(pairsIn(text)).toHaveLength(3);
});

test('a gzipped, missing, read-only or badly encoded file is refused with the cause', async () => {
  const folder = scratchFolder({
    good: 'a\tb',
    packed: gzipSync('a\tb'),
    locked: 'a\tb',
    old: Buffer.from('é\tb', 'latin1'),
  });
  fs.chmodSync(path.join(folder, 'locked'), 0o444);
  const check = (name: string) => checkEditable(path.join(folder, name));
  await expect(check('good')).resolves.toBe('');
  await expect(check('packed')).rejects.toThrow(/packed.*gzipped/);
  await expect(check('missing')).rejects.toThrow(/missing.*does not exist/);
  await expect(check('locked')).rejects.toThrow(/locked.*read-only/);
  await expect(check('old')).rejects.toThrow(/old.*not UTF-8/);
});

test('a file in the code page that the config names is edited in it, with the letters that it has', async () => {
  const folder = scratchFolder({ old: Buffer.from('é\tb', 'latin1'), new: 'é\tb' });
  const [old, unicode] = ['old', 'new'].map((name) => path.join(folder, name));
  expect(await checkEditable(old, 'windows-1252')).toBe('windows-1252');
  expect(await checkEditable(unicode, 'windows-1252')).toBe('');
  await checkSpellable(old, 'windows-1252', ['são', 'are']);
  await checkSpellable(unicode, 'windows-1252', ['ışık', 'light']);
  await expect(checkSpellable(old, 'windows-1252', ['ışık', 'light'])).rejects.toThrow(/ışık.*windows-1252/);
});
