import fs from 'node:fs';
import path from 'node:path';
import { gzipSync } from 'node:zlib';
import { expect, test } from 'vitest';
import { readDictionary } from '../../../server/src/inputs/load/load-dictionary';
import type { WordPair } from '../../../server/src/protocol/word-queries';
import { addRows, applyEdits, pairsIn, removeRows } from '../../../server/src/results/review/dictionary-edits';
import { checkEditable, checkSpellable } from '../../../server/src/results/review/editable-dictionary';
import { scratchFolder } from '../../support/scratch';

function edited(text: string, action: 'add' | 'remove', ...given: WordPair[]) {
  const pairs: WordPair[] = given.length > 0 ? given : [['são', 'are']];
  return applyEdits(
    text,
    action === 'add' ? addRows('dict.tsv', text, pairs).edits : removeRows('dict.tsv', text, pairs),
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

test.each(['são\tsaint\tare\n', 'São\tare\n', 'são,"saint, are"\n', 'id,word,gloss,notes\n1,são,are,a verb\n'])(
  '%j is not a row as we write it, so it stays',
  (text) => expect(edited(text, 'remove')).toBe(text),
);

test('several rows are added at once, and removing them restores a text without a last line end', () => {
  const pairs: WordPair[] = [
    ['x', 'New York'],
    ['y', 'to eat'],
  ];
  const added = edited('a,b\r\nc,d', 'add', ...pairs);
  expect(added).toBe('a,b\r\nc,d\r\nx,New York\r\ny,to eat');
  expect(edited(added, 'remove', ...pairs)).toBe('a,b\r\nc,d');
  expect(edited(added, 'remove', pairs[0])).toBe('a,b\r\nc,d\r\ny,to eat');
});

test('a word that holds the separator is quoted', () => {
  expect(edited('a,b\n', 'add', ['x', '1,5'])).toBe('a,b\nx,"1,5"\n');
});

test('a Turkish capital I is ı to the edits too', () => {
  const text = 'IŞIK\tlight\nkız\tgirl\n';
  expect(edited(text, 'add', ['ışık', 'light'])).toBe(text);
});

test.each(['new york', 'a\nb'])('%j is refused, since it would be read back as something else', (word) => {
  expect(() => edited('a,b\n', 'add', [word, 'x'])).toThrow('would be read back as other words');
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
