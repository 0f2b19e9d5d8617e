import path from 'node:path';
import { expect, test } from 'vitest';
import { countCorpus } from '../../../../server/src/inputs/counts/count-corpus';
import { readDictionaryWithText } from '../../../../server/src/inputs/load/learn-orthography';
import { Reading } from '../../../../server/src/inputs/reading/reading';
import { piecesOf } from '../../../../server/src/inputs/words/tokenizer';
import { scratchFolder } from '../../../support/scratch';
import { corporaConfig, dictionaryText, toyLanguage } from '../../../support/toy-language';
import { load } from '../../../support/training';

/** Reads a text with what it and the headwords show, as training does. */
async function read(headwords: string[], text: string) {
  const folder = scratchFolder({ dictionary: dictionaryText(headwords.map((word) => [word, 'leaf'])), text });
  const [reading, texts] = [new Reading(), [path.join(folder, 'text')]];
  const { dictionary } = await readDictionaryWithText(path.join(folder, 'dictionary'), { texts }, reading);
  const { words, spellings } = await countCorpus(texts[0], reading.options);
  const unmatched = dictionary.words.filter((word) => !words.includes(word));
  return {
    ...reading.options,
    words: words.toSorted(),
    spellings,
    unmatched,
    codes: reading.notes.map(({ code }) => code),
  };
}

test.each([
  ['Tongan', ["ta'u", "'aho"], 'taʻu ʻaho', ["ta'u", "'aho"], ''],
  ["K'iche'", ["q'ij", "ja'"], 'qʼij jaʼ', ["q'ij", "ja'"], ''],
  ['Uzbek', ["o'n", "tog'"], "oʻn o‘n o'n tog‘", ["o'n", "tog'"], "'"],
  ['French', ["aujourd'hui", 'eau', 'ami', 'arbre'], "l'eau l'ami l'arbre", ['l', 'eau', 'ami', 'arbre'], ''],
  ['Tibetan', ['ཆུ་', 'མེ།', 'ས་'], 'ཆུ་མེ་ས།', ['ཆུ', 'མེ', 'ས'], ''],
  ['Shan', ['ၼမ်ႉတႃ', 'ႁူဝ်ၸႂ်'], 'ၼမ်ႉတႃ ႁူဝ်ၸႂ်', ['ၼမ်ႉတႃ', 'ႁူဝ်ၸႂ်'], ''],
  ['Persian', ['یک', 'کتاب'], 'يك یک كتـــاب', ['یک', 'کتاب'], ''],
  ['a question mark', ['ma?', '?a'], 'ma? ?a', ['ma?', '?a'], '?'],
  ['a digit', ['ma7', 'k7a'], 'ma7 k7a 7', ['ma7', 'k7a'], '7'],
  ['a hyphen', ['olu-olu'], 'olu-olu - wen', ['olu-olu', 'wen'], '-'],
  ['private use', ['t\uf21ap'], 't\uf21ap', ['t\uf21ap'], '\uf21a'],
])('%s: the text is cut into the words of the dictionary', async (name, headwords, text, words, extraLetters) => {
  expect(await read(headwords, text)).toMatchObject({
    words: words.toSorted(),
    extraLetters,
    unmatched: name === 'French' ? ["aujourd'hui"] : [],
  });
});

test('the sign between Tibetan syllables is not learned as a letter', async () => {
  expect(await read(['ཆུ', 'མེ', 'ས', 'ཉི་མ'], 'ཆུ་མེ་ས། ཉི་མ།')).toMatchObject({ extraLetters: '' });
});

test('a word is shown as the text most often spells it', async () => {
  expect((await read(["o'n"], "oʻn o'n oʻn")).spellings).toEqual([["o'n", 'oʻn']]);
});

test('Zawgyi is warned of, and Unicode is not', async () => {
  expect((await read(['a'], '\u1031\u1014 \u1031\u101b')).codes).toContain('zawgyi');
  expect((await read(['a'], '\u1014\u1031 \u101b\u1031')).codes).not.toContain('zawgyi');
});

test('a question mark that is dropped from a headword is reported', async () => {
  expect(await read(['ma?', 'olu'], 'ma olu')).toMatchObject({ unmatched: [], codes: ['skipped-question-mark'] });
});

test('the config accepts every letter that can be learned', async () => {
  const { settings } = await load(
    scratchFolder(toyLanguage({ documents: 1 }).files),
    `${corporaConfig}extraLetters=?7\uf21a\n`,
  );
  expect(settings.config.extraLetters).toBe('?7\uf21a');
});

test('a long run without spaces is cut like a short one', () => {
  const words = piecesOf('ภาษาไทย'.repeat(2e4)).map(({ word }) => word);
  expect([words.length, new Set(words)]).toEqual([4e4, new Set(['ภาษา', 'ไทย'])]);
});
