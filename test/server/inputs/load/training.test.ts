import fs from 'node:fs';
import path from 'node:path';
import iconv from 'iconv-lite';
import { describe, expect, test } from 'vitest';
import { guessCodePage } from '../../../../server/src/inputs/load/guess-code-page';
import { wordQueries } from '../../../../server/src/results/queries/word-queries';
import { addRows, pairsIn } from '../../../../server/src/results/review/dictionary-edits';
import { checkEditable } from '../../../../server/src/results/review/editable-dictionary';
import { openRun } from '../../../../server/src/results/runs/stored-run';
import { dictionarySamples, jsonLines, xlsxOf, zipOf } from '../../../support/format-samples';
import { refusal } from '../../../support/input-files';
import { type Input, pathOfInput } from '../../../support/reading';
import { scratchFolder } from '../../../support/scratch';
import { corporaConfig, dictionaryText, toyLanguage } from '../../../support/toy-language';
import { outputLines, runFolder, train } from '../../../support/training';

const { files, pairs } = toyLanguage({ words: 90, documents: 30 });

describe('a code page that is not named', () => {
  test.each([
    ['windows-1252', 'ñaru œpi', 'ñaru œpi', 'windows-1252'],
    ['windows-1250', 'řeka', 'Řeka', 'windows-1250'],
    ['koi8-r', 'вода', 'вода', 'koi8-r'],
    ['shift_jis', '猫', '猫', 'shift_jis'],
    ['windows-1252', 'ñaru', 'olu', undefined],
    ['windows-1252', 'ñaru', 'ñaru ńaru', undefined],
  ])('%s with %j and the text %j is taken for %s', async (encoding, words, text, guess) => {
    expect(await guessCodePage(iconv.encode(words, encoding), text)).toBe(guess);
  });

  test('is guessed in training, and Accept keeps to it', async () => {
    const respell = (text: string) => text.replaceAll(pairs[0][0], 'řeka');
    const dictionary = respell(files['dict.tsv']);
    const folder = scratchFolder({
      ...files,
      'src.jsonl': respell(files['src.jsonl']),
      'dict.tsv': iconv.encode(dictionary, 'windows-1250'),
    });
    expect((await train(folder, corporaConfig)).warnings).toMatchObject([
      { code: 'guessed-encoding', message: expect.stringContaining('windows-1250') },
    ]);
    expect(outputLines(folder, 'lexicon.tsv').join()).toContain('řeka');

    const [queries, run] = [wordQueries(openRun, () => undefined), { runFolder: runFolder(folder) }];
    const add = async (word: string) =>
      queries['rerank/dictionaryEdits']({ ...run, text: dictionary, action: 'add', pair: [word, 'leaf'] });
    expect(await queries['rerank/dictionary'](run)).toMatchObject({ codePage: 'windows-1250', fault: null });
    expect(await add('čaj')).toMatchObject([{ text: 'čaj\tleaf\n' }]);
    expect(await refusal(add('ñaru'))).toMatchObject({ code: 'unwritable-pair' });
    fs.appendFileSync(path.join(folder, 'dict.tsv'), iconv.encode(`řeka\t${pairs[1][1]}\n`, 'windows-1250'));
    expect(await queries['rerank/acceptedPairs'](run)).toContainEqual(['řeka', pairs[1][1]]);
  });

  test('is refused if the text does not decide', async () => {
    const folder = scratchFolder({ ...files, 'dict.tsv': iconv.encode('ñaru\tstone\n', 'windows-1252') });
    expect(await refusal(train(folder, corporaConfig))).toMatchObject({ code: 'bad-encoding' });
  });
});

describe('Accept', () => {
  test.each<[string, Input]>([
    ['LIFT', dictionarySamples.LIFT],
    ['Excel', xlsxOf({ Words: [['a', 'b']] })],
    ['Toolbox', dictionarySamples['Toolbox (MDF)']],
    ['zipped', zipOf({ 'a.tsv': 'a\tb' })],
    ['folder', { 'a.lift': dictionarySamples.LIFT }],
  ])('does not write to a %s dictionary', async (name, input) => {
    expect(await refusal(checkEditable(pathOfInput(input)))).toMatchObject({
      code: 'uneditable-dictionary',
      message: expect.stringContaining(name),
    });
  });

  test.each([
    ['tepi - leaf\n', 'olu - fall\n'],
    ['sep=;\ntepi;leaf\n', 'olu;fall\n'],
    ['No.,English,Qaa,Notes\n1,leaf,tepi,\n', ',fall,olu,\n'],
    ['leaf\ta\nstone\tb\nwater\tc\nfire\td\n', 'fall\tolu\n'],
  ])('adds to %j the line %j', (text, line) => {
    expect(addRows('', text, [['olu', 'fall']]).edits).toMatchObject([{ text: line }]);
    expect(pairsIn(text + line).at(-1)).toEqual(['olu', 'fall']);
  });
});

describe('inputs that do not belong together', () => {
  const english = files['en.jsonl']
    .trim()
    .split('\n')
    .map((line) => JSON.parse(line) as { id: number });
  const respelled = (respell: (word: string) => string) =>
    dictionaryText(pairs.map(([word, gloss], i) => [i < 2 ? word : respell(word), gloss]));
  const warningsWith = async (changed: Record<string, string>) =>
    (await train(scratchFolder({ ...files, ...changed }), corporaConfig)).warnings;

  const strangers = toyLanguage({ words: 200, documents: 0 })
    .pairs.map(([word]) => word)
    .slice(90);
  const unlike = {
    'src.jsonl': files['src.jsonl'] + jsonLines({ id: 'x', text: strangers.join(' ') }),
    'dict.tsv': dictionaryText([...pairs.slice(0, 3), ...strangers.map((word) => [`${word}x`, 'leaf'])]),
  };

  test('good inputs give no warning', async () => expect(await warningsWith({})).toEqual([]));

  test.each<[RegExp, (word: string) => string]>([
    [/Only 2 of .* different languages/, (word) => `${word}x`],
    [/accents/, (word) => `${word}\u0301`],
    [/Cyrillic script/, (word) => word.replace(/./g, (letter) => String.fromCharCode(letter.charCodeAt(0) + 975))],
  ])('a dictionary that matches too little to train is refused with the cause: %s', async (cause, respell) => {
    expect((await refusal(warningsWith({ 'dict.tsv': respelled(respell) }))).message).toMatch(cause);
  });

  test.each([
    ['dictionary-mismatch', /Only 3 of the dictionary's \d+ words/, unlike],
    [
      'same-language',
      /100%/,
      { 'src.jsonl': files['en.jsonl'], 'dict.tsv': dictionaryText(pairs.map(([, gloss]) => [gloss, gloss])) },
    ],
    [
      'chance-links',
      /30 documents/,
      { 'en.jsonl': jsonLines(...english.map((each) => ({ ...each, id: (each.id + 7) % 30 }))) },
    ],
  ])('%s: %s', async (code, message, changed) => {
    expect(await warningsWith(changed)).toContainEqual(
      expect.objectContaining({ code, message: expect.stringMatching(message) }),
    );
  });
});
